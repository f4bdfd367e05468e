export { injected } from './callable.js';
export { composite } from './composite.js';
export { createInvoker, type Invoker, type InvokerOptions } from './invoker.js';
export type { ArgumentSource, GivenArguments, Parameter } from './parameters.js';
export { serviceView, type ServiceView } from './view.js';

import { defineLibrary, factory, token, type Library } from '@interbubble/core';
import { module, Settings } from './greetings.js';
import { Greeter, USER_HEADER, Visitor, type Options } from './services.js';

export { greetings as singletons } from './greetings.js';

const Incoming = token<Request>('greetings/request');
const visitorOf = ({ headers }: Request): Visitor => new Visitor(headers.get(USER_HEADER) ?? 'you');

export const perRequest: Library<Options, { greeter: Greeter; visitor: Visitor }> = defineLibrary({
  module: {
    ...module,
    imports: [Settings, Incoming],
    exports: [Greeter, Visitor],
    services: [
      ...module.services!,
      factory(Visitor, [Incoming], visitorOf, { lifetime: 'scoped' }),
    ],
  },
  options: { id: Settings },
  request: Incoming,
  expose: { greeter: Greeter, visitor: Visitor },
});

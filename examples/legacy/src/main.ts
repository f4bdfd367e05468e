// Moves the services of old.ts to modules one at a time. The program works after every step.
import {
  compose,
  defineModule,
  factory,
  token,
  value,
  type ContainerInterface,
} from '@interbubble/core';
import { serviceView } from '@interbubble/invoker';
import { registerAll, registry, type Convert } from './old.js';

const Rate = token<number>('rate');
const Converter = token<Convert>('convert');
const Report = token<string>('report');

// The registry is the host, so a module can import whatever has not moved yet.
const host: ContainerInterface = {
  has: (id) => registry.factories.has(id),
  get: (id) => registry.lookUp(id as string),
};

const steps = [
  defineModule({
    name: 'convert',
    imports: [Rate],
    exports: [Converter],
    services: [factory(Converter, [Rate], (rate) => (euros: number) => euros * rate)],
  }),
  defineModule({ name: 'rate', exports: [Rate], services: [value(Rate, 1.1)] }),
  defineModule({
    name: 'report',
    imports: [Converter],
    exports: [Report],
    services: [
      factory(Report, [Converter], (convert) => `100 EUR is ${convert(100).toFixed(2)} USD`),
    ],
  }),
];

for (let done = 0; done <= steps.length; done++) {
  const modules = steps.slice(0, done);
  registerAll();
  for (const { name } of modules) registry.factories.delete(name);

  await using app = compose({ host, modules });
  registry.moved = app;
  const services = serviceView(app, { report: Report });
  console.log(`${registry.factories.size} left in the registry: ${services.report}`);
}

import {
  construct,
  defineLibrary,
  factory,
  token,
  type Library,
  type ServiceProvider,
} from '@interbubble/core';
import { Greeter, USER_HEADER, Visitor, type Options } from './services.js';

const Settings = token<Options>('greetings/options');
const Incoming = token<Request>('greetings/request');

const module: ServiceProvider = {
  name: 'greetings',
  imports: [Settings],
  exports: [Greeter],
  services: [construct(Greeter, Greeter, [Settings])],
};

export const singletons: Library<Options, { greeter: Greeter }> = defineLibrary({
  module,
  options: { id: Settings },
  expose: { greeter: Greeter },
});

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

import {
  construct,
  defineLibrary,
  token,
  type Library,
  type ServiceProvider,
  type Token,
} from '@interbubble/core';
import { Greeter, type Options } from './services.js';

export const Settings: Token<Options> = token<Options>('greetings/options');

export const module: ServiceProvider = {
  name: 'greetings',
  imports: [Settings],
  exports: [Greeter],
  services: [construct(Greeter, Greeter, [Settings])],
};

export const greetings: Library<Options, { greeter: Greeter }> = defineLibrary({
  module,
  options: { id: Settings },
  expose: { greeter: Greeter },
});

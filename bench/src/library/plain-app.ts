// An app of plain singletons, for the build plugin.
import { value, type ComposeOptions } from '@interbubble/core';
import { module, Settings } from './greetings.js';

const options: ComposeOptions = {
  modules: [module],
  overrides: [value(Settings, { greeting: 'Hello' })],
};
export default options;

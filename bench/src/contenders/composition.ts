// The app of the suite `fresh`, for the build plugin.
import type { ComposeOptions } from '@interbubble/core';
import { application } from '../graphs.js';
import { optionsOf } from './interbubble.js';

const options: ComposeOptions = optionsOf(application(25, 'all'));
export default options;

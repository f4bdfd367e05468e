import type { EnvironmentProviders } from '@angular/core';
import { toAngular } from '@interbubble/angular';
import { flags } from './definition.js';
import type { FlagOptions } from './services.js';

export const provideFlags: (options: FlagOptions | (() => FlagOptions)) => EnvironmentProviders =
  toAngular(flags);

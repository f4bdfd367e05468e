import { toNest } from '@interbubble/nest';
import type { ConfigurableModuleCls } from '@nestjs/common';
import { flags } from './definition.js';
import type { FlagOptions } from './services.js';

export const FlagsModule: ConfigurableModuleCls<FlagOptions, 'forRoot'> = toNest(flags);

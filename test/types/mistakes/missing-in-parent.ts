import { defineModule } from '@interbubble/core';
import { mail } from './vendors.js';

defineModule({ name: 'parent', modules: [mail] });

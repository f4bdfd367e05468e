import { compose } from '@interbubble/core';
import { mail } from './vendors.js';

compose({ modules: [mail] });

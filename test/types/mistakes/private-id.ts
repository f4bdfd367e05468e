import { compose } from '@interbubble/core';
import { Cache, logging, mail } from './vendors.js';

compose({ modules: [logging, mail] }).get(Cache);

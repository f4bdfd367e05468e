import { compose, mount } from '@interbubble/core';
import { logging } from './vendors.js';

compose({ modules: [logging, mount(logging, { name: 'other' })] });

import { defineModule } from '@interbubble/core';
import { Mailer } from './vendors.js';

defineModule({ name: 'acme/mail', exports: [Mailer] });

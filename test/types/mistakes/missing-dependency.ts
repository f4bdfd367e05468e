import { defineModule, factory } from '@interbubble/core';
import { Log, Mailer } from './vendors.js';

defineModule({ name: 'acme/mail', services: [factory(Mailer, [Log], () => ({ send() {} }))] });

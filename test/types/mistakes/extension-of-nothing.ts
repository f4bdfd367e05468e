import { compose, defineModule, extend } from '@interbubble/core';
import { Mailer } from './vendors.js';

const sandbox = defineModule({
  name: 'sandbox',
  services: [extend(Mailer, [], (mailer) => mailer)],
});
compose({ modules: [sandbox] });

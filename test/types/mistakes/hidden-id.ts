import { compose, mount } from '@interbubble/core';
import { logging, mail, Mailer } from './vendors.js';

compose({ modules: [logging, mount(mail, { hide: [Mailer] })] })
  .createScope()
  .get(Mailer);

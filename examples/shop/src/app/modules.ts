import { mount } from '@interbubble/core';
import { billing } from '../vendors/billing.js';
import { catalogue } from '../vendors/catalogue.js';
import { mail, Mailer, Sender } from '../vendors/mail.js';
import { templates } from '../vendors/templates.js';
import { checkout, WarehouseMailer, WarehouseSender, type Order } from './checkout.js';

const warehouseMail = mount(mail, {
  name: 'warehouse mail',
  rename: [
    [Mailer, WarehouseMailer],
    [Sender, WarehouseSender],
  ],
});

/** The shop, but for its settings and its logger. */
export const shop = [templates, catalogue, billing, mail, warehouseMail, checkout] as const;

export const sampleOrder: Order = {
  email: 'customer@mail.example',
  lines: [
    { sku: 'tea', quantity: 2 },
    { sku: 'pot', quantity: 1 },
  ],
};

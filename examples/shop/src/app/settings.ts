import { defineModule, value } from '@interbubble/core';
import { BillingSettings } from '../vendors/billing.js';
import { Products } from '../vendors/catalogue.js';
import { Sender } from '../vendors/mail.js';
import { WarehouseSender } from './checkout.js';

export const settings = defineModule({
  name: 'shop/settings',
  exports: [Products, BillingSettings, Sender, WarehouseSender],
  services: [
    value(Products, [
      { sku: 'tea', title: 'Sencha, 100 g', cents: 850 },
      { sku: 'pot', title: 'Iron teapot', cents: 4200 },
    ]),
    value(BillingSettings, { currency: 'EUR', taxRate: 0.2 }),
    value(Sender, 'orders@shop.example'),
    value(WarehouseSender, 'dispatch@shop.example'),
  ],
});

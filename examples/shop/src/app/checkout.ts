import { defineModule, factory, token } from '@interbubble/core';
import { Invoices } from '../vendors/billing.js';
import { Catalogue } from '../vendors/catalogue.js';
import { Mailer, type TemplateMailer } from '../vendors/mail.js';

export interface Order {
  readonly email: string;
  readonly lines: readonly { readonly sku: string; readonly quantity: number }[];
}

export interface Confirmation {
  readonly total: number;
  readonly receipt: string;
  readonly packingSlip: string;
}

export const PlaceOrder = token<(order: Order) => Confirmation>()('shop/place-order');
export const WarehouseMailer = token<TemplateMailer>()('shop/warehouse-mailer');
export const WarehouseSender = token<string>()('shop/warehouse-sender');

// Each filter comes from another vendor.
const LINES =
  '{% for line in lines %}  {{ line.quantity }} × {{ line.sku | product }}\n{% endfor %}';
const RECEIPT = `Thank you, {{ to | mailbox }}.\n${LINES}Total {{ total | money }}, with {{ tax | money }} tax.`;
const PACKING_SLIP = `Pack for {{ email }}:\n${LINES}`;

export const checkout = defineModule({
  name: 'shop/checkout',
  imports: [Catalogue, Invoices, Mailer, WarehouseMailer],
  exports: [PlaceOrder],
  services: [
    factory(
      PlaceOrder,
      [Catalogue, Invoices, Mailer, WarehouseMailer],
      (catalogue, invoices, customers, warehouse) => (order: Order) => {
        const prices = order.lines.map(({ sku, quantity }) => catalogue.find(sku).cents * quantity);
        const invoice = invoices.issue(prices.reduce((sum, price) => sum + price, 0));
        return {
          total: invoice.total,
          receipt: customers.write(order.email, RECEIPT, { ...order, ...invoice }),
          packingSlip: warehouse.write('warehouse@shop.example', PACKING_SLIP, order),
        };
      },
    ),
  ],
});

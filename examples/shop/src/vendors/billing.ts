// A vendor on Awilix.
import { fromAwilix } from '@interbubble/awilix';
import { defineModule, extend, token } from '@interbubble/contracts';
import { asClass, asFunction, createContainer } from 'awilix';
import { LRUCache } from 'lru-cache';
import { Logger } from './logger.js';
import { Templates } from './templates.js';

export interface BillingSettings {
  readonly currency: string;
  readonly taxRate: number;
}

export interface Invoice {
  readonly net: number;
  readonly tax: number;
  readonly total: number;
}

export const BillingSettings = token<BillingSettings>()('zenith/settings');
export const Invoices = token<InvoiceService>()('zenith/invoices');

interface Cradle {
  readonly cache: LRUCache<number, Invoice>;
  readonly settings: BillingSettings;
  readonly logger: Logger;
}

export class InvoiceService {
  readonly cache: Cradle['cache'];
  readonly #taxRate: number;
  readonly #logger: Logger;

  constructor({ cache, settings, logger }: Cradle) {
    this.cache = cache;
    this.#taxRate = settings.taxRate;
    this.#logger = logger;
  }

  issue(net: number): Invoice {
    const tax = Math.round(net * this.#taxRate);
    const invoice = this.cache.get(net) ?? { net, tax, total: net + tax };
    this.cache.set(net, invoice);
    this.#logger.debug(invoice, 'invoice issued');
    return invoice;
  }
}

export const billing = defineModule({
  name: 'zenith/billing',
  imports: [
    { id: Logger, local: 'logger' },
    { id: BillingSettings, local: 'settings' },
  ],
  exports: [{ id: Invoices, local: 'invoices' }],
  services: [
    extend(Templates, ['money'], (engine, money: Intl.NumberFormat) =>
      engine.addFilter('money', (cents: number) => money.format(cents / 100)),
    ),
  ],
  container: () =>
    fromAwilix(
      createContainer({ strict: true }).register({
        cache: asFunction(() => new LRUCache({ max: 100 })).singleton(),
        invoices: asClass(InvoiceService).singleton(),
        money: asFunction(
          ({ settings: { currency } }: Cradle) =>
            new Intl.NumberFormat('en', { style: 'currency', currency }),
        ).singleton(),
      }),
    ),
});

import { compose } from '@interbubble/core';
import { PlaceOrder } from './app/checkout.js';
import { createLogger } from './app/logging.js';
import { sampleOrder, shop } from './app/modules.js';
import { settings } from './app/settings.js';
import { hosts } from './hosts.js';
import { Invoices } from './vendors/billing.js';
import { Catalogue } from './vendors/catalogue.js';
import { Mailer } from './vendors/mail.js';

for (const [name, createHost] of Object.entries(hosts)) {
  const host = createHost(createLogger());
  await using _app = compose({ host: host.registry, modules: [settings, ...shop] });

  const { receipt, packingSlip } = host.get(PlaceOrder)(sampleOrder);
  console.log(`=== The shop in ${name} ===\n\n${receipt}\n\n${packingSlip}`);

  const caches = {
    catalogue: host.get(Catalogue).cache,
    billing: host.get(Invoices).cache,
    mail: host.get(Mailer).cache,
  };
  const sizes = (): string =>
    Object.entries(caches)
      .map(([module, cache]) => `${module} ${cache.size}`)
      .join(', ');
  console.log(`Items in each module's "cache": ${sizes()}`);
  caches.catalogue.clear();
  console.log(`After clearing the catalogue's: ${sizes()}`);
  console.log(`The host has a "cache": ${host.has('cache')}\n`);
}

// The server's composition, in a file of its own so that the command line can check and draw it.
import type { ComposeOptions } from '@interbubble/core';
import { database } from './app/database.js';
import { fulfilment } from './app/fulfilment.js';
import { logging } from './app/logging.js';
import { shop } from './app/modules.js';
import { orders } from './app/orders.js';
import { settings } from './app/settings.js';

export default {
  modules: [logging, settings, ...shop, database, fulfilment, orders],
} as const satisfies ComposeOptions;

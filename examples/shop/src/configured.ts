// Usage: configured.js development|production. The shop, with its settings and logger from YAML.
import { loadConfig } from '@interbubble/config';
import { compose } from '@interbubble/core';
import { PlaceOrder } from './app/checkout.js';
import { sampleOrder, shop } from './app/modules.js';

const files = ['base', process.argv[2] ?? 'development'].map(
  (name) => new URL(`../config/${name}.yaml`, import.meta.url),
);
try {
  await using app = compose({ modules: [await loadConfig(files), ...shop] });
  console.log(app.get(PlaceOrder)(sampleOrder).receipt);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

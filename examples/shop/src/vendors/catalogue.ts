// A vendor on Inversify.
import { defineModule, extend, token } from '@interbubble/contracts';
import { fromInversify } from '@interbubble/inversify';
import { Container, inject, injectable } from 'inversify';
import { LRUCache } from 'lru-cache';
import { Logger } from './logger.js';
import { Templates } from './templates.js';

export interface Product {
  readonly sku: string;
  readonly title: string;
  readonly cents: number;
}

export const Products = token<readonly Product[]>()('acme/products');
export const Catalogue = token<ProductCatalogue>()('acme/catalogue');

@injectable()
export class ProductCatalogue {
  constructor(
    @inject('cache') readonly cache: LRUCache<string, Product>,
    @inject(Products) private readonly products: readonly Product[],
    @inject(Logger) private readonly logger: Logger,
  ) {}

  find(sku: string): Product {
    const product = this.cache.get(sku) ?? this.products.find((one) => one.sku === sku);
    if (!product) throw new RangeError(`There is no product ${JSON.stringify(sku)}.`);
    this.logger.debug({ sku }, 'product found');
    this.cache.set(sku, product);
    return product;
  }
}

export const catalogue = defineModule({
  name: 'acme/catalogue',
  imports: [Logger, Products],
  exports: [Catalogue],
  services: [
    extend(Templates, [Catalogue], (engine, products) =>
      engine.addFilter('product', (sku: string) => products.find(sku).title),
    ),
  ],
  container() {
    const container = new Container();
    container.bind('cache').toConstantValue(new LRUCache({ max: 100 }));
    container.bind(Catalogue).to(ProductCatalogue).inSingletonScope();
    return fromInversify(container);
  },
});

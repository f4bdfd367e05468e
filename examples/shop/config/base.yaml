# yaml-language-server: $schema=../../../packages/config/schema.json
version: 1
name: shop/settings
exports: [logger, acme/products, zenith/settings, pigeon/sender, shop/warehouse-sender]

parameters:
  logLevel: info
  billing:
    currency: EUR
    taxRate: 0.2

dependencies:
  services:
    acme/products:
      - { sku: tea, title: 'Sencha, 100 g', cents: 850 }
      - { sku: pot, title: Théière en fonte, cents: 4200 }
    zenith/settings: ${billing}
    pigeon/sender: orders@${domain}
    shop/warehouse-sender: dispatch@${domain}
  factories:
    logger:
      use: ../dist/app/logging.js#createLogger
      arguments: ['${logLevel}']

version: 1
parameters:
  domain: ${env:SHOP_DOMAIN}
  billing:
    taxRate: ${env.number:SHOP_TAX_RATE:-0.19}

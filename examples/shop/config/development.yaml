version: 1
parameters:
  domain: localhost
  logLevel: debug
  billing:
    taxRate: 0

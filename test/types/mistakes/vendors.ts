import { defineModule, factory, token, value } from '@interbubble/core';

export const Log = token<(text: string) => void>()('log');
export const Cache = token<Map<string, string>>()('acme/cache');
export const Mailer = token<{ send(): void }>()('acme/mailer');

export const logging = defineModule({
  name: 'logging',
  exports: [Log],
  services: [value(Log, () => {})],
});

export const mail = defineModule({
  name: 'acme/mail',
  imports: [Log],
  exports: [Mailer],
  services: [value(Cache, new Map()), factory(Mailer, [Log, Cache], () => ({ send() {} }))],
});

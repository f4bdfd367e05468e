import { compose, defineModule, token, value } from '@interbubble/core';
import { mail } from './vendors.js';

const Log = token<{ info(text: string): void }>()('log');
const pino = defineModule({ name: 'pino', exports: [Log], services: [value(Log, console)] });
compose({ modules: [pino, mail] });

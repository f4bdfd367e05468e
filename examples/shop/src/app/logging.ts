import { defineModule, factory } from '@interbubble/core';
import { destination, pino } from 'pino';
import { Logger } from '../vendors/logger.js';

export function createLogger(level: string = process.env.LOG_LEVEL ?? 'info'): Logger {
  return pino({ level, base: undefined }, destination({ sync: true }));
}

/** For an app with no host to hold the logger. */
export const logging = defineModule({
  name: 'shop/logging',
  exports: [Logger],
  services: [factory(Logger, [], () => createLogger())],
});

import { token } from '@interbubble/contracts';
import type { Logger as Pino } from 'pino';

export type Logger = Pick<Pino, 'debug' | 'info'>;

/** Every vendor imports this, and the app supplies it. */
export const Logger = token<Logger>()('logger');

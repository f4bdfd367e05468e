import type { LibraryLogger } from '@interbubble/core';
import { loggerOf, type Plan } from '@interbubble/core/internal';
import { Logger } from '@nestjs/common';

/** Nest's logger, with the library's name as its context. */
export function nestLogger({ name }: Plan): LibraryLogger {
  const logger = new Logger(name);
  return loggerOf((level, message, fields) =>
    logger[level === 'info' ? 'log' : level](message, ...(fields ? [fields] : [])),
  );
}

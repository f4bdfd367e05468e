// Fixes the flags in Interbubble's own built files, so that a bundler can drop what is behind them.
import { BUILD, type Feature } from '@interbubble/contracts/internal';

/** How each of our built ES modules begins. */
const MARK = '/* @interbubble */';

export const isOurs = (code: string): boolean => code.startsWith(MARK);

/** No position in the code changes, so its source map stays true. A flag of a later release stays on. */
export function withFlags(code: string, kept: readonly Feature[]): string {
  return code.replace(
    /[\w$]+\.(keeps([A-Z])(\w+))/g,
    (read, flag: string, first: string, rest: string) => {
      if (!Object.hasOwn(BUILD, flag)) return read;
      return String(kept.includes((first.toLowerCase() + rest) as Feature)).padEnd(read.length);
    },
  );
}

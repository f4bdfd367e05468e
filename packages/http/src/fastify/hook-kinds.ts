// How each of Fastify's hooks tells that it has ended.
import type { AnyHandler } from '../handlers.js';

/** Each hook, with the number of parameters that come before its `done`. */
export const HOOKS = {
  onRequest: 2,
  preParsing: 3,
  preValidation: 2,
  preHandler: 2,
  preSerialization: 3,
  onSend: 3,
  onError: 3,
  onResponse: 2,
  onTimeout: 2,
  onRequestAbort: 1,
};
export type HookName = keyof typeof HOOKS;

/** No answer is sent until these have called `done`. */
const ON_THE_WAY: readonly HookName[] = ['preSerialization', 'onSend', 'onError'];
/** Nothing waits for these, so many never take `done`. The others may answer, and then never call it. */
const AFTERWARDS: readonly HookName[] = ['onResponse', 'onRequestAbort', 'onTimeout'];

/** The lists of a plugin's hooks, as they were added. A route has bound copies, and then its own. */
export function hooksOf(server: object): Partial<Record<HookName, unknown[]>> | undefined {
  return Object.getOwnPropertySymbols(server)
    .map(
      (key) => Object.getOwnPropertyDescriptor(server, key)?.value as Record<HookName, unknown[]>,
    )
    .find((member) => Array.isArray(member?.onRequest));
}

/** Whether a hook that returns no promise is at work until it calls `done`. */
export function endsWithDone(name: HookName, hook: AnyHandler, unbound: unknown): boolean {
  if (!AFTERWARDS.includes(name)) return ON_THE_WAY.includes(name);
  if (hook.length > 0) return hook.length > HOOKS[name];
  // A tracer's wrapper declares no parameters, and passes all of them on.
  if (typeof unbound !== 'function') return true;
  return /^[^)]*\.\.\.|\barguments\b|\[native code\]/.test(
    Function.prototype.toString.call(unbound),
  );
}

// A value that follows the async context. On Node 20 each `AsyncLocalStorage` that is switched on
// slows every promise in the process, so all apps share one, and the last to end switches it off.
import { hasMethod, isFunction } from '../../model/values.js';

/** The values of the running code, as a list: few apps take part in any one request. */
interface Values {
  readonly key: object;
  readonly value: unknown;
  readonly others: Values | undefined;
}

interface Storage {
  getStore(): Values | undefined;
  run<T>(store: Values | undefined, code: () => T): T;
  disable(): void;
}

interface Platform {
  readonly AsyncLocalStorage?: new () => Storage;
  readonly process?: { getBuiltinModule(name: string): Platform | undefined };
}

let storage: Storage | undefined;
let users = 0;

/** It imports nothing, since a bundler for browsers would fail on that. */
function storageClass(): Platform['AsyncLocalStorage'] {
  const { process, AsyncLocalStorage: ofGlobal } = globalThis as Platform;
  const builtIn = hasMethod(process, 'getBuiltinModule')
    ? process!.getBuiltinModule('node:async_hooks')
    : undefined;
  const Class = builtIn?.AsyncLocalStorage ?? ofGlobal;
  return isFunction(Class as unknown) ? Class : undefined;
}

export const hasAsyncContext = (): boolean => storageClass() !== undefined;

/** Where the platform has no async context, it never has a value. */
export class AsyncLocal<Value> {
  /** An empty object, so that a context that outlives its app does not keep this. */
  readonly #key = {};
  #stage: 'unused' | 'used' | 'closed' = 'unused';

  get(): Value | undefined {
    let values = storage?.getStore();
    while (values && values.key !== this.#key) values = values.others;
    return values?.value as Value | undefined;
  }

  run<T>(value: Value | undefined, code: () => T): T {
    if (this.#stage === 'unused' && value !== undefined) this.#begin();
    if (this.#stage !== 'used') return code();
    const key = this.#key;
    const others = without(storage!.getStore(), key);
    return storage!.run(value === undefined ? others : { key, value, others }, code);
  }

  close(): void {
    const wasUsed = this.#stage === 'used';
    this.#stage = 'closed';
    if (!wasUsed || --users > 0) return;
    try {
      storage!.disable();
    } catch {
      // Workers refuse this, and there a storage costs nothing.
    }
  }

  #begin(): void {
    const Class = storageClass();
    if (!Class) return;
    storage ??= new Class();
    users++;
    this.#stage = 'used';
  }
}

function without(values: Values | undefined, key: object): Values | undefined {
  if (!values) return undefined;
  if (values.key === key) return values.others;
  const others = without(values.others, key);
  return others === values.others ? values : { ...values, others };
}

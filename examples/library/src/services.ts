/// <reference lib="esnext.disposable" preserve="true" />
import type { Client } from '@openfeature/server-sdk';

export interface FlagOptions {
  /** For each flag: whether it is on, or the users for whom it is. */
  readonly flags: Readonly<Record<string, boolean | string[]>>;
  /** The header that names a request's user; `x-user` by default. */
  readonly userHeader?: string;
}

/** Who has sent the request. */
export class Visitor {
  constructor(readonly name: string | undefined) {}
}

export class FlagClient {
  readonly #client: Client;
  readonly #visitor: () => Visitor | undefined;

  constructor(client: Client, visitor: () => Visitor | undefined) {
    this.#client = client;
    this.#visitor = visitor;
  }

  /** During a request, the answer is for its visitor. */
  isOn(flag: string): Promise<boolean> {
    const targetingKey = this.#visitor()?.name;
    return this.#client.getBooleanValue(flag, false, targetingKey ? { targetingKey } : {});
  }
}

export interface FlagServices {
  readonly flags: FlagClient;
  readonly visitor: Visitor;
}

export interface Flags extends Pick<FlagServices, 'flags'>, AsyncDisposable {
  /** Runs `work` as one request. */
  run<Result>(
    work: (services: FlagServices) => Result,
    options?: { request?: Request },
  ): Promise<Awaited<Result>>;
  dispose(): Promise<void>;
}

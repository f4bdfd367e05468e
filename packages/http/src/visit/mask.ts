// Makes a response whose bytes are held back look as it would if they had been sent.

import type { ServerResponse } from 'node:http';
import { cover } from './overrides.js';

export class Mask {
  readonly #methods: Pick<ServerResponse, 'setHeader' | 'appendHeader' | 'removeHeader'>;
  #uncoverEnded: (() => void) | undefined;
  readonly #uncoverSent: () => void;

  constructor(private readonly response: ServerResponse) {
    const { setHeader, appendHeader, removeHeader } = response;
    this.#methods = { setHeader, appendHeader, removeHeader };
    response.setHeader = response.appendHeader = response.removeHeader = refuseHeader;
    this.#uncoverSent = cover(response, 'headersSent');
  }

  showEnded(): void {
    this.#uncoverEnded ??= cover(this.response, 'writableEnded');
  }

  remove(): void {
    this.#uncoverEnded?.();
    this.#uncoverSent();
    Object.assign(this.response, this.#methods);
  }
}

export function headersSent(): Error {
  const error = new Error('Cannot set headers after they are sent to the client');
  return Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}

function refuseHeader(): never {
  throw headersSent();
}

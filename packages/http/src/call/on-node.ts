// A hook's view of a request on Fastify or Express, and the sending of its answer there.
import {
  validateHeaderValue,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type ServerResponse,
} from 'node:http';
import { pipeline, Readable } from 'node:stream';
import type { Failure } from '@interbubble/core/internal';
import { Source } from '../fetch/bodies.js';
import { fetchRequestOf, type FrameworkRequest } from '../library/incoming.js';
import { isClosed, onClose } from '../visit/connection.js';
import { Encounter, type Keeper } from './call.js';
import { nodeBody } from './node-body.js';

/** Fastify's request or Express's. */
export interface NodeRequest extends FrameworkRequest {
  readonly ip?: string;
}

export class NodeEncounter extends Encounter {
  declare readonly native: NodeRequest;
  readonly #raw: IncomingMessage;
  #cookies: string[] | undefined;

  /** `seeErrors` is called if the end is listened for. Its result then gives the handler's failure. */
  constructor(
    native: NodeRequest,
    private readonly response: ServerResponse,
    keeper: Keeper,
    private readonly seeErrors?: () => () => Failure | undefined,
  ) {
    super(native, keeper);
    this.#raw = native.raw ?? (native as IncomingMessage);
  }

  get method(): string {
    return this.#raw.method!;
  }

  get target(): string {
    return this.native.originalUrl ?? this.#raw.url!;
  }

  get ip(): string | undefined {
    return this.native.ip;
  }

  header(name: string): string | undefined {
    const value = this.#raw.headers[name.toLowerCase()];
    // The headers are a plain object, which has a `constructor`.
    return Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : undefined;
  }

  body(limit: number): Promise<Uint8Array> {
    return nodeBody(this.#raw, this.native, limit);
  }

  setHeader(name: string, value: string): void {
    const { response } = this;
    if (response.headersSent) return;
    if (name.toLowerCase() !== 'set-cookie') return void response.setHeader(name, value);
    validateHeaderValue(name, value);
    if (!this.#cookies) addCookiesLast(response, (this.#cookies = []));
    this.#cookies.push(value);
  }

  protected makeRequest(): Request {
    return fetchRequestOf(this.native);
  }

  protected watch(): void {
    const { response } = this;
    const failureOfHandler = this.seeErrors?.();
    const end = (): void => {
      this.failure ??= failureOfHandler?.();
      this.end(response.headersSent ? response.statusCode : undefined);
    };
    if (isClosed(response)) setImmediate(end);
    else onClose(response, end);
  }
}

/** A handler's own `Set-Cookie` would replace any that was set before. */
function addCookiesLast(response: ServerResponse, cookies: string[]): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  const withOurs = (own: unknown): string[] => [
    ...cookies.splice(0),
    ...[own ?? []].flat().map(String),
  ];
  response.writeHead = (...args: unknown[]) => {
    const given = args.at(-1) as OutgoingHttpHeaders | unknown[];
    const pairs = Array.isArray(given)
      ? given.flat()
      : typeof given === 'object' && given
        ? Object.entries(given).flat()
        : [];
    const place = pairs.findIndex(
      (name, index) => index % 2 === 0 && String(name).toLowerCase() === 'set-cookie',
    );
    if (place < 0) response.setHeader('set-cookie', withOurs(response.getHeader('set-cookie')));
    else if (Array.isArray(given))
      args[args.length - 1] = pairs.with(place + 1, withOurs(pairs[place + 1]));
    else args[args.length - 1] = { ...given, [pairs[place] as string]: withOurs(pairs[place + 1]) };
    return writeHead(...args);
  };
}

/** A response as Node's servers take it. A body that is ready keeps its length. */
export async function unpacked(response: Response): Promise<{
  readonly headers: [string, string | string[]][];
  readonly body: Buffer | Readable | undefined;
}> {
  const cookies = response.headers.getSetCookie();
  const headers: [string, string | string[]][] = [...response.headers].filter(
    ([name]) => name !== 'set-cookie',
  );
  if (cookies.length > 0) headers.push(['set-cookie', cookies]);
  if (!response.body) return { headers, body: undefined };
  const source = new Source(response.body as ReadableStream<Uint8Array>);
  const whole = await source.takeIfReady();
  if (whole)
    return { headers, body: Buffer.from(whole.buffer, whole.byteOffset, whole.byteLength) };
  const body = new Readable({
    read() {
      source.read().then(
        ({ done, value }) => this.push(done ? null : value),
        (error: Error) => this.destroy(error),
      );
    },
    destroy: (error, done) => void source.cancel(error).then(() => done(error)),
  });
  return { headers, body };
}

/** For Express. */
export async function sendOnNode(answer: Response, response: ServerResponse): Promise<void> {
  const { headers, body } = await unpacked(answer);
  response.statusCode = answer.status;
  for (const [name, value] of headers) {
    if (Array.isArray(value)) response.appendHeader(name, value);
    else response.setHeader(name, value);
  }
  if (body instanceof Readable) pipeline(body, response, () => {});
  else response.end(body);
}

/** What is needed of Fastify's reply. */
export interface Reply {
  code(status: number): unknown;
  header(name: string, value: unknown): unknown;
  send(payload?: unknown): unknown;
}

export async function sendOnFastify(answer: Response, reply: Reply): Promise<void> {
  const { headers, body } = await unpacked(answer);
  reply.code(answer.status);
  for (const [name, value] of headers) reply.header(name, value);
  reply.send(body);
}

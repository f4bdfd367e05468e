// A hook's view of a request in Hono or in a Fetch handler.
import { whenClosed, type Bindings } from '../fetch/platform.js';
import { withoutBody } from '../library/incoming.js';
import { fetchBody } from './body.js';
import { Encounter, type Keeper } from './call.js';

/** Where a platform tells the client's address. No header is believed. */
interface Peers extends Bindings {
  readonly incoming?: {
    readonly socket?: { readonly remoteAddress?: string };
  } & Bindings['incoming'];
  readonly remoteAddr?: { readonly hostname?: string };
  requestIP?(request: Request): { readonly address: string } | null;
}

export interface FetchSite {
  readonly raw: Request;
  readonly bindings: unknown;
  /** The body, if the framework has read it and kept its bytes. */
  keptBody?(this: void): Promise<ArrayBuffer> | undefined;
}

export class FetchEncounter extends Encounter {
  /** What the hook has set. */
  headers: Headers | undefined;
  #isWatched = false;
  #answer: { readonly status: number | undefined } | undefined;

  constructor(
    native: unknown,
    private readonly site: FetchSite,
    keeper: Keeper,
  ) {
    super(native, keeper);
  }

  get method(): string {
    return this.site.raw.method;
  }

  get target(): string {
    return this.site.raw.url;
  }

  get ip(): string | undefined {
    const peers = this.site.bindings as Peers | undefined;
    return (
      peers?.incoming?.socket?.remoteAddress ??
      peers?.remoteAddr?.hostname ??
      peers?.requestIP?.(this.site.raw)?.address
    );
  }

  header(name: string): string | undefined {
    return this.site.raw.headers.get(name) ?? undefined;
  }

  body(limit: number): Promise<Uint8Array> {
    return fetchBody(this.site.raw, limit, this.site.keptBody);
  }

  setHeader(name: string, value: string): void {
    (this.headers ??= new Headers())[name.toLowerCase() === 'set-cookie' ? 'append' : 'set'](
      name,
      value,
    );
  }

  /** The same response with the hook's headers, or a copy if its own cannot be changed. */
  withHeaders(response: Response): Response {
    if (!this.headers) return response;
    try {
      return this.#addTo(response);
    } catch {
      return this.#addTo(new Response(response.body, response));
    }
  }

  /** The handler has answered, or has thrown. */
  answered(status: number | undefined): void {
    this.#answer = { status };
    if (this.#isWatched) this.#endWhenSent();
  }

  protected makeRequest(): Request {
    return withoutBody(this.site.raw);
  }

  protected watch(): void {
    this.#isWatched = true;
    if (this.#answer) this.#endWhenSent();
  }

  #addTo(response: Response): Response {
    for (const [name, value] of this.headers!) {
      if (name === 'set-cookie') response.headers.append(name, value);
      else if (!response.headers.has(name)) response.headers.set(name, value);
    }
    return response;
  }

  /** Only Hono's server for Node tells what was really sent. */
  #endWhenSent(): void {
    const { raw, bindings } = this.site;
    const outgoing = (bindings as Bindings | undefined)?.outgoing;
    const closed = whenClosed(outgoing);
    if (!closed) return this.end(raw.signal?.aborted ? undefined : this.#answer!.status);
    void closed.then(() => this.end(outgoing!.headersSent ? outgoing!.statusCode : undefined));
  }
}

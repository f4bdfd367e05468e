import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Exchange } from '../exchange.js';
import { resetHeaders } from '../visit/headers.js';
import { Visit } from '../visit/visit.js';

export type FastifyExchange = Exchange<FastifyRequest, FastifyReply>;

export const VISIT = Symbol('interbubble visit');
export const visitIn = (request: unknown): FastifyVisit | null | undefined =>
  (request as { [VISIT]?: FastifyVisit | null })[VISIT];

export class FastifyVisit extends Visit {
  /** The scope that `request.scope` means. */
  exchange: FastifyExchange | undefined;
  /** Something has called `send`, or awaits the reply and so expects that. */
  expectsSend = false;
  /** How many hooks have yet to call `done`, or to answer in its place. */
  openHooks = 0;
  hasMetHandler = false;
  #writtenAtHijack: number | undefined;

  constructor(readonly reply: FastifyReply) {
    super(reply.raw);
  }

  closeHook(): void {
    this.openHooks--;
    this.lookAgain();
  }

  noteHijack(): void {
    this.#writtenAtHijack ??= this.reply.request.raw.socket?.bytesWritten ?? 0;
  }

  /** Fastify sends no error through a hijacked reply. */
  override noteThrown(error: unknown): void {
    if (this.#writtenAtHijack === undefined) return;
    this.verdict.fail(error);
    this.expectNoAnswer();
  }

  /** A hijacked request may be answered on its socket. */
  protected override get isAnsweredElsewhere(): boolean {
    const written = this.reply.request.raw.socket?.bytesWritten ?? 0;
    return written > (this.#writtenAtHijack ?? Infinity);
  }

  /** Its body parser began to listen after the client had left. */
  protected override get isStuck(): boolean {
    const { raw } = this.reply.request;
    if (this.hasMetHandler || this.expectsSend || this.openHooks > 0) return false;
    return raw.destroyed && !raw.readableEnded && raw.listenerCount('data') > 0;
  }

  withdrawHeaders(): void {
    const { reply, response, earlierHeaders } = this;
    if (response.headersSent) return;
    resetHeaders(reply, earlierHeaders, (name, value) => reply.header(name, value));
    response.statusCode = 500;
  }

  /** For an answer that was written to the raw response. */
  refuse(error: unknown): void {
    const { reply, response } = this;
    this.withdrawHeaders();
    if (!reply.sent) return void reply.send(asError(error));
    // Fastify leaves a hijacked reply alone.
    reply.log.error({ err: error }, 'Could not commit the work of a request');
    if (response.headersSent) response.destroy();
    else response.end();
  }
}

/** Fastify would send anything else as an answer. */
export function asError(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error('The commit failed.', { cause });
}

// The last `onSend` hook of a route.
import { PassThrough, type Readable } from 'node:stream';
import type { Failure } from '@interbubble/core/internal';
import type { AnyHandler } from '../handlers.js';
import { cover } from '../visit/overrides.js';
import { isResponse, isStreamed } from '../visit/streams.js';
import { asError, visitIn, type FastifyVisit } from './visit.js';

export const beforeFirstByte: AnyHandler = (request, _reply, payload, callback) => {
  const done = callback as (error: unknown, payload?: unknown) => void;
  const visit = visitIn(request);
  if (visit && isStreamed(payload)) visit.follow(payload);
  if (!visit?.commits) return done(null, payload);

  const { reply, verdict } = visit;
  if (verdict.hasRefused) reply.removeHeader('set-cookie');
  // Once the raw response has been written to, the gate decides.
  if (!isSendable(payload) || reply.raw.headersSent) return done(null, payload);
  if (isResponse(payload) && !verdict.isDecided) reply.code(payload.status);
  const committing = verdict.decide(reply.statusCode);
  if (!committing) return done(null, payload);

  // Without us it would be sent by now, and neither Fastify nor the handler would send again.
  const unmask = cover(reply, 'sent');
  const held = new HeldPayload(payload);
  visit.begin('hook');
  // The mask goes only as Fastify takes over again, or a handler that ends in between would send too.
  function goOn(error: unknown, sent?: unknown): void {
    unmask();
    visit!.finish('hook');
    if (error && verdict.hasRefused) withdraw(visit!, payload);
    try {
      done(error, sent);
    } catch (thrown) {
      // Fastify hands on what its own sending throws in the same way.
      done(asError(thrown));
    }
  }
  committing.then(
    () => goOn(held.failure ? asError(held.failure.error) : null, held.payload),
    (error: unknown) => goOn(asError(error)),
  );
  return undefined;
};

/** Fastify would be listening to a stream by now. Until it does, none of the stream's events may be lost. */
class HeldPayload {
  readonly payload: unknown;
  failure: Failure | undefined;

  constructor(payload: unknown) {
    this.payload = payload;
    const stream = payload as Partial<Readable> | null | undefined;
    if (!stream?.pipe || !stream.on) return;
    stream.on('error', (error) => (this.failure ??= { error }));
    if (!stream.read) this.payload = buffered(stream as Readable);
  }
}

/** A classic stream keeps nothing for a reader that comes later. */
function buffered(classic: Readable): Readable {
  const buffer = new PassThrough().on('error', () => {});
  classic.on('error', (error) => buffer.destroy(error));
  buffer.once('close', () => classic.destroy?.());
  return classic.pipe(buffer);
}

/** Fastify answers anything else with an error. */
function isSendable(payload: unknown): boolean {
  if (payload === undefined || payload === null || typeof payload === 'string') return true;
  return Buffer.isBuffer(payload) || (isStreamed(payload) && !(payload as ReadableStream).locked);
}

function withdraw(visit: FastifyVisit, payload: unknown): void {
  visit.withdrawHeaders();
  const source = (isResponse(payload) ? payload.body : payload) as Partial<ReadableStream> | null;
  source?.cancel?.().catch(() => {});
}

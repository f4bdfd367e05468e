// What a reply is given to send, and code that waits for it in vain.
import type { FastifyReply } from 'fastify';
import { isClosed, onClose } from '../visit/connection.js';
import { isStreamed } from '../visit/streams.js';
import { visitIn, type FastifyVisit } from './visit.js';

/** On the prototype, since another installed copy may wrap our wrappers. */
const IS_TRACKED = Symbol('interbubble tracked');

/** Each plugin's replies have a prototype of their own, which inherits from that of its parent. */
export function trackReplies(prototype: FastifyReply): void {
  const { send: nativeSend, then: nativeThen, hijack: nativeHijack } = prototype;
  if (IS_TRACKED in prototype) return;
  Object.defineProperty(prototype, IS_TRACKED, { value: true });

  prototype.send = function send(this: FastifyReply, payload?: unknown) {
    const visit = visitIn(this.request);
    if (!visit) return nativeSend.call(this, payload);
    try {
      const sent = noteSending(visit, payload);
      // Serializers run here, and the caller may be a pool's callback in another request's context.
      return visit.usesCurrent
        ? visit.enter(() => nativeSend.call(this, sent))
        : nativeSend.call(this, sent);
    } catch (error) {
      visit.expectNoAnswer();
      throw error;
    }
  };
  prototype.hijack = function hijack(this: FastifyReply) {
    visitIn(this.request)?.noteHijack();
    return nativeHijack.call(this);
  };

  // Code that awaits or returns the reply never goes on, if the client leaves before that is sent.
  prototype.then = function then(fulfilled, rejected) {
    const visit = visitIn(this.request);
    if (!visit || this.sent) return nativeThen.call(this, fulfilled, rejected);
    let isSettled = false;
    visit.expectsSend = true;
    nativeThen.call(
      this,
      () => ((isSettled = true), fulfilled()),
      rejected && ((error) => ((isSettled = true), rejected(error))),
    );
    let isChecked = false;
    function check(): void {
      if (!isChecked) setImmediate(() => isSettled || visit!.stall());
      isChecked = true;
    }
    if (isClosed(this.raw)) check();
    else onClose(this.raw, check);
  };
}

function noteSending(visit: FastifyVisit, payload: unknown): unknown {
  visit.expectsSend = true;
  if (isStreamed(payload)) visit.follow(payload);
  if (!visit.commits) return payload;
  if (!(payload instanceof Error)) return visit.verdict.review(payload, visit.reply.statusCode);
  const isTimeout = (payload as { code?: unknown }).code === 'FST_ERR_HANDLER_TIMEOUT';
  if (isTimeout) visit.verdict.takeOver(payload);
  else visit.verdict.fail(payload);
  return payload;
}

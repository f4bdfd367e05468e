import { InterbubbleError, type App } from '@interbubble/core';
import { Roster, type Place } from '@interbubble/core/internal';
import type { Served } from './request-scope.js';
import type { Sockets } from './sockets.js';
import type { Visit } from './visit/visit.js';

/** A request that the app must outlive. */
export interface Work {
  readonly visit: Visit;
  /** Set while it is at work. */
  place: Place<Work> | undefined;
}

const MAX_SHOWN = 20;

/** The servers that have started on each app, and not yet finished their requests. */
const serving = new WeakMap<App, Set<object>>();

/** An app behind a server, from the start of its shutdown to its disposal. */
export class Lifecycle<Request, Response> {
  sockets: Sockets | undefined;
  /** The apps of sub-apps, which end with this one. */
  readonly inner = new Set<Lifecycle<Request, Response>>();
  readonly #atWork = new Roster<Work>();
  readonly #deadline = new AbortController();
  #isLimited = false;
  #givenUp: string[] = [];
  #idle: (() => void) | undefined;
  #timers: NodeJS.Timeout[] = [];
  #begun: Promise<unknown> | undefined;
  #drained: Promise<unknown> | undefined;
  #stopped: Promise<void> | undefined;

  constructor(readonly served: Served<Request, Response>) {}

  get settings(): Served<Request, Response>['settings'] {
    return this.served.settings;
  }

  /** Keeps the app from being disposed until this server has closed too. */
  serve(): void {
    const { app } = this.settings;
    serving.set(app, (serving.get(app) ?? new Set<object>()).add(this));
  }

  enter(work: Work): void {
    work.place ??= this.#atWork.join(work);
  }

  leave(work: Work): void {
    this.#atWork.leave(work.place);
    work.place = undefined;
    if (this.#atWork.isEmpty) this.#idle?.();
  }

  /** Stops waiting when `signal` fires. */
  limit(signal: AbortSignal): void {
    this.#isLimited = true;
    if (signal.aborted) this.#giveUp(signal.reason);
    else signal.addEventListener('abort', () => this.#giveUp(signal.reason), { once: true });
  }

  /** Runs the `stop` hooks, so that services can end the streams and sockets that hold the server open. */
  beginShutdown(): Promise<unknown> {
    if (this.#begun) return this.#begun;
    const { shutdownTimeout } = this.settings;
    if (shutdownTimeout !== undefined) {
      this.#isLimited = true;
      const reason = new Error(`The shutdownTimeout of ${shutdownTimeout} ms has passed.`);
      this.#timers.push(setTimeout(() => this.#giveUp(reason), shutdownTimeout));
    }
    let isStopping = true;
    const stopHooks = (): Promise<unknown> =>
      this.#runStopHooks().finally(() => (isStopping = false));
    const sweep = setInterval(() => {
      // A kept-alive connection that is busy now would hold the server open long after its response.
      this.sockets?.closeQuiet();
      // A request under way may build another service that has a hook.
      if (isStopping) return;
      isStopping = true;
      void stopHooks();
    }, 20);
    this.#timers.push(sweep);
    return (this.#begun = stopHooks());
  }

  /** Waits for the requests at work. A closed server may still have handlers whose clients have gone. */
  drain(): Promise<unknown> {
    void this.beginShutdown();
    const own = (): Promise<void> =>
      new Promise((idle) => {
        this.#idle = idle;
        for (const { visit } of this.#atWork.all()) visit.closeIfSimulated();
        if (this.#atWork.isEmpty || this.#deadline.signal.aborted) idle();
      });
    return (this.#drained ??= Promise.all([
      own(),
      ...[...this.inner].map((inner) => inner.drain()),
    ]));
  }

  /** Disposes the app, when the requests have ended, if no other server uses it. `error` is why the server could not listen. */
  stop(error?: unknown): Promise<void> {
    return (this.#stopped ??= this.#dispose(error));
  }

  /** A signal that can never fire would have the app wait for ever for a job that hangs. */
  get #signal(): AbortSignal | undefined {
    return this.#isLimited ? this.#deadline.signal : undefined;
  }

  async #dispose(error: unknown): Promise<void> {
    const servers = serving.get(this.settings.app);
    // A server that never started must not run the `stop` hooks of one that did.
    if (servers?.size && !servers.has(this)) return;
    await this.drain();
    const errors: unknown[] = [];
    const keep = (failure: unknown): unknown => errors.push(failure);
    for (const inner of this.inner) await inner.stop().catch(keep);
    servers?.delete(this);
    if (!servers?.size)
      await this.settings.app.dispose({ signal: this.#signal, error }).catch(keep);
    for (const timer of this.#timers) clearTimeout(timer);
    if (this.#givenUp.length === 0 && errors.length === 1) throw errors[0];
    if (this.#givenUp.length > 0 || errors.length > 0)
      throw this.#failure(errors as InterbubbleError[]);
  }

  #runStopHooks(): Promise<unknown> {
    for (const inner of this.inner) inner.#isLimited ||= this.#isLimited;
    const own = this.served.controls.stop({ signal: this.#signal });
    return Promise.all([own, ...[...this.inner].map((inner) => inner.beginShutdown())]);
  }

  #giveUp(reason: unknown): void {
    if (this.#deadline.signal.aborted) return;
    const requests = this.#atWork.all().map((work) => work.visit.describe());
    this.#givenUp = requests.slice(0, MAX_SHOWN);
    if (requests.length > MAX_SHOWN)
      this.#givenUp.push(`${requests.length - MAX_SHOWN} more requests`);
    this.sockets?.closeIdle();
    const cut = this.sockets?.cutAll() ?? 0;
    if (cut > 0) this.#givenUp.push(`${cut} open connection${cut === 1 ? '' : 's'}`);

    this.#deadline.abort(reason);
    for (const inner of this.inner) inner.#giveUp(reason);
    this.#idle?.();
  }

  #failure(errors: readonly InterbubbleError[]): InterbubbleError {
    const gaveUp =
      this.#givenUp.length > 0
        ? [
            `Shutdown gave up on:\n  ${this.#givenUp.join('\n  ')}\nEnd long requests in a stop hook, or allow more time.`,
          ]
        : [];
    const message = [...gaveUp, ...errors.map((error) => error.message)].join('\n\n');
    return new InterbubbleError('DISPOSE_FAILED', message, {
      errors: errors.flatMap((error) => error.errors ?? [error]),
      cause: this.#deadline.signal.reason,
    });
  }
}

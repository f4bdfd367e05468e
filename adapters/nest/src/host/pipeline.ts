// Follows Nest's guards, interceptors and handler, for requests, GraphQL, messages and sockets. An
// interceptor of ours could not: a timeout unsubscribes from it, and it changes how Nest sends errors.
import { isStreamed } from '@interbubble/http/internal';
import { StreamableFile } from '@nestjs/common';
import { finalize, isObservable, tap, type Observable } from 'rxjs';
import { forNest } from './errors.js';
import { graphqlReviewer } from './graphql.js';
import { surroundingsOf } from './handlers.js';
import { Unit } from './unit.js';
import { unitOfInstance, unitOfRequest } from './units.js';
import { runWork } from './work.js';

export type Native = (...args: unknown[]) => Promise<unknown>;
type Handler = () => Promise<unknown>;

/** A singleton's units. Nest gives its guards and its interceptors the same array of arguments. */
const byArguments = new WeakMap<object, Unit>();

function unitFor(args: unknown[], instance: object, type: unknown): Unit | undefined {
  const isGraphql = type === 'graphql';
  const request = isGraphql ? args[2] : args[0];
  const isRequest = isGraphql || (type ?? 'http') === 'http';
  const unit =
    unitOfInstance(instance) ??
    (isRequest ? unitOfRequest(request) : undefined) ??
    byArguments.get(args);
  if (unit) {
    if (isGraphql) unit.request = request;
    if (isGraphql && unit.commits && unit.arrival)
      unit.arrival.visit.verdict.reviewer = graphqlReviewer;
    return unit;
  }
  const nest = surroundingsOf(instance);
  if (!nest) return undefined;
  const own = new Unit(nest, type === 'rpc' ? messageOf(args) : request);
  byArguments.set(args, own);
  return own;
}

/** What Nest injects as `REQUEST` for a message, but for its pattern. */
function messageOf([data, context]: unknown[]): unknown {
  return { data, context, getData: () => data, getContext: () => context };
}

/** Around `GuardsConsumer.tryActivate(guards, args, instance, callback, type)`. */
export function aroundGuards(native: Native, given: unknown[]): Promise<unknown> {
  const unit = unitFor(given[1] as unknown[], given[2] as object, given[4]);
  if (!unit) return native(...given);
  const release = unit.keep();
  const ask = (): Promise<unknown> => unit.enter(() => native(...given));
  const refused = (): void => (unit.meetExpectation(), release());
  return (unit.scopes.loadImports()?.then(ask) ?? ask()).then(
    (isAllowed) => (isAllowed ? release() : refused(), isAllowed),
    (thrown: unknown) => {
      const error = forNest(thrown);
      unit.fail(error);
      refused();
      throw error;
    },
  );
}

/** Around `InterceptorsConsumer.intercept(interceptors, args, instance, callback, next, type)`. */
export function aroundInterceptors(native: Native, given: unknown[]): Promise<unknown> {
  const [interceptors, args, instance, callback, next, type] = given as [
    unknown[] | undefined,
    unknown[],
    object,
    unknown,
    Handler,
    unknown,
  ];
  const unit = unitFor(args, instance, type);
  if (!unit) return native(...given);
  const call = new Call(unit, next, unit.commits && !!interceptors?.length);
  function intercept(): Promise<unknown> {
    const result = native(interceptors, args, instance, callback, call.handler, type);
    return call.isIntercepted ? result.then((answer) => call.watchAnswer(answer)) : result;
  }
  const imports = unit.scopes.loadImports();
  const run = imports ? (): Promise<unknown> => imports.then(intercept) : intercept;
  if (unit.arrival && !imports) return unit.enter(run);
  return runWork(unit, run, () => call.isExcused) as Promise<unknown>;
}

/** Nest destroys a stream that it does not send, and its cleanup then still needs the scope. */
function followStream({ arrival }: Unit, result: unknown): void {
  const stream = result instanceof StreamableFile ? result.getStream() : result;
  if (isStreamed(stream)) arrival?.visit.follow(stream);
}

/** One call of a handler, with the interceptors around it. */
class Call {
  /** An interceptor has answered in place of the handler. */
  isExcused = false;
  #running = 0;

  constructor(
    private readonly unit: Unit,
    private readonly next: Handler,
    /** It matters only if there is something to commit. */
    readonly isIntercepted: boolean,
  ) {}

  readonly handler: Handler = () => {
    const { unit, next } = this;
    const release = unit.keep();
    const run = (): Promise<unknown> => unit.enter(next);
    this.#running++;
    return (unit.scopes.awaitValues()?.then(run) ?? run()).then(
      (result) => {
        followStream(unit, result);
        release();
        if (this.isIntercepted && isObservable(result)) return this.#watchResult(result);
        this.#running--;
        return result;
      },
      (thrown: unknown) => {
        this.#running--;
        const error = this.#fail(thrown);
        release();
        throw error;
      },
    );
  };

  watchAnswer(answer: unknown): unknown {
    if (!isObservable(answer)) return answer;
    const check = (): void => void (this.#running > 0 && this.#takeOver());
    const error = (thrown: unknown): void => (this.unit.fail(thrown), check());
    return answer.pipe(tap({ next: check, complete: check, error }));
  }

  /** A handler that returns an observable runs until that gives a value or ends. */
  #watchResult(result: Observable<unknown>): unknown {
    let hasAnswered = false;
    const answered = (): void => {
      if (!hasAnswered) this.#running--;
      hasAnswered = true;
    };
    const error = (thrown: unknown): void => (answered(), void this.#fail(thrown));
    return result.pipe(
      tap({ next: answered, complete: answered, error }),
      finalize(() => hasAnswered || this.#takeOver()),
    );
  }

  #takeOver(): void {
    this.isExcused = true;
    this.unit.takeOver();
  }

  #fail(thrown: unknown): unknown {
    const error = forNest(thrown);
    this.isExcused = true;
    this.unit.fail(error);
    return error;
  }
}

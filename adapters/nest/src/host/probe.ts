// Tries whether Nest's pipeline takes its arguments where our wrappers read them. If it did not, a
// handler's failure could go unseen, and its work be committed.
import type { ArgumentsHost, ExecutionContext } from '@nestjs/common';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';
import { GuardsConsumer } from '@nestjs/core/guards/guards-consumer.js';
import { InterceptorsConsumer } from '@nestjs/core/interceptors/interceptors-consumer.js';
import { RouterProxy } from '@nestjs/core/router/router-proxy.js';

export function hasKnownPipeline(): boolean {
  try {
    return callsGuards() && callsHandler() && callsFilters();
  } catch {
    return false;
  }
}

class Subject {}
const ARGS = [{}];
const handler = async (): Promise<void> => {};
const ignore = (result: unknown): void => void Promise.resolve(result).catch(() => {});

function isAsGiven(context: ExecutionContext | undefined): boolean {
  return (
    context?.getArgs() === ARGS && context.getClass() === Subject && context.getType() === 'rpc'
  );
}

function callsGuards(): boolean {
  let seen: ExecutionContext | undefined;
  const guard = { canActivate: (context: ExecutionContext) => ((seen = context), true) };
  ignore(new GuardsConsumer().tryActivate([guard], ARGS, new Subject(), handler, 'rpc'));
  return isAsGiven(seen);
}

function callsHandler(): boolean {
  let isCalled = false;
  const next = async (): Promise<void> => void (isCalled = true);
  ignore(new InterceptorsConsumer().intercept([], ARGS, new Subject(), handler, next, 'rpc'));
  return isCalled;
}

function callsFilters(): boolean {
  const [request, error] = [{}, new Error('Interbubble is probing Nest.')];
  let isSeen = false;
  const filters = Object.assign(Object.create(ExceptionsHandler.prototype) as ExceptionsHandler, {
    next(thrown: unknown, host: ArgumentsHost) {
      isSeen = thrown === error && host.getArgByIndex(0) === request;
    },
  });
  const route = new RouterProxy().createProxy(() => {
    throw error;
  }, filters);
  ignore(route(request, {}, () => {}));
  return isSeen;
}

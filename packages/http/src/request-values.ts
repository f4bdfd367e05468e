// A request's scope values: the app's, and over those each group's.
import type { ScopeValue, ScopeValues } from '@interbubble/core';
import { isThenable } from './thenable.js';

type Source<Request, Response> = (request: Request, response: Response) => ScopeValues;

export function valuesOf<Request, Response>(
  own: Source<Request, Response> | undefined,
  ofGroups: readonly Source<Request, Response>[] | undefined,
  request: Request,
  response: Response,
): ScopeValues | undefined {
  const base = own?.(request, response);
  if (!ofGroups?.length) return isThenable(base) ? Promise.resolve(base) : base;
  const layers = [base ?? []];
  try {
    for (const more of ofGroups) layers.push(more(request, response));
  } catch (error) {
    void Promise.allSettled(layers);
    throw error;
  }
  if (!layers.some(isThenable)) return (layers as (readonly ScopeValue[])[]).reduce(overlay);
  return Promise.all(layers).then((arrived) => arrived.reduce(overlay));
}

function overlay(base: readonly ScopeValue[], top: readonly ScopeValue[]): readonly ScopeValue[] {
  return [...base.filter(({ id }) => !top.some((other) => other.id === id)), ...top];
}

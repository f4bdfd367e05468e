import { formatId } from '@interbubble/core';
import { claimsOn, nameTaken, type Plan } from '@interbubble/core/internal';
import type { Provider } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { Module } from '../wrappers.js';

export const CLAIM = Symbol('claim');

export interface Claim {
  /** Nest's record of the library's module. */
  readonly own: Module;
}

/** Of two global providers of one token, Nest would take one in silence. */
export function claimProvider({ name, exposed }: Plan, isGlobal: boolean): Provider {
  function claim(modules: ModulesContainer): Claim {
    const claims = claimsOn(modules);
    for (const id of new Set(isGlobal ? exposed.map(({ token }) => token) : [])) {
      if (claims.has(id)) throw nameTaken(name, formatId(id), claims.get(id)!);
      claims.set(id, name);
    }
    return {
      own: [...modules.values()].find(
        ({ providers }) => providers.get(CLAIM)?.metatype === (claim as unknown),
      )!,
    };
  }
  return { provide: CLAIM, inject: [ModulesContainer], useFactory: claim };
}

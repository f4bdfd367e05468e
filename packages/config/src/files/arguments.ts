import type { Entry } from '../plan.js';
import type { Interpolator } from './interpolate.js';
import { refusal, type Tree } from './tree.js';

type Argument = (services: unknown[]) => unknown;

/** Finds the `@id` references in a list of arguments, at any depth. Only written ones count. */
export function callOf(args: Tree, interpolator: Interpolator): Entry['call'] {
  const deps: string[] = [];

  function argumentOf(tree: Tree): Argument {
    const { value } = tree;
    if (Array.isArray(value)) {
      const items = value.map(argumentOf);
      return (services) => items.map((item) => item(services));
    }
    if (value instanceof Map) {
      const fields = [...value].map(([key, item]) => [key, argumentOf(item)] as const);
      return (services) => Object.fromEntries(fields.map(([key, item]) => [key, item(services)]));
    }
    if (typeof value !== 'string') return () => value;
    if (value === '@')
      throw refusal(tree, '@ names no service.\nWrite @id, or @@ for the sign itself.');
    if (value.startsWith('@') && !value.startsWith('@@')) {
      const index = deps.push(value.slice(1)) - 1;
      return (services) => services[index];
    }
    const filled = interpolator.fill(value.replace(/^@/, ''), tree);
    return () => filled;
  }

  const all = argumentOf({ ...args, value: args.value ?? [] });
  return { deps, args: (services) => all(services) as unknown[] };
}

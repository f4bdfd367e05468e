import type { ServiceProvider } from './contract.js';

/** Two different modules of one name that are required, and the modules that require them. */
export interface Clash {
  readonly name: string;
  readonly requirers: readonly [string, string];
}

const isNamed = (provider: ServiceProvider | undefined): provider is ServiceProvider =>
  typeof provider === 'object' && typeof provider?.name === 'string' && provider.name !== '';

function requiredBy(provider: ServiceProvider): ServiceProvider[] {
  const required: unknown = isNamed(provider) && provider.requires;
  return Array.isArray(required) ? required.filter(isNamed) : [];
}

/**
 * A list of modules with those that they require, each before its first requirer. It runs before any
 * check. With a clash and no `report`, it gives the list unchanged, so that `compose` finds the clash.
 * The modules that `isRunning` names are in a parent app already.
 */
export function withRequired(
  listed: readonly ServiceProvider[],
  report?: (clash: Clash) => void,
  isRunning?: (name: string) => boolean,
): readonly ServiceProvider[] {
  if (!listed.some((provider) => provider?.requires)) return listed;
  const listedNames = new Set(listed.map((provider) => provider?.name));
  const brought = new Map<string, { readonly module: ServiceProvider; readonly by: string }>();
  const clashing = new Set<string>();
  const all: ServiceProvider[] = [];

  for (const first of listed) {
    // A chain of requirements may be longer than the call stack.
    const path = [{ requirer: first, rest: requiredBy(first).values() }];
    while (path.length > 0) {
      const { requirer, rest } = path.at(-1)!;
      const { done, value: module } = rest.next();
      if (done) {
        all.push(path.pop()!.requirer);
        continue;
      }
      const { name } = module;
      const earlier = brought.get(name);
      if (listedNames.has(name) || earlier?.module === module || clashing.has(name)) continue;
      if (isRunning?.(name)) continue;
      if (earlier) {
        if (!report) return listed;
        clashing.add(name);
        report({ name, requirers: [earlier.by, requirer.name] });
      } else {
        brought.set(name, { module, by: requirer.name });
        path.push({ requirer: module, rest: requiredBy(module).values() });
      }
    }
  }
  return all;
}

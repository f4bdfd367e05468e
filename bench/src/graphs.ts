// The service graphs, as data, so that every contender is given the same ones.

export interface Service {
  readonly id: string;
  readonly deps: readonly string[];
  readonly create: (...services: unknown[]) => unknown;
  readonly lifetime: 'singleton' | 'scoped' | 'transient';
}

export interface Module {
  readonly name: string;
  readonly imports: readonly string[];
  readonly exports: readonly string[];
  readonly services: readonly Service[];
}

/** The id of the one value that each scope is given. */
export const REQUEST = 'request';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

// Ids in real programs are literals, which the engine interns. A property key is interned too.
const literal = (text: string): string => Object.keys({ [text]: 0 })[0]!;

/** Modules of 40 singletons. Each needs the one before it; the first needs the first module. */
export function application(modules: number, exported: 'top' | 'all'): Module[] {
  const create = (before: unknown): unknown => ({ before });
  const idOf = (module: number, index: number): string => literal(`m${module}s${index}`);
  return range(modules).map((module) => {
    const imports = module ? [idOf(0, 39)] : [];
    const ids = range(40).map((index) => idOf(module, index));
    return {
      name: `m${module}`,
      imports,
      exports: exported === 'all' ? ids : ids.slice(-1),
      services: ids.map((id, index) => ({
        id,
        deps: index ? [ids[index - 1]!] : imports,
        create,
        lifetime: 'singleton',
      })),
    };
  });
}

/** The same, with one scoped service in each module. */
export function webApplication(modules: number): Module[] {
  const create = (request: unknown, shared: unknown): unknown => ({ request, shared });
  return application(modules, 'top').map(({ name, imports, exports, services }) => {
    const id = literal(`${name}handler`);
    return {
      name,
      imports: [...imports, REQUEST],
      exports: [...exports, id],
      services: [...services, { id, deps: [REQUEST, exports[0]!], create, lifetime: 'scoped' }],
    };
  });
}

export function chain(): Module {
  const create = (next: unknown): unknown => ({ next });
  const ids = range(10).map((index) => literal(`t${index}`));
  const services = ids.map((id, index): Service => ({
    id,
    deps: index ? [ids[index - 1]!] : [],
    create,
    lifetime: 'transient',
  }));
  return { name: 'chain', imports: [], exports: ids.slice(-1), services };
}

/** Twenty different factories with 0 to 6 dependencies, so that no one call site explains a result. */
export function mixed(): Module {
  const kept = (id: string, deps: string[], create: Service['create']): Service => ({
    id,
    deps,
    create,
    lifetime: 'singleton',
  });
  const fresh = (id: string, deps: string[], create: Service['create']): Service => ({
    id,
    deps,
    create,
    lifetime: 'transient',
  });
  const services = [
    kept('config', [], () => ({ port: 80 })),
    kept('log', ['config'], (config) => ({ config })),
    kept('db', ['config', 'log'], (config, log) => ({ config, log })),
    kept('cache', [], () => new Map()),
    fresh('clock', [], () => ({ now: 0 })),
    fresh('buffer', [], () => []),
    fresh('timer', ['clock'], (clock) => ({ clock })),
    fresh('audit', ['log', 'clock'], (log, clock) => ({ log, clock })),
    fresh('users', ['db', 'cache'], (db, cache) => ({ db, cache })),
    fresh('orders', ['db', 'audit', 'buffer'], (db, audit, buffer) => ({ db, audit, buffer })),
    fresh('prices', ['cache', 'config'], (cache, config) => ({ cache, config })),
    fresh('mailer', ['config', 'log', 'timer'], (config, log, timer) => ({ config, log, timer })),
    fresh('login', ['users', 'audit'], (users, audit) => ({ users, audit })),
    fresh('signup', ['users', 'mailer', 'audit', 'config'], (users, mailer, audit, config) => ({
      users,
      mailer,
      audit,
      config,
    })),
    fresh(
      'checkout',
      ['orders', 'prices', 'users', 'mailer', 'log'],
      (orders, prices, users, mailer, log) => ({ orders, prices, users, mailer, log }),
    ),
    fresh('report', ['orders', 'users', 'prices', 'timer', 'buffer', 'db'], (...parts) => parts),
    fresh('health', ['db'], (db) => ({ db })),
    fresh('search', ['prices', 'buffer', 'timer'], (prices, buffer, timer) => ({
      prices,
      buffer,
      timer,
    })),
    fresh('refund', ['orders', 'mailer'], (orders, mailer) => ({ orders, mailer })),
    fresh('profile', ['users'], (users) => ({ users })),
  ];
  return { name: 'mixed', imports: [], exports: services.slice(-8).map(({ id }) => id), services };
}

// @fastify/awilix starts and stops the host's async entries in hooks of its own. Those that modules
// import belong outside the app's life, and all others, which may use its exports, inside it.
import type { FastifyInstance } from 'fastify';

interface Manager {
  readonly config: {
    readonly diContainer: { readonly registrations: object };
    readonly asyncDispose?: boolean;
  };
  executeInit(): Promise<void>;
  executeDispose(): Promise<void>;
}

export interface AppSteps {
  readonly imports: ReadonlySet<unknown>;
  start(): Promise<void>;
  drain(): Promise<unknown>;
  stop(): Promise<void>;
}

/** Returns whether the app is now disposed by the plugin's hook, or else at the end of `close()`. */
export function orderWithAwilix(server: FastifyInstance, app: AppSteps): boolean {
  const manager = (server as { awilixManager?: Manager }).awilixManager;
  if (!manager?.config?.diContainer) return false;

  const imported = partOf(manager, (name) => app.imports.has(name));
  const others = partOf(manager, (name) => !app.imports.has(name));
  manager.executeInit = async () => {
    await imported.executeInit();
    await app.start();
    await others.executeInit();
  };
  if (!manager.config.asyncDispose) return false;

  manager.executeDispose = async () => {
    await app.drain();
    await others.executeDispose();
    // `close()` reports a failure, which must not keep the host open.
    await app.stop().catch(() => {});
    await imported.executeDispose();
  };
  stopAtLast(server, app.stop);
  return true;
}

function partOf(manager: Manager, includes: (name: string) => boolean): Manager {
  const { config } = manager;
  const registrations = (): object =>
    Object.fromEntries(
      Object.entries(config.diContainer.registrations).filter(([name]) => includes(name)),
    );
  const diContainer: unknown = Object.create(config.diContainer, {
    registrations: { get: registrations },
  });
  // A second manager of the same class, with all its methods as they were.
  return new (manager.constructor as new (config: object) => Manager)({ ...config, diContainer });
}

/** The plugin's hook may be switched off, and no hook of ours can come after it. */
function stopAtLast(server: FastifyInstance, stop: () => Promise<void>): void {
  let root = server;
  for (
    let next: object | null = server;
    next;
    next = Object.getPrototypeOf(next) as object | null
  ) {
    if (Object.hasOwn(next, 'close')) root = next as FastifyInstance;
  }
  const close = root.close.bind(root) as () => Promise<undefined>;
  root.close = ((listener?: (error?: unknown) => void) => {
    const closed = close().finally(stop);
    return listener ? void closed.then(() => listener(), listener) : closed;
  }) as FastifyInstance['close'];
}

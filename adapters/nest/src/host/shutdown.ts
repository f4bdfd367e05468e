// Nest closes its providers before its server, and so before an app can be disposed. The hooks of
// what modules import are therefore held back until their users are gone.
import { GRACE } from '@interbubble/core/internal';
import { providerIn, tokensOf, withDependencies, wrappersOf, type Wrapper } from '../wrappers.js';
import type { NestApp } from './nest-app.js';
import { isExport } from './providers.js';
import type { Root } from './root.js';

const HOOKS = ['onModuleDestroy', 'beforeApplicationShutdown', 'onApplicationShutdown'];

export class Shutdown {
  readonly #roots: readonly Root[];
  /** By instance, the last app that imports it. */
  readonly #heldFor = new Map<object, Root>();
  readonly #restore: (() => void)[] = [];
  /** In the order in which Nest called them. */
  #calls: { readonly instance: object; readonly run: () => unknown }[] = [];
  #released: Promise<void> = Promise.resolve();

  constructor(private readonly nest: NestApp) {
    this.#roots = nest.owners;
  }

  async begin(): Promise<void> {
    for (const root of this.#roots) {
      root.isManaged = true;
      await root.stop();
      for (const instance of importedBy(root)) this.#heldFor.set(instance, root);
    }
    for (const instance of this.#heldFor.keys()) this.#hold(instance as Record<string, unknown>);
  }

  async whileServerCloses(closing: Promise<void>): Promise<void> {
    // A hook that is held back may be what the server needs in order to close.
    const timer = setTimeout(() => void this.#release(() => true), GRACE);
    await closing.finally(() => clearTimeout(timer));
  }

  async finish(): Promise<void> {
    for (const restore of this.#restore.splice(0)) restore();
    await this.nest.running
      .finish(this.nest.option('shutdownTimeout'))
      .catch(this.#roots[0]?.report);
    for (const root of this.#roots) {
      await root.dispose();
      await this.#release((instance) => this.#heldFor.get(instance) === root);
    }
  }

  #hold(instance: Record<string, unknown>): void {
    for (const name of HOOKS) {
      // A strict proxy throws for a key that it lacks.
      const hook = name in instance ? instance[name] : undefined;
      if (typeof hook !== 'function') continue;
      const own = Object.getOwnPropertyDescriptor(instance, name);
      const value = (...args: unknown[]): void =>
        void this.#calls.push({ instance, run: () => hook.apply(instance, args) });
      Reflect.defineProperty(instance, name, { value, configurable: true, writable: true });
      this.#restore.push(() =>
        own ? Reflect.defineProperty(instance, name, own) : Reflect.deleteProperty(instance, name),
      );
    }
  }

  #release(isDue: (instance: object) => boolean): Promise<void> {
    const due = this.#calls.filter(({ instance }) => isDue(instance));
    this.#calls = this.#calls.filter(({ instance }) => !isDue(instance));
    return (this.#released = this.#released.then(async () => {
      for (const { run } of due) {
        try {
          await run();
        } catch (error) {
          this.nest.log(error);
        }
      }
    }));
  }
}

/** The imports, what they use, and what may close them: their module's class, or a sibling in a library. */
function importedBy(root: Root): object[] {
  const imports = withDependencies(root.bridge?.imports ?? []).filter((one) => !isExport(one));
  const imported = new Set(imports);
  const closers = [...new Set(imports.flatMap(({ host }) => host ?? []))].flatMap((module) => {
    const usesImport = (one: Wrapper): boolean =>
      tokensOf(one).some((token) => imported.has(providerIn(module, token)!));
    const siblings = root.importers.has(module) ? [] : wrappersOf(module).filter(usesImport);
    return [module.providers.get(module.metatype) ?? [], siblings].flat();
  });
  const usesApp = (wrapper: Wrapper): boolean =>
    withDependencies([wrapper]).some((one) => root.exports.has(one));
  return withDependencies([...imports, ...closers].filter((one) => !usesApp(one)))
    .filter((wrapper) => !isExport(wrapper))
    .map(({ instance }) => instance as object)
    .filter((instance) => Object(instance) === instance);
}

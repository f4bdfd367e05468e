// Serves each request from the app that a function chooses. Such apps are started, and never ended.
import { compose, type App } from '@interbubble/core';
import { misuse } from './options.js';
import type { Served } from './request-scope.js';

/** Settings whose `app` is chosen for each request. */
export type ForTenants<Settings, Arguments extends unknown[]> = Omit<Settings, 'app'> & {
  /** Gives the request's app, which is started if need be. It stays yours to dispose. */
  readonly app: (...args: Arguments) => App | PromiseLike<App>;
};

/** The settings with an app that has nothing, so that a server has nothing to start, stop or dispose. */
export function withoutApp<Settings extends { readonly app: unknown }>(
  settings: Settings,
): Omit<Settings, 'app'> & { readonly app: App } {
  return {
    ...settings,
    app: typeof settings?.app === 'function' ? compose({ modules: [] }) : (settings?.app as App),
  };
}

export class Tenants<Arguments extends unknown[], Kind> {
  readonly #served = new WeakMap<App, Kind>();

  constructor(
    private readonly choose: (...args: Arguments) => App | PromiseLike<App>,
    private readonly serve: (app: App) => Kind,
  ) {}

  /** It is `undefined` if `app` is no function. */
  static of<Arguments extends unknown[], Kind>(
    app: App | ((...args: Arguments) => App | PromiseLike<App>),
    serve: (app: App) => Kind,
  ): Tenants<Arguments, Kind> | undefined {
    return typeof app === 'function' ? new Tenants(app, serve) : undefined;
  }

  async servedFor(...args: Arguments): Promise<Kind> {
    const app = await this.choose(...args);
    if (typeof app?.createScope !== 'function')
      throw misuse(
        'The function "app" gave no app.\nReturn the result of compose(), or throw for an unknown tenant.',
      );
    if (!this.#served.has(app)) this.#served.set(app, this.serve(app));
    return this.#served.get(app)!;
  }
}

/** Makes the app's disposal wait until the result is called, also for a request that opens no scope. */
export function keepApp({
  settings,
  controls,
}: Pick<Served<never, never>, 'controls'> & {
  readonly settings: { readonly app: App };
}): () => void {
  // A scope that waits for its values checks none, and has nothing to dispose.
  const unit = controls.unitOf(settings.app.createScope({ values: new Promise<never>(() => {}) }));
  const release = unit.keep();
  return () => {
    void unit.end();
    release();
  };
}

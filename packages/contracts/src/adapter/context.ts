import { waitBriefly } from '../grace.js';
import type { AdapterContext, BubbleContext, BuildStep } from '../registry.js';

const nothing = (): void => {};
const UNSEEN: BuildStep = { enter: nothing, failed: nothing, leave: nothing };

/** The context with all its methods. An app of an earlier release, or a test's own context, lacks some. */
export function withDefaults(context: BubbleContext): AdapterContext {
  const { track, built, ownWhenReady, waitFor, commits } = context;
  if (track && built && ownWhenReady && waitFor && commits) return context as AdapterContext;
  return {
    host: context.host,
    get opening() {
      return context.opening ?? false;
    },
    build: (...args) => context.build(...args),
    own: (...args) => context.own(...args),
    track: (...args) => context.track?.(...args) ?? UNSEEN,
    commits: (id) => context.commits?.(id) ?? false,
    built: (id) => context.built?.(id),
    waitFor: (running) => context.waitFor?.(running) ?? waitBriefly(running),
    ownWhenReady(opening, dispose) {
      if (context.ownWhenReady) return context.ownWhenReady(opening, dispose);
      opening.then((service) => context.own(() => dispose(service), service), nothing);
    },
  };
}

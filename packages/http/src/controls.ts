import type { App, Scope } from '@interbubble/core';
import { controlsOf, type AppControls } from '@interbubble/core/internal';

/** An app of an earlier release, or a wrapper of one, lacks some controls. It has no `commit` or `current`. */
export function controlsFor(app: App): AppControls {
  return {
    prepare: () => app.start(),
    stop: async () => {},
    hostImports: () => [],
    hasAsync: () => true,
    hasOutcomes: () => false,
    usesCurrent: false,
    placeOf: (source) => source,
    enter: (_place, code) => code(),
    sourceHere: () => undefined,
    isInScope: () => false,
    keep: () => () => {},
    hasUncommitted: () => false,
    commit: () => undefined,
    end: (scope) => (scope as Scope).dispose(),
    endAtOnce: () => false,
    ...(controlsOf(app) as Partial<AppControls> | undefined),
  };
}

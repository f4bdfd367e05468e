// What a bundle keeps of Interbubble. `@interbubble/unplugin` replaces each read of a flag by `true` or
// `false`, and the bundler then drops the dead code. So write the flag first in a condition, and in full.
import { InterbubbleError } from './error.js';

export const BUILD = {
  /** Malformed input, cycles and captives, and the limits. */
  keepsChecks: true,
  /** `createScope` and `run`, and all else that only an app's owner or a server calls or reads. */
  keepsScopes: true,
  keepsCommits: true,
  keepsCurrent: true,
  keepsTransients: true,
  /** `start`, `stop` and `eager`. */
  keepsHooks: true,
  /** Deferred dependencies and macros, of which the conveniences are made. */
  keepsDeferred: true,
  /** `extend` and `forImporter`. */
  keepsExtensions: true,
  keepsLists: true,
  /** Modules that nest or require others, pass an import on, give way, or come from `mount`. */
  keepsNesting: true,
  keepsContainers: true,
  /** Reading a host's entries. */
  keepsHost: true,
  /** Registering the exports in a host, and linking its scopes. */
  keepsPublishing: true,
  /** Needs that no declaration shows, and the order that follows from them. */
  keepsObservation: true,
  keepsEvents: true,
  /** `parent` and `live`. */
  keepsChildren: true,
  /** The schemas of a library's options. */
  keepsSchemas: true,
  /** A library's `logger`. */
  keepsLogger: true,
  /** A library's `onRequest`. */
  keepsOnRequest: true,
  /** A library's services that belong to a request. */
  keepsRequests: true,
};

export type Feature = keyof typeof BUILD extends `keeps${infer Name}` ? Uncapitalize<Name> : never;

export function leftOut(feature: Feature): never {
  throw new InterbubbleError(
    'INVALID_MODULE',
    `This bundle lacks the feature "${feature}".\nAdd its user to the build plugin's "from".`,
  );
}

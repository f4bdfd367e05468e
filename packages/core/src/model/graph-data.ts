import type { ErrorCode, Lifetime } from '@interbubble/contracts';

/**
 * A composition as plain data that survives JSON. It holds no service's value. A number is an
 * index into `modules` or `services`. A string id stands as it is; others read `Symbol(cache)` or
 * `class Mailer`.
 */
export interface CompositionGraph {
  /** Each before those nested in it. */
  readonly modules: readonly GraphModule[];
  readonly services: readonly GraphService[];
  /** What each exported id means, in the app and inside each module that nests others. */
  readonly exports: readonly GraphExport[];
  /** What `compose` would report. */
  readonly problems: readonly GraphProblem[];
  /** Likely mistakes that `compose` lets pass. `graphOf` always gives this list. */
  readonly warnings?: readonly GraphWarning[];
}

/** A module in the result of `graphOf`. */
export interface GraphModule {
  readonly name: string;
  readonly parent?: number;
  /** It belongs to an ancestor of the app: 1 for the parent, 2 for that one's parent. */
  readonly ancestor?: number;
  /** The modules that it requires, or those that stand in for them. */
  readonly requires?: readonly number[];
  /** It has a container, whose private entries no declaration shows. */
  readonly container: boolean;
  readonly imports: readonly {
    readonly id: string;
    readonly local: string;
    readonly optional: boolean;
    readonly many?: true;
    /** The module gets a service of its own, made from `service`. */
    readonly forImporter?: true;
    readonly service: number;
  }[];
}

/** A service in the result of `graphOf`. It is described, and never built. */
export interface GraphService {
  /** Its public id if it is exported, and else its name inside its module. */
  readonly id: string;
  readonly local: string;
  /** Absent for the app's own: overrides, lists, scope values and the host's entries. */
  readonly module?: number;
  /** A kind of definition, an `entry` of a container, or an id that is `absent`. */
  readonly kind:
    | 'value'
    | 'factory'
    | 'construct'
    | 'resource'
    | 'alias'
    | 'extend'
    | 'contribute'
    | 'list'
    | 'entry'
    | 'host'
    | 'scopeValue'
    | 'absent';
  /** Absent where another container decides. */
  readonly lifetime?: Lifetime;
  readonly async: boolean;
  /** Its module exports it, whether or not another supplier wins. */
  readonly exported: boolean;
  readonly needs: readonly number[];
  /** What it may read later, as a lazy service does. */
  readonly defers: readonly number[];
  /** What it gets in scopes that it opens itself. */
  readonly perScope?: readonly number[];
  /** What it gets from the scope that calls it. */
  readonly current?: readonly number[];
  /** The lists among `defers` that it follows with `live`. */
  readonly live?: readonly number[];
  /** For a contribution whose priority is not 0. */
  readonly priority?: number;
  /** It stands for a container's own items of a list, or the host's. */
  readonly many?: true;
  readonly eager?: true;
  /** It has a `start` hook that will run. */
  readonly start?: true;
  readonly stop?: true;
  /** It is a transient with a `dispose` option, so each instance is kept until its scope ends. */
  readonly disposed?: true;
  readonly commit?: true;
  readonly rollback?: true;
  readonly afterCommit?: true;
  /** It is a `resource` that `transaction` has defined. */
  readonly transaction?: true;
}

/** A public id in the result of `graphOf`, and the service that supplies it. */
export interface GraphExport {
  readonly id: string;
  /** The module in which a nested module's export is seen; absent for the app. */
  readonly within?: number;
  /** It is an export of an ancestor of the app, counted as for a module. */
  readonly ancestor?: number;
  readonly service: number;
  /** The suppliers that gave way. */
  readonly replaced: readonly number[];
  /** In the order in which they apply. */
  readonly extensions: readonly number[];
  /** Each importing module gets a service of its own. */
  readonly forImporter?: true;
}

/** A problem that `compose` would report, as `graphOf` gives it. */
export interface GraphProblem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly id?: string;
  readonly module?: string;
  readonly path?: readonly string[];
  /** The services that it concerns. */
  readonly services: readonly number[];
}

/** Something that composes, but is probably a mistake. */
export interface GraphWarning {
  readonly code: 'HIDDEN_IMPORT' | 'MISSPELT_ID';
  readonly message: string;
  readonly id: string;
  readonly module?: string;
  /** The services that it concerns. */
  readonly services: readonly number[];
}

// What goes wrong with child apps and live lists.
import { formatId, InterbubbleError, type Id, type Problem } from '@interbubble/contracts';
import { MAX_NESTING } from '../model/limits.js';
import type { Offer } from '../model/modules.js';
import type { Node } from '../model/nodes.js';
import { hasMethod } from '../model/values.js';
import { malformed } from './malformed.js';
import { label, nameOf, placeOf } from './paths.js';
import { invalid, problem } from './problems.js';
import { errorOf, prose } from './prose.js';

export const notForChild = (key: string): string =>
  `.${key} cannot be combined with parent.` +
  prose("\nA child shares its parent's. Give it to the topmost app.");

export const notOneLive = ' must list one id, as live(list) does.';

export const notAParent = (given: unknown): Problem =>
  invalid(
    undefined,
    hasMethod(given, 'createScope')
      ? 'options.parent is no app of this installed copy of Interbubble.' +
          prose(
            '\nPass the very result of compose(), and install @interbubble/core once. Or pass the app as host.',
          )
      : `options.parent${malformed(given, 'the result of compose()')}`,
  );

export const tooManyGenerations = (): Problem => ({
  code: 'LIMIT_EXCEEDED',
  message: `Apps pass the limit of ${MAX_NESTING} levels.\nGive this one a parent that is nearer the top.`,
});

export const alreadyInParent = ({ id, node }: Offer): Problem =>
  problem(
    'DUPLICATE_EXPORT',
    node.module,
    id,
    prose(
      `${formatId(id)} is supplied by both ${nameOf(node.module)} and the parent app, which a child never changes.\n` +
        "Use mount(module, { rename }) or mount(module, { hide }). To shadow it for this child alone, put it in the child's overrides.",
    ),
  );

export const extendsParent = ({ id, module }: Node): Problem =>
  problem(
    'MISSING_TARGET',
    module,
    id,
    prose(
      `${nameOf(module)} extends ${formatId(id)} of the parent app, which a child never changes.\n` +
        'Move the extension into the parent, or export a wrapper of the service under another id.',
    ),
  );

export const liveNeedsList = (user: Node, local: Id): Problem =>
  problem(
    'INVALID_MODULE',
    user.module,
    local,
    prose(
      `${label(user)} uses live(${formatId(local)}), which its module does not import as a list.\n` +
        `Add { id: ${formatId(local)}, many: true } to that module's imports.`,
    ),
  );

export const liveNeedsSingletons = (list: Id, source: Node): Problem =>
  problem(
    'CAPTIVE_DEPENDENCY',
    source.module,
    list,
    prose(
      `${formatId(list)} is followed by live(), which keeps its items, but ${label(source)} is ${source.lifetime}.\n` +
        "Make it a singleton. An item reaches a scope's services through current(id).",
    ),
  );

export const commitsTooLate = (node: Node): InterbubbleError =>
  errorOf(
    'SCOPE_REQUIRED',
    prose(
      `${label(node)} has to commit, but this request began before its app was composed, and its server would not wait for that.\n` +
        'Use it from the next request on, or in app.run().',
    ),
    placeOf([node]),
  );

// What `compose` reports. The first line says what is wrong, and the last what to do.
import {
  formatId,
  InterbubbleError,
  type ErrorCode,
  type Id,
  type Problem,
} from '@interbubble/contracts';
import { BUILD, type Clash } from '@interbubble/contracts/internal';
import { MAX_CHAIN, MAX_MODULES, MAX_NESTING, MAX_SHOWN } from '../model/limits.js';
import type { Graph, Module, Offer } from '../model/modules.js';
import type { Node } from '../model/nodes.js';
import { didYouMean, whereIs } from './hints.js';
import { label, lastStep, nameOf, placeOf, showPath } from './paths.js';
import { brief, prose } from './prose.js';

export function problem(
  code: ErrorCode,
  module: Module,
  id: Id | undefined,
  text: string,
): Problem {
  return problemAt(code, { id, module: module.parent ? module.name : undefined }, text);
}

function problemAt(
  code: ErrorCode,
  place: Omit<Problem, 'code' | 'message'>,
  text: string,
): Problem {
  return { code, message: text || brief(place), ...place };
}

export function numbered(texts: readonly string[], total: number): string {
  const items = texts.map((text, index) => `\n\n${index + 1}. ${text.replaceAll('\n', '\n   ')}`);
  return items.join('') + (total > texts.length ? `\n\nAnd ${total - texts.length} more.` : '');
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export function invalidComposition(problems: readonly Problem[]): InterbubbleError {
  const shown = problems.slice(0, MAX_SHOWN).map(({ code, message }) => `${code}: ${message}`);
  return new InterbubbleError(
    'INVALID_COMPOSITION',
    BUILD.keepsChecks
      ? `Cannot compose: ${count(problems.length, 'problem')}.${numbered(shown, problems.length)}`
      : shown.join('\n'),
    { problems },
  );
}

function isPublic(graph: Graph, level: Module | undefined, id: Id): boolean {
  if (!level && graph.parent) return isPublic(graph.parent, graph.parent.root, id);
  if (!level) return graph.hostExports.has(id) || (graph.host?.has(id) ?? false);
  return level.offers.has(id) || isPublic(graph, level.parent, id);
}

export const invalid = (module: string | undefined, what: string, id?: Id): Problem => ({
  code: 'INVALID_MODULE',
  message:
    `In ${module ? formatId(module) : 'compose()'}, ` +
    (id ? what.replace(' ', () => ` (of ${formatId(id)}) `) : what),
  id,
  module,
});

export const duplicateModule = (name: string): Problem =>
  problemAt(
    'DUPLICATE_MODULE',
    { module: name },
    prose(
      `Two modules are named ${formatId(name)}.\nList one, or rename one with mount(module, { name }).`,
    ),
  );

export const requiredTwice = ({ name, requirers: [one, other] }: Clash): Problem =>
  problemAt(
    'DUPLICATE_MODULE',
    { module: name },
    prose(
      `${formatId(one)} and ${formatId(other)} require different modules named ${formatId(name)}.\n` +
        'List the one to use in modules, and it stands in for both.',
    ),
  );

const supplier = ({ node }: Offer): string =>
  node.kind === 'valueOfScope'
    ? 'scopeValues'
    : nameOf(node.module) + (node.kind === 'list' ? ' (a contribution)' : '');

export const duplicateExport = ([first, second, ...more]: Offer[]): Problem =>
  problem(
    'DUPLICATE_EXPORT',
    second!.node.module,
    first!.id,
    prose(
      `${formatId(first!.id)} is exported by both ${supplier(first!)} and ${supplier(second!)}` +
        (more.length ? `, and by ${more.slice(0, MAX_SHOWN).map(supplier).join(', ')}` : '') +
        '.\nRename one with mount(module, { rename }), or choose one with mount(module, { replaces }).',
    ),
  );

export const alreadyInHost = (offer: Offer): Problem =>
  problem(
    'DUPLICATE_EXPORT',
    offer.node.module,
    offer.id,
    prose(
      `${formatId(offer.id)} is supplied by both ${supplier(offer)} and the host, whose entries are never changed.` +
        (offer.node.kind === 'list'
          ? `\nTo add to the host's own items, pass hostExports: [{ id: ${formatId(offer.id)}, many: true }].`
          : '\nRemove it from the host, or use mount(module, { rename }) or mount(module, { hide }).'),
    ),
  );

export const changesHostList = ({ module, kind }: Node, id: Id): Problem =>
  problem(
    kind === 'extend' ? 'MISSING_TARGET' : 'DUPLICATE_EXPORT',
    module,
    id,
    prose(
      `${nameOf(module)} ${kind === 'extend' ? 'extends' : 'supplies all of'} ${formatId(id)}, but the host's list can only be added to.\n` +
        'Use contribute(), or export it with many: true. To drop items, use mount(module, { hide }).',
    ),
  );

export const missingInHost = (graph: Graph, { id, local }: Node): Problem =>
  problem(
    'MISSING_EXPORT',
    graph.root,
    id,
    prose(
      graph.host
        ? `hostExports lists ${formatId(id)}, but the host has no ${formatId(local)}.\nRegister it there before compose(), or remove it from hostExports.`
        : `hostExports lists ${formatId(id)}, but there is no host.\nPass the host to compose().`,
    ),
  );

export const refused = ({ id, node }: Offer, reason: string): Problem =>
  problem(
    'INVALID_MODULE',
    node.module,
    id,
    prose(
      `The host cannot hold ${label(node)}: ${reason}\nRename it with mount(module, { rename }).`,
    ),
  );

export const missingImport = (graph: Graph, module: Module, id: Id): Problem =>
  problem(
    'MISSING_IMPORT',
    module,
    id,
    prose(
      `${nameOf(module)} imports ${formatId(id)}, which nothing supplies.\n${importAdvice(graph, module.parent!, id)}`,
    ),
  );

function importAdvice(graph: Graph, parent: Module, id: Id): string {
  const advice = parent.parent
    ? `Import or define it in ${nameOf(parent)}, which nests that module.`
    : graph.parent
      ? 'Export it from a module of this app or of its parent. A child cannot import from its siblings.'
      : 'Add a module that exports it, or register it in the host. If each request or job brings its own, list it in scopeValues.';
  return isPublic(graph, parent, id) ? advice : whereIs(graph, id, parent.offers.keys(), advice);
}

export const missingDependency = (graph: Graph, user: Node, id: Id): Problem =>
  problemAt(
    'MISSING_DEPENDENCY',
    { id, module: user.module.parent ? user.module.name : undefined, path: [user.id, id] },
    prose(
      `${label(user)} needs ${formatId(id)}, which it cannot see.\n${dependencyAdvice(graph, user.module, id)}`,
    ),
  );

function dependencyAdvice(graph: Graph, module: Module, id: Id): string {
  const advice = module.parent
    ? "Add it to that module's imports or services."
    : 'Use a public id.';
  return (
    localName(graph, module, id) ??
    (isPublic(graph, module, id) ? advice : whereIs(graph, id, module.visible.keys(), advice))
  );
}

function localName(graph: Graph, module: Module, id: Id): string | undefined {
  if (graph.problems.length >= MAX_SHOWN) return;
  const local =
    [...module.imports].find(([, link]) => link.id === id)?.[0] ??
    module.exports.find((offer) => offer.id === id)?.node.local;
  return local && local !== id ? `Use its local name, ${formatId(local)}.` : undefined;
}

export const missingExport = (graph: Graph, module: Module, id: Id, local: Id): Problem =>
  problem(
    'MISSING_EXPORT',
    module,
    id,
    prose(
      `${nameOf(module)} exports ${formatId(id)}, but has nothing named ${formatId(local)}.\n` +
        (graph.problems.length < MAX_SHOWN ? didYouMean(local, module.visible.keys()) : '') +
        'Define it, or export { id, local } with its name inside the module.',
    ),
  );

export const missingTarget = (graph: Graph, node: Node): Problem =>
  problem('MISSING_TARGET', node.module, node.id, prose(missingTargetText(graph, node)));

function missingTargetText(graph: Graph, { id, module, kind }: Node): string {
  const near = graph.root.offers.keys();
  const [what, advice] =
    kind === 'extend'
      ? [
          `${nameOf(module)} extends`,
          whereIs(graph, id, near, 'Add a module that does, or extend with { optional: true }.'),
        ]
      : [
          'The app overrides',
          `${graph.problems.length < MAX_SHOWN ? didYouMean(id, near) : ''}Override a private service with mount(module, { overrides }), and a host's entry in the host.`,
        ];
  return `${what} ${formatId(id)}, which no module exports.\n${advice}`;
}

const aliasInstead = (id: Id): string =>
  `export an alias and extend that: { imports: [${formatId(id)}], exports: ["new-id"], services: [alias("new-id", ${formatId(id)})] }.`;

const cannotExtend = ({ id, module }: Node, reason: string, advice: string): Problem =>
  problem(
    'MISSING_TARGET',
    module,
    id,
    prose(
      `${nameOf(module)} extends ${formatId(id)}, but ${reason}.\n${advice}, or ${aliasInstead(id)}`,
    ),
  );

export const extendsHost = (extension: Node): Problem =>
  cannotExtend(
    extension,
    prose("the host's entries are never changed, unless they are defaults"),
    prose(`Pass hostExports: [{ id: ${formatId(extension.id)}, fallback: true }]`),
  );

export const extendsScopedDefault = (extension: Node): Problem =>
  cannotExtend(
    extension,
    prose('the host keeps one for each of its own scopes, which an extension could not follow'),
    prose('Move the service into a module'),
  );

export const hostCannotExtend = (extension: Node): Problem =>
  cannotExtend(
    extension,
    prose("the host's adapter cannot read a default that it has replaced"),
    prose('Give the adapter a getReplaced method'),
  );

export const cycle = (path: readonly Node[], at: Node = lastStep(path)): Problem =>
  problemAt(
    'CYCLE',
    placeOf(path, at),
    prose(
      `${label(at)} needs itself.${showPath(path)}\nRemove one of these dependencies, or make one service lazy().`,
    ),
  );

export const captive = (path: readonly Node[], holder: Node = path[0]!): Problem =>
  problemAt(
    'CAPTIVE_DEPENDENCY',
    placeOf(path, holder),
    prose(
      `${label(holder)} is a singleton, and would keep one scope's ${formatId(path.at(-1)!.local)} for all.` +
        `${showPath(path)}\n${captiveAdvice(holder)}`,
    ),
  );

function captiveAdvice(holder: Node): string {
  const otherwise = 'or pass the value to its methods.';
  if (holder.kind === 'container') {
    return 'A container opens once for the whole app. Read the import in the factory of a scoped export, not in container() itself.';
  }
  if (holder.kind === 'contribute')
    return `An item of a list is always a singleton. Depend on current(id), use perScope(), ${otherwise}`;
  if (holder.kind === 'extend')
    return `An extension lasts as long as what it extends. Depend on current(id), use perScope(), ${otherwise}`;
  if (holder.kind === 'privateEntry') {
    const place = holder.module.parent ? 'its container' : 'the host';
    return `Make it scoped or transient in ${place}, ${otherwise}`;
  }
  if (holder.kind === 'entry') {
    return `Make it scoped (a container's export needs { lifetime: "scoped" }), give it current(id) through the module's services, ${otherwise}`;
  }
  return `Make it scoped, depend on current(id) to reach the scope that calls it, ${otherwise}`;
}

export const noAsyncContext = (user: Node): Problem =>
  problem(
    'INVALID_MODULE',
    user.module,
    user.id,
    prose(
      `${label(user)} uses current(), which needs AsyncLocalStorage, and this platform has none.\n` +
        'On Cloudflare Workers, turn on the flag nodejs_compat. In a browser, make the service scoped instead.',
    ),
  );

export const chainTooLong = (node: Node): Problem =>
  problem(
    'LIMIT_EXCEEDED',
    node.module,
    node.id,
    prose(
      `The chain of dependencies from ${label(node)} is too long; the limit is ${MAX_CHAIN}, and less through containers.\nShorten it.`,
    ),
  );

export const tooManyModules = (module: Module): Problem =>
  problem(
    'LIMIT_EXCEEDED',
    module,
    undefined,
    prose(
      `At ${nameOf(module)}, modules pass the limit of ${MAX_NESTING} levels or ${MAX_MODULES} in all.\nNest fewer.`,
    ),
  );

// What the Nest adapter shares with this package. It is no public API, and may change in any release.
export { beginVisit as beginExpressVisit, visitIn as expressVisitIn } from './express/tracking.js';
export { onVisit as onFastifyVisit } from './fastify/tracking.js';
export { ABANDON_AFTER, abandoned, cutShort, takenOver } from './messages.js';
export { checkSuccess } from './options.js';
export { asThrown, forFramework, publicMessageOf, statusOf } from './status.js';
export { isThenable } from './thenable.js';
export type { Party } from './visit/party.js';
export { isStreamed } from './visit/streams.js';
export type { Reviewer } from './verdict.js';
export { Visit } from './visit/visit.js';
export { fetchRequestOf, type FrameworkRequest } from './library/incoming.js';
export { routeOf, runHook, type Keeper, type Route } from './call/call.js';
export {
  NodeEncounter,
  sendOnFastify,
  sendOnNode,
  type NodeRequest,
  type Reply,
} from './call/on-node.js';
export { keepApp } from './tenants.js';

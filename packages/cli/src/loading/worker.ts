// The process that runs the user's code. Its one argument is a `Job`.
import {
  compose,
  graphOf,
  isInterbubbleError,
  type App,
  type GraphOptions,
} from '@interbubble/core';
import { idAsText } from '@interbubble/core/internal';
import { loadComposition } from './composition.js';
import { featuresIn } from './features.js';
import { misplacedIn } from './misplaced.js';
import { unlistedPromises } from './promises.js';
import type { Job, Report } from './protocol.js';

const job = JSON.parse(process.argv.splice(2)[0]!) as Job;
const send = (report: Report): Promise<unknown> =>
  new Promise((sent) => process.send!({ interbubble: report }, sent));

/** A loader's message may end in a stack of its own. */
const messageOf = (error: unknown): string =>
  String((error as Error | undefined)?.message ?? error)
    .replace(/\n(Require stack:|\s+at )[^]*/, '')
    .trim();

function tell(error: unknown): Promise<unknown> {
  if (!isInterbubbleError(error)) throw error;
  const { code, message, id, module, path } = error;
  return send({
    finding: { code, message, id: id && idAsText(id), module, path: path?.map(idAsText) },
  });
}

/** The app, and then each of its ancestors. */
function composeFamily({ parent, ...options }: GraphOptions): App[] {
  if (!parent) return [compose(options)];
  const ancestors = 'modules' in parent ? composeFamily(parent) : [parent];
  return [compose({ ...options, parent: ancestors[0] }), ...ancestors];
}

async function startAndDispose(options: GraphOptions, limit: number): Promise<void> {
  // Without this, the process would end as soon as all that is left is a promise that never settles.
  process.on('disconnect', () => process.exit());
  await send({ stage: 'start' });
  try {
    // This fails if `hostExports` describes a host that is not given, which the graph allows.
    const family = composeFamily(options);
    const app = family.at(-1)!;
    const hasStarted = await family[0]!.start({ signal: AbortSignal.timeout(limit) }).then(
      () => true,
      (error: unknown) => tell(error).then(() => false),
    );
    // Such a promise may be why the start failed.
    for (const warning of await unlistedPromises(app)) await send({ warning });
    if (!hasStarted) return;
    await send({ stage: 'disposal' });
    await app.dispose();
  } catch (error) {
    await tell(error);
  }
}

async function examine(): Promise<void> {
  const { options, alone } = await loadComposition(job);
  const graph = graphOf(options);
  await send({ loaded: { graph, alone } });
  for (const warning of misplacedIn(options.modules)) await send({ warning });
  if (job.startWithin && !graph.problems.length) await startAndDispose(options, job.startWithin);
}

async function work(): Promise<void> {
  if (job.findsFeatures) await send({ features: (await featuresIn(job)) ?? 'all' });
  else await examine();
  await send({ done: true });
}

const crash = (error: unknown): void => void send({ crash: messageOf(error) });
process.on('uncaughtException', crash);
// Not awaited: if the user's file waits for ever, Node would blame this line.
work().catch(crash);

import { duration, inProcess, inRounds, ONLY, printTable, ratioRows, ROUNDS } from '../measure.js';
import { bundle } from '../bundles.js';
import { inTurns } from '../turns.js';

const PEERS = ['inferdi', 'inversify', 'inversify-jit', 'awilix', 'tsyringe', 'typed-inject'];
const WORKLOADS = {
  singleton: 'get a built singleton',
  chain: 'chain of 10 transients',
  mixed: 'mixed factories and arities',
  scope: 'scope: create, get, dispose',
  cold: '1,000 services, 25 exported',
  coldAll: '1,000 services, all exported',
};

const CONTENDERS = ['interbubble', 'floor', ...PEERS];
const HEADER = ['work', '÷ fastest peer', '÷ floor', ...CONTENDERS];

function rowOf(title: string, times: ReadonlyMap<string, number>): string[] {
  const ours = times.get('interbubble')!;
  const fastest = Math.min(...PEERS.map((name) => times.get(name)!));
  const ratios = [ours / fastest, ours / times.get('floor')!].map((ratio) => ratio.toFixed(2));
  return [title, ...ratios, ...[...times.values()].map(duration)];
}

export async function resolve(): Promise<void> {
  const rows: string[][] = [];
  for (const [workload, title] of Object.entries(WORKLOADS)) {
    if (!ONLY.test(title)) continue;
    const times = await inRounds(CONTENDERS, (name) =>
      inProcess('workers/resolve', workload, name),
    );
    rows.push(rowOf(title, times));
  }
  printTable(HEADER, rows);
}

export async function fresh(): Promise<void> {
  const rows: string[][] = [];
  for (const [exported, title] of [
    ['top', WORKLOADS.cold],
    ['all', WORKLOADS.coldAll],
  ] as const) {
    const times = await inRounds(
      CONTENDERS,
      (name) => inProcess('workers/fresh', exported, `contenders/${name}`),
      4 * ROUNDS,
    );
    rows.push(rowOf(title, times));
  }
  printTable(HEADER, rows);
  await freshBundles();
}

async function freshBundles(): Promise<void> {
  await bundle('contenders/inferdi', 'inferdi');
  await bundle('contenders/interbubble', 'slim', 'contenders/composition');
  await bundle('contenders/interbubble', 'whole');
  const titles = {
    inferdi: 'InferDI',
    slim: 'Interbubble, with the plugin',
    whole: 'Interbubble, with no plugin',
  };
  const times = await inRounds(
    Object.keys(titles),
    (name) => inProcess('workers/fresh', 'top', `bundled/${name}`),
    4 * ROUNDS,
  );
  printTable(
    ['bundled and minified', 'ratio', 'time'],
    ratioRows(Object.values(titles), [...times.values()]),
  );
}

export async function hosts(): Promise<void> {
  const rows: string[][] = [];
  for (const host of ['Inversify', 'Awilix', 'tsyringe']) {
    const [ratio, ...times] = await inTurns('workers/host', [host, 'export'], [host, 'own']);
    rows.push([host, ratio.toFixed(2), ...times.map(duration)]);
  }
  printTable(['host', 'ratio', 'a built export', 'its own singleton'], rows);
}

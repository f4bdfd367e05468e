import { duration, inProcess, inRounds, printTable } from '../measure.js';

const PEERS = ['inversify', 'inversify-jit', 'awilix', 'tsyringe', 'typed-inject'];
const WORKLOADS = {
  singleton: 'get a built singleton',
  chain: 'chain of 10 transients',
  mixed: 'mixed factories and arities',
  scope: 'scope: create, get, dispose',
  cold: '1,000 services, 25 exported',
  coldAll: '1,000 services, all exported',
};

export async function resolve(): Promise<void> {
  const contenders = ['interbubble', 'floor', ...PEERS];
  const rows: string[][] = [];
  for (const [workload, title] of Object.entries(WORKLOADS)) {
    const times = await inRounds(contenders, (name) =>
      inProcess('workers/resolve', workload, name),
    );
    const ours = times.get('interbubble')!;
    const fastest = Math.min(...PEERS.map((name) => times.get(name)!));
    const ratios = [ours / fastest, ours / times.get('floor')!].map((ratio) => ratio.toFixed(2));
    rows.push([title, ...ratios, ...[...times.values()].map(duration)]);
  }
  printTable(['work', '÷ fastest peer', '÷ floor', ...contenders], rows);
}

export async function hosts(): Promise<void> {
  const rows: string[][] = [];
  for (const host of ['Inversify', 'Awilix', 'tsyringe']) {
    const times = await inRounds(['export', 'own'], (supplier) =>
      inProcess('workers/host', host, supplier),
    );
    rows.push([
      host,
      (times.get('export')! / times.get('own')!).toFixed(2),
      ...[...times.values()].map(duration),
    ]);
  }
  printTable(['host', 'ratio', 'a built export', 'its own singleton'], rows);
}

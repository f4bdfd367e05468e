// Checks, once for each installed copy, that Inversify's internals do what this adapter relies on.
import { unsupported } from '@interbubble/contracts/adapter';
import { classOf, lifetimeOf, type InversifyContainer } from './dialect.js';
import { Overlay } from './overlay.js';

export const RANGE = '6, 7.2 or later, or 8';
const verified = new WeakSet<object>();

interface Probe {
  bind(id: string): {
    toDynamicValue(build: () => unknown): {
      inSingletonScope(): { onDeactivation(handler: () => unknown): void };
    };
  };
  get(id: string): unknown;
}

export function verify(container: InversifyContainer): void {
  const Container = classOf(container);
  if (verified.has(Container)) return;
  let works: boolean;
  try {
    works = behaves(new Container());
  } catch (error) {
    throw unsupported('Inversify', RANGE, error);
  }
  if (!works) throw unsupported('Inversify', RANGE);
  verified.add(Container);
}

function behaves(container: InversifyContainer): boolean {
  const events: string[] = [];
  const note = (event: string) => (): string => (events.push(event), event);
  const probe = container as unknown as Probe;
  probe
    .bind('probe')
    .toDynamicValue(note('unwatched'))
    .inSingletonScope()
    .onDeactivation(note('deactivated'));

  const overlay = new Overlay(container);
  const { dialect } = overlay;
  const [binding] = overlay.plainBindingsOf('probe');
  if (!binding || lifetimeOf(binding) !== 'singleton' || !dialect.builderOf(binding)) return false;
  overlay.install({ adjust: (found) => (note('found')(), found) });
  dialect.setBuilder(binding, note('built'));
  dialect.watchCache(binding, { missed: note('missed'), filled: note('filled') });

  probe.get('probe');
  probe.get('probe');
  Promise.resolve(dialect.deactivate(binding)).catch(() => {});
  const isKept = dialect.isCached(binding);
  dialect.forget(binding);
  const order = [...new Set(events)].join();
  const builds = events.filter((event) => event === 'built').length;
  return isKept && builds === 1 && order === 'found,missed,built,filled,deactivated';
}

// Starts a child after its parent, and ends it before.
import { Roster } from '@interbubble/contracts/internal';
import { HOOKS } from '../../kernel/hook-state.js';
import { assertRunning } from '../../kernel/hooks.js';
import { prepareAll, start, startAll } from '../../kernel/start.js';
import { AppState, atLast, type Family } from '../../kernel/state.js';
import { dispose, stop } from '../../kernel/stop.js';
import { outside } from '../../kernel/within.js';
import { buildLiveItems } from '../live/index.js';
import { finishJobs } from '../scopes/shutdown.js';
import { endOwnUnits, endParts } from './part.js';

export class Relatives implements Family {
  readonly #children = new Roster<AppState>();
  #leaveLists: (() => void) | undefined;
  #hasJoined = false;

  private constructor(private readonly app: AppState) {
    app.scopes = { ...app.scopes!, finishWork: () => finishJobs(app, this.#descendants()) };
    if (!app.parent) endParts(app);
  }

  static of(app: AppState): Relatives {
    return (app.family ??= new Relatives(app)) as Relatives;
  }

  adopt(child: AppState): void {
    const place = this.#children.join(child);
    Relatives.of(child);
    atLast(child.root, () => this.#children.leave(place));
    atLast(child.root, child.deadline.follow(this.app.deadline));
  }

  async start(own: () => Promise<void>, mayRetry: boolean): Promise<void> {
    const { app } = this;
    if (!app.parent) return own();
    await startParent(app.parent, mayRetry);
    assertRunning(app);
    await prepareAll(app);
    const join = await buildLiveItems(app);
    await own();
    assertRunning(app);
    if (this.#hasJoined) return;
    this.#hasJoined = true;
    this.#leaveLists = join();
  }

  async stop(): Promise<void> {
    for (const child of this.#latestFirst()) await outside(child, () => stop(child));
    const leaveLists = this.#leaveLists;
    this.#leaveLists = undefined;
    leaveLists?.();
  }

  async dispose(): Promise<void> {
    const { app } = this;
    const { failures } = HOOKS.of(app);
    for (const child of this.#latestFirst()) {
      if (!child.disposal) child.failure ??= app.failure;
      await dispose(child).catch(() => failures.push(...HOOKS.of(child).failures));
    }
    if (app.parent) await endOwnUnits(app);
  }

  #latestFirst(): AppState[] {
    return this.#children.all().reverse();
  }

  /** Each before its parent. */
  #descendants(): AppState[] {
    return this.#latestFirst().flatMap((child) => [...Relatives.of(child).#descendants(), child]);
  }
}

/** One of the parent's `start` hooks may be what is waiting for the child. */
function startParent(parent: AppState, mayRetry: boolean): Promise<void> | undefined {
  const { hasStarted, starting } = HOOKS.of(parent);
  if (hasStarted || starting) return undefined;
  return mayRetry ? startAll(parent, { mayRetry }) : start(parent);
}

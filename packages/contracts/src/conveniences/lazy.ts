import type { Id } from '../contract.js';
import { IS_LAZY, type DeferredView } from '../controls.js';
import type { ConstructDefinition, Definition, FactoryDefinition } from '../definition.js';
import { formatId, InterbubbleError, isInterbubbleError } from '../error.js';
import { disposerOf } from '../disposers.js';
import type { Wired } from '../wiring/facts.js';
import { standIn } from './stand-in.js';
import { builderOf, idsIn, rebuilt, refusal, type Build } from './support.js';

/**
 * Hands out a stand-in, and builds the service and its dependencies when that is first used. It
 * can break a cycle. The service must be an object, and cannot be a function.
 * @example lazy(construct(Reports, PdfReports, [Fonts]))
 */
export function lazy<Facts = unknown>(
  definition: Wired<FactoryDefinition | ConstructDefinition, Facts>,
): unknown extends Facts ? Definition : Wired<Definition, Facts>;
export function lazy(definition: FactoryDefinition | ConstructDefinition): Definition {
  const { kind } = Object(definition) as Definition;
  if (kind !== 'factory' && kind !== 'construct')
    return refusal('lazy() takes a factory() or a construct().');
  const build = builderOf(definition);
  if (!build) return definition;

  const { id, deps, dispose, start, stop, commit, rollback, afterCommit } = definition;
  const ownHandles = deps.filter(
    (dep) => typeof dep === 'object' && (dep?.perScope || dep?.current || dep?.live),
  );
  const builtFor = new WeakMap<object, () => object | undefined>();
  const closers = new WeakMap<object, () => unknown>();

  function create(view: DeferredView, ...handles: unknown[]): object {
    let state: 'waiting' | 'building' | 'closed' = 'waiting';
    let service: object | undefined;
    let passedOn = false;

    function real(): object {
      if (service) return service;
      if (state !== 'waiting') throw unusable(id, state);
      state = 'building';
      try {
        const services = deps.map((dep) => {
          if (typeof dep !== 'object') return view.get(dep);
          return ownHandles.includes(dep) ? handles[ownHandles.indexOf(dep)] : view;
        });
        const call = (): unknown => build!(...services);
        const built = view['~build'] ? view['~build'](call) : call();
        if (typeof built !== 'object' || !built)
          throw new Error('A lazy service must be an object. Remove lazy().');
        passedOn =
          services.includes(built) ||
          (!!disposerOf(built) && !!view['~isPassedOn']?.(built, services));
        return (service = built);
      } catch (error) {
        const reword = view['~reword'] ?? ((same: unknown): unknown => same);
        if (isInterbubbleError(error) && error.path) throw reword(error);
        const message = `Cannot build the lazy ${formatId(id)}: ${String((error as Error)?.message ?? error)}`;
        throw reword(
          new InterbubbleError('FACTORY_FAILED', message, { id, path: [id], cause: error }),
        );
      } finally {
        state = 'waiting';
      }
    }

    const proxy = standIn(real, () => !!service, build!.class);
    builtFor.set(proxy, () => service);
    closers.set(proxy, () => {
      state = 'closed';
      if (!service) return undefined;
      if (dispose) return dispose(service as never);
      return passedOn ? undefined : disposerOf(service)?.call(service);
    });
    return proxy;
  }

  const conditional = deps.filter((dep) => typeof dep === 'object' && dep?.conditional);
  const kept = [...ownHandles, ...conditional];
  const later = { deferred: idsIn(deps.filter((dep) => !kept.includes(dep))) };
  // A stand-in that nobody has used has nothing to stop, commit or roll back.
  const stopIfReal = (proxy: object): unknown => builtFor.get(proxy)!() && stop!(proxy as never);
  const ifReal =
    (hook: (service: never, ...rest: never[]) => unknown) =>
    (proxy: object, ...rest: never[]): unknown => {
      const service = builtFor.get(proxy)!();
      return service && hook(service as never, ...rest);
    };
  const changeReal: Build['changeReal'] = (change) => lazy(change(definition) as FactoryDefinition);
  return {
    ...rebuilt(
      definition,
      [later, ...kept],
      Object.assign(create as Build, { changeReal, [IS_LAZY]: true }),
    ),
    ...(typeof stop === 'function' && !start && { stop: stopIfReal }),
    ...(typeof commit === 'function' && { commit: ifReal(commit) }),
    ...(typeof rollback === 'function' && { rollback: ifReal(rollback) }),
    ...(typeof afterCommit === 'function' && { afterCommit: ifReal(afterCommit) }),
    // A transient is kept for disposal only if its definition asks for that.
    ...((dispose || definition.lifetime !== 'transient') && {
      dispose: (proxy: object) => closers.get(proxy)!(),
    }),
  } as Definition;
}

function unusable(id: Id, state: 'building' | 'closed'): InterbubbleError {
  const name = `The lazy ${formatId(id)}`;
  return state === 'closed'
    ? new InterbubbleError(
        'DISPOSED',
        `${name} was first used after its disposal.\nFinish the work before disposing.`,
        { id, path: [id] },
      )
    : new InterbubbleError(
        'CYCLE',
        `${name} was used while it was being built.\nIn a cycle, keep the stand-in and use it only after construction.`,
        { id, path: [id, id] },
      );
}

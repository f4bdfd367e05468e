import {
  formatId,
  InterbubbleError,
  type ErrorCode,
  type Id,
  type Problem,
  type ServiceProvider,
} from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import {
  CONFIG_ID,
  CONFIG_KEYS,
  DEFINING_SECTIONS,
  DEPENDENCY_KEYS,
  LIFECYCLE_KEYS,
  TAG_KEYS,
  unknownKey,
  type ConfigDelegator,
  type ConfigLifecycle,
  type ConfigTag,
  type ModuleConfig,
  type Section,
} from './config.js';
import { definitionsOf, idleSettings, RESERVED, SHADOWED, type Entry, type Plan } from './plan.js';

type Fault = (text: string, id?: Id, code?: ErrorCode) => void;

const isFunction = (given: unknown): boolean => typeof given === 'function';
const isRecord = (given: unknown): given is Record<string | symbol, unknown> =>
  typeof given === 'object' && !!given && !Array.isArray(given);

const isTag = (given: unknown): boolean =>
  isId(given) ||
  (isRecord(given) && isId(given.id) && Object.keys(given).every((key) => TAG_KEYS.includes(key)));

const EXPECTED: Record<Section, [test: (given: unknown) => boolean, expected: string]> = {
  services: [() => true, ''],
  invokables: [isFunction, 'a class'],
  autowires: [isFunction, 'a class'],
  factories: [isFunction, 'a function'],
  resources: [isFunction, 'a function'],
  aliases: [isId, 'an id'],
  tags: [
    (given) => Array.isArray(given) && [...given].every(isTag),
    'a list of ids, or of { id, priority }',
  ],
  delegators: [
    (given) => Array.isArray(given) && [...given].every(isFunction),
    'a list of functions',
  ],
  shared: [(given) => typeof given === 'boolean', 'true or false'],
  lifecycle: [
    (given) => isRecord(given) && Object.keys(given).every((key) => LIFECYCLE_KEYS.includes(key)),
    `{ ${LIFECYCLE_KEYS.join(', ')} }`,
  ],
};

/**
 * A module from declarative config. `compose` reports all that is wrong in it.
 * @example fromConfig({ name: 'acme/mail', exports: ['mailer'], dependencies: { invokables: { mailer: Mailer } } })
 */
export function fromConfig(config: ModuleConfig): ServiceProvider {
  if (!isRecord(config as unknown)) {
    throw new InterbubbleError('INVALID_MODULE', 'fromConfig() needs { name, dependencies }.');
  }
  const { name, requires, imports, exports } = config;
  const problems: Problem[] = [];
  const fault: Fault = (text, id, code = 'INVALID_MODULE') =>
    problems.push({
      code,
      message: `In the config of ${formatId(name)}, ${text}`,
      id,
      module: name,
    });

  const localOf = (link: unknown): unknown => (isRecord(link) ? (link.local ?? link.id) : link);
  if (Array.isArray(imports) && imports.map(localOf).includes(CONFIG_ID))
    fault(SHADOWED, CONFIG_ID);
  const plan = planOf(config, fault);
  for (const { id, message } of idleSettings(plan)) fault(message, id, 'MISSING_TARGET');
  const provider: ServiceProvider = {
    name,
    ...(requires !== undefined && { requires }),
    imports,
    exports,
    services: definitionsOf(plan),
  };
  if (!problems.length) return provider;
  // This field is how any copy of core hears of problems that were found before `compose`.
  return Object.assign(provider, {
    '~mounted': { replaces: [], overridden: [], hidden: [], problems },
  });
}

function planOf(config: ModuleConfig, fault: Fault): Plan {
  function record(
    given: unknown,
    place: string,
    keys?: string[],
  ): Record<string | symbol, unknown> {
    if (given !== undefined && !isRecord(given)) fault(`${place} must be an object.`);
    if (!isRecord(given)) return {};
    for (const key of keys ? Object.keys(given) : []) {
      if (!keys!.includes(key)) fault(`${place} ${unknownKey(key, keys!)}`);
    }
    return given;
  }
  record(config, 'the top level', CONFIG_KEYS);
  const dependencies = record(config.dependencies, 'dependencies', DEPENDENCY_KEYS);

  const malformed = new Set<unknown>();
  function read<T>(section: Section): Map<Id, T> {
    const given = record(dependencies[section], section);
    const pairs = (
      given instanceof Map ? [...given] : Reflect.ownKeys(given).map((key) => [key, given[key]])
    ) as [Id, T][];
    const [test, expected] = EXPECTED[section];
    return new Map(
      pairs.filter(([id, item]) => {
        if (isId(id) && test(item)) return true;
        const what = isId(id) ? `must be ${expected}` : 'has no id for its key';
        const hint = id === undefined || item === undefined ? '\nLook for a circular import.' : '';
        fault(`${section}[${formatId(id)}] ${what}.${hint}`, isId(id) ? id : undefined);
        if (isId(id) && DEFINING_SECTIONS.some((defining) => defining === section))
          malformed.add(id);
        return false;
      }),
    );
  }

  const entries = new Map<Id, Entry>();
  for (const section of DEFINING_SECTIONS) {
    for (const [id, source] of read(section)) {
      const other = entries.get(id)?.section;
      if (id === CONFIG_ID) fault(RESERVED, id);
      else if (other) fault(`${formatId(id)} is in both ${other} and ${section}.\nKeep one.`, id);
      else entries.set(id, { section, source });
    }
  }
  // A blank spares the users of a malformed entry a second report.
  for (const id of malformed as Set<Id>) {
    if (!entries.has(id)) entries.set(id, { section: 'factories', source: () => undefined });
  }
  const { sharedByDefault = true } = dependencies;
  if (typeof sharedByDefault !== 'boolean') fault('sharedByDefault must be true or false.');
  return {
    parameters: record(config.parameters, 'parameters'),
    entries,
    delegators: read<readonly ConfigDelegator[]>('delegators'),
    shared: read<boolean>('shared'),
    lifecycle: read<ConfigLifecycle>('lifecycle'),
    tags: read<readonly ConfigTag[]>('tags'),
    sharedByDefault: !!sharedByDefault,
  };
}

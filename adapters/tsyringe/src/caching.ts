// tsyringe's caching factories are bare closures, and to import the library for a sample would need the
// Reflect polyfill to load first. So a factory's text is read for what it does, in any minifier's words.
// `link.ts` refuses a factory that is not recognised here, and then turns out to keep a scope's services.

export type Caching = 'once' | 'per container';

const KEYWORDS = new Set('function if else return undefined void null let var const'.split(' '));
/** What Istanbul adds to each statement and branch. */
const COUNTERS = /[\w$]+(?:\(\))?\.[sfb](?:\[\d+\])+\+\+[;,]?/g;
const known = new WeakMap<object, Caching | undefined>();

export function cachingOf(factory: object): Caching | undefined {
  if (!known.has(factory)) known.set(factory, read(String(factory)));
  return known.get(factory);
}

function read(source: string): Caching | undefined {
  if (source.length > 2000) return undefined;
  const text = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').replace(COUNTERS, '');
  const words = text.match(/[A-Za-z_$][\w$]*/g) ?? [];
  const names = new Set(words.filter((word) => !KEYWORDS.has(word)));
  const [container] = names;
  const dense = text.replace(/\s/g, '');
  const buildsOnMiss = /==|\?\?/.test(dense) && dense.includes(`(${container})`);
  if (!buildsOnMiss) return undefined;
  // The container, the instance and the function that builds it.
  if (names.size === 3 && /[^=]=[\w$]+\([\w$]+\)/.test(dense) && !dense.includes('.'))
    return 'once';
  const usesMap = dense.includes(`.get(${container})`) && dense.includes(`.set(${container},`);
  return usesMap && names.size === 6 ? 'per container' : undefined;
}

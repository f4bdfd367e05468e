import { MAX_DEPTH, MAX_INTERPOLATED, refusal, type Place, type Tree } from './tree.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const VARIABLE = /^env(?:\.(number|boolean))?:([A-Za-z_]\w*)(?::-(.*))?$/s;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const MAX_LEVELS = 8 * MAX_DEPTH;

/** Turns trees into plain values, filling in `${parameter}` and `${env:NAME:-default}`. */
export class Interpolator {
  readonly #done = new Map<Tree, unknown>();
  /** The trees that are being worked on, with the names that they were asked for by. */
  readonly #open = new Map<Tree, string | undefined>();
  #levels = 0;
  #produced = 0;

  constructor(
    private readonly parameters: Map<string, Tree>,
    private readonly environment: Environment,
  ) {}

  valueOf(tree: Tree, name?: string): unknown {
    if (this.#done.has(tree)) return this.#done.get(tree);
    if (this.#open.has(tree)) {
      const open = [...this.#open];
      const cycle = open
        .slice(open.findIndex(([step]) => step === tree) + 1)
        .map(([, step]) => step);
      const names = [name, ...cycle, name].filter(Boolean).join(' -> ');
      throw refusal(
        open.at(-1)![0],
        `parameters form a cycle: ${names}.\nGive one a value of its own.`,
        'CYCLE',
      );
    }
    this.#open.set(tree, name);
    const value = this.#deeper(tree, () => this.#convert(tree));
    this.#open.delete(tree);
    this.#done.set(tree, value);
    return value;
  }

  /** A text that is one placeholder and no more keeps the type of its value. */
  fill(text: string, place: Place): unknown {
    const parts: unknown[] = [];
    const signs = /\$+\{?/g;
    let end = 0;
    for (let sign; (sign = signs.exec(text));) {
      if (!sign[0].endsWith('{')) continue;
      // Before a brace, each pair of dollar signs is one that means nothing.
      const dollars = sign[0].length - 1;
      const literal =
        text.slice(end, sign.index) + '$'.repeat(dollars >> 1) + (dollars % 2 ? '' : '{');
      if (literal) parts.push(literal);
      end = signs.lastIndex;
      if (dollars % 2 === 0) continue;
      const body = text.slice(end, closingBrace(text, end, place));
      parts.push(this.#deeper(place, () => this.#placeholder(body, place)));
      end = signs.lastIndex = end + body.length + 1;
    }
    if (end < text.length) parts.push(text.slice(end));
    if (parts.length === 1) return parts[0];

    for (const part of parts) {
      if (typeof part === 'object') {
        throw refusal(
          place,
          'a map, a list or null cannot be part of a text.\nName a string, number or boolean.',
        );
      }
      if ((this.#produced += String(part).length) > MAX_INTERPOLATED) {
        throw refusal(
          place,
          `interpolation makes over ${MAX_INTERPOLATED} characters.`,
          'LIMIT_EXCEEDED',
        );
      }
    }
    return parts.join('');
  }

  #deeper(place: Place, work: () => unknown): unknown {
    if (++this.#levels > MAX_LEVELS) {
      throw refusal(place, 'the chain of parameters is too long.\nShorten it.', 'LIMIT_EXCEEDED');
    }
    const value = work();
    this.#levels--;
    return value;
  }

  #convert(tree: Tree): unknown {
    const { value } = tree;
    if (typeof value === 'string') return this.fill(value, tree);
    if (Array.isArray(value)) return value.map((item) => this.valueOf(item));
    if (!(value instanceof Map)) return value;
    // `fromEntries` defines its keys, so `__proto__` is one like any other.
    return Object.fromEntries([...value].map(([key, item]) => [key, this.valueOf(item)]));
  }

  #placeholder(body: string, place: Place): unknown {
    if (!/^env(\.\w+)?:/.test(body)) return this.#parameter(body, place);
    const [, type, name, fallback] = VARIABLE.exec(body) ?? [];
    if (!name) {
      throw refusal(
        place,
        'a variable is written ${env:NAME} or ${env:NAME:-default}; env.number and env.boolean convert it.',
      );
    }
    const text = Object.hasOwn(this.environment, name) ? this.environment[name] : undefined;
    const value = !text && fallback !== undefined ? this.fill(fallback, place) : text;
    if (value === undefined) {
      throw refusal(
        place,
        `the environment variable ${name} is not set.\nSet it, or write \${env:${name}:-default}.`,
      );
    }
    if (!type || typeof value === type) return value;
    if (type === 'number' && NUMBER.test(String(value))) return Number(value);
    if (type === 'boolean' && /^(true|false|1|0)$/i.test(String(value)))
      return /^[t1]/i.test(String(value));
    const expected = type === 'number' ? 'a number' : 'true, false, 1 or 0';
    throw refusal(
      place,
      `the ${text ? 'value' : 'default'} of the environment variable ${name} is not ${expected}.`,
    );
  }

  #parameter(name: string, place: Place): unknown {
    // Only the part that is asked for is worked out, so that a value can name its siblings.
    let tree: Tree = { ...place, value: this.parameters };
    let rest: string | undefined = name;
    while (rest !== undefined && typeof tree.value === 'object' && tree.value) {
      const { value } = tree;
      const [key, next] = firstKey(rest, (whole) => value instanceof Map && value.has(whole));
      const inner = value instanceof Map ? value.get(key) : /^\d+$/.test(key) && value[Number(key)];
      if (!inner) throw noParameter(name, place);
      [tree, rest] = [inner, next];
    }
    let found = this.valueOf(tree, name);
    while (rest !== undefined) {
      const has = (key: string): boolean =>
        typeof found === 'object' && !!found && Object.hasOwn(found, key);
      const [key, next] = firstKey(rest, has);
      if (!has(key)) throw noParameter(name, place);
      [found, rest] = [(found as Record<string, unknown>)[key], next];
    }
    return found;
  }
}

/** A key may itself hold dots, and then it wins. */
function firstKey(path: string, has: (key: string) => boolean): [string, string | undefined] {
  const dot = has(path) ? -1 : path.indexOf('.');
  return dot < 0 ? [path, undefined] : [path.slice(0, dot), path.slice(dot + 1)];
}

function noParameter(name: string, place: Place): Error {
  // What does not look like a name may be a piece of a password.
  const shown = /^[\p{L}\p{N}_./-]{1,80}$/u.test(name) ? JSON.stringify(name) : 'of this name';
  return refusal(
    place,
    `there is no parameter ${shown}.\nDefine it, write \${env:NAME} for a variable, or $\${ for plain text.`,
  );
}

function closingBrace(text: string, start: number, place: Place): number {
  for (let index = start, depth = 1; index < text.length; index++) {
    if (text[index] === '{' && ++depth > MAX_DEPTH) {
      throw refusal(place, `placeholders nest deeper than ${MAX_DEPTH} levels.`, 'LIMIT_EXCEEDED');
    }
    if (text[index] === '}' && --depth === 0) return index;
  }
  throw refusal(place, 'a ${ is not closed.\nAdd the }, or write $${ for plain text.');
}

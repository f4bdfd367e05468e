// The fixtures are the public types of each release. They never change, whatever api/ says.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repo, run } from '../support/processes';

const fixtures = join(import.meta.dirname, 'fixtures');

/** A program that compiles only if today's entry point can stand in for the released one. */
function comparison(entry, declarations) {
  const lines = [
    `import * as today from '@interbubble/${entry.replace('-', '/')}';`,
    `import type * as released from './${entry}.js';`,
  ];
  for (const [, name] of declarations.matchAll(/^export (?:function|const|class) (\w+)/gm)) {
    const type = HELD_BY_PROGRAMS.includes(name) ? 'unknown' : `typeof released.${name}`;
    lines.push(`export const value${lines.length}: ${type} = today.${name};`);
  }
  const types = declarations.matchAll(/^export (?:interface|type) (\w+)(?:<(\w+)(.*))?/gm);
  for (const [, name, generic] of types) {
    if (HELD_BY_PROGRAMS.includes(name)) continue;
    const type = name + (generic ? (TYPE_ARGUMENTS[name] ?? '<string>') : '');
    // A program may both make a value of a type and read one.
    if (!ONLY_READ.includes(name))
      lines.push(`export const make${name} = (old: released.${type}): today.${type} => old;`);
    lines.push(`export const read${name} = (now: today.${type}): released.${type} => now;`);
  }
  return lines.join('\n');
}

// A program gets an app and its scopes from us, so these may gain methods.
const GAINED_METHODS = `
import type * as today from '@interbubble/core';
export interface App extends Pick<today.App, 'run'> {}
export interface Scope extends Pick<today.Scope, 'enter' | 'hold' | 'commit'> {}
`;
/** A new feature may bring a code of its own. */
const withNewCodes = (text) =>
  text.replace(/type ErrorCode =\s*\|?/, "type ErrorCode = 'ABANDONED' |");
/** Only `compose` makes one, and the compiler cannot compare its two generic `run`s. */
const ONLY_READ = ['TypedApp'];
// The compiler cannot compare two copies of a conditional type, so the release's programs hold these.
const HELD_BY_PROGRAMS = [
  'alias',
  'compose',
  'construct',
  'contribute',
  'extend',
  'autowire',
  'lazy',
  'value',
  'defineModule',
  'env',
  'factory',
  'inflect',
  'injected',
  'mount',
  'resource',
  'serviceView',
  'template',
  'wildcard',
  'cradleOf',
  'optional',
  'InScope',
  'effectId',
  'effectTag',
  'toLayer',
];
const TYPE_ARGUMENTS = {
  Callback: '<[today.Token<number>], string>',
  Cradle: "<['name']>",
  PerScope: "<['name']>",
  NamedToken: "<number, 'name'>",
  Requires: "<'name', { imports: 'a' }>",
  WithScopeOptions: '<Request>',
  InterbubbleOptions: '<any>',
  RouteGroupOptions: '<any>',
  Wired: '<today.ValueDefinition, string>',
  ...Object.fromEntries(
    ['Adds', 'Defines', 'Exports', 'Extends', 'Imports', 'MayUse', 'Module'].map((name) => [
      name,
      "<'name', number>",
    ]),
  ),
};

async function compare(release, edit = (_entry, text) => text) {
  const scratch = join(import.meta.dirname, '.scratch');
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch);
  cpSync(join(fixtures, release, 'types'), scratch, { recursive: true });
  for (const file of readdirSync(scratch).filter((name) => name.endsWith('.d.ts'))) {
    const entry = file.replace('.d.ts', '');
    const declarations = withNewCodes(edit(entry, readFileSync(join(scratch, file), 'utf8')));
    writeFileSync(join(scratch, file), declarations + (entry === 'core' ? GAINED_METHODS : ''));
    writeFileSync(join(scratch, `${entry}.check.ts`), comparison(entry, declarations));
  }
  cpSync(join(fixtures, release, 'programs'), scratch, { recursive: true });
  const compilerOptions = { noEmit: true, composite: false, tsBuildInfoFile: null };
  writeFileSync(
    join(scratch, 'tsconfig.json'),
    JSON.stringify({
      extends: join(repo, 'tsconfig.base.json'),
      compilerOptions: { ...compilerOptions, rootDir: repo, types: ['node'] },
    }),
  );
  const tsc = join(repo, 'node_modules/typescript/bin/tsc');
  const { stdout } = await run(process.execPath, [tsc, '-p', scratch]);
  // A later release may accept what an earlier one refused.
  return stdout.replace(/^.*error TS2578.*\n/gm, '');
}

test.each(readdirSync(fixtures))('the types of %s still hold', async (release) => {
  expect(await compare(release)).toBe('');
});

test('a lost function, a lost member and a narrowed option would each be noticed', async () => {
  const planted = (entry, text) =>
    entry !== 'core'
      ? text
      : text
          .replace('export function compose', 'export function lost(): void;\n$&')
          .replace('createScope(options', 'restart(): void;\n$&')
          .replace('readonly name?: string;', 'readonly name?: string | number;');
  const report = await compare('b0caec7', planted);
  for (const word of ["'lost'", "'restart'", 'MountOptions']) expect(report).toContain(word);
});

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@interbubble/core';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { repo, run } from '../support/processes';
import { appPlan, certain, composeOf, mistakes } from './random-apps';

const here = import.meta.dirname;
const compilers = {
  newest: join(repo, 'node_modules/typescript'),
  '5.4': join(repo, 'test/node_modules/typescript54'),
};
const compile = async (compiler, folder) =>
  (await run(process.execPath, [join(compilers[compiler], 'bin/tsc'), '-p', '.'], { cwd: folder }))
    .stdout;

/** A project on the built packages, as a user's is. */
function project(name, files, options = {}) {
  const folder = join(here, '.scratch', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const paths = {
    '@interbubble/*': ['packages', 'adapters'].map((group) =>
      join(repo, group, '*/dist/index.d.ts'),
    ),
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    paths,
    ...options,
  };
  for (const [file, text] of Object.entries({
    ...files,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  }))
    writeFileSync(join(folder, file), text);
  return folder;
}

const HELPERS = 'compose, contribute, defineModule, extend, factory, mount, token, value';
const HOST =
  'const hostWith = (...ids: unknown[]) => ({ has: (id: unknown) => ids.includes(id), get: () => undefined as never });';

function composes(call) {
  const { code } = transformSync(`${HOST} return ${call}`, { loader: 'ts' });
  try {
    return !!new Function(`{ ${HELPERS} }`, code)(core);
  } catch (error) {
    if (error.code !== 'INVALID_COMPOSITION') throw error;
    return false;
  }
}

describe.each(Object.keys(compilers))('on TypeScript %s', (compiler) => {
  const plans = fc.sample(appPlan, {
    seed: Number(process.env.SEED ?? 20261223),
    numRuns: Number(process.env.RUNS ?? 600),
  });
  const sound = plans.filter((plan) => composes(composeOf(plan)));
  const programOf = (calls) => ({
    'apps.ts': [`import { ${HELPERS} } from '@interbubble/core'; ${HOST}`, ...calls].join(';\n'),
  });

  test('whatever compose accepts, compiles', async () => {
    expect(sound.length).toBeGreaterThan(50);
    expect(
      await compile(compiler, project('sound', programOf(sound.map((plan) => composeOf(plan))))),
    ).toBe('');
  }, 300_000);

  test('each planted mistake is an error that names its id', async () => {
    const planted = sound
      .slice(0, 8)
      .flatMap((plan) =>
        Object.entries(mistakes).map(([kind, plant]) => ({ kind, call: plant(certain(plan)) })),
      );
    const report = await compile(
      compiler,
      project('planted', programOf(planted.map(({ call }) => call))),
    );
    const errors = report.split(/^apps\.ts\(/m);
    const isCaught = (line) =>
      errors.some((error) => error.startsWith(`${line},`) && /Property '"[^"]*'idX'/.test(error));
    expect(planted.filter((_, index) => !isCaught(index + 2))).toEqual([]);
  }, 300_000);

  test("a vendor's module is checked through its .d.ts, where its type is short", async () => {
    const vendor = project(
      'vendor',
      {},
      { noEmit: false, declaration: true, emitDeclarationOnly: true },
    );
    cpSync(join(here, 'mistakes/vendors.ts'), join(vendor, 'vendors.ts'));
    expect(await compile(compiler, vendor)).toBe('');
    const declarations = readFileSync(join(vendor, 'vendors.d.ts'), 'utf8');
    const type = /const mail: ([^]*);/
      .exec(declarations)[1]
      .replace(/import\("[^"]*"\)\./g, '')
      .replace(/\s+/g, ' ');
    expect(type).toBe(
      'Module<"acme/mail", Imports<"log", (text: string) => void> | Exports<"acme/mailer", { send(): void; }, "plain">>',
    );

    const user = project('user', {
      'vendors.d.ts': declarations,
      'app.ts': readFileSync(join(here, 'mistakes/missing-import.ts'), 'utf8'),
    });
    expect(await compile(compiler, user)).toContain("It imports 'log', which nothing supplies.");
  });

  test("without noImplicitAny, a factory's parameters are still inferred", async () => {
    const source = `import { factory, token } from '@interbubble/core';
      factory('a', [token<number>('n'), 'untyped'], (n, other: string) => n.length + other.length);`;
    expect(
      await compile(compiler, project('lax', { 'app.ts': source }, { strict: false })),
    ).toMatch(/^[^\n]*'length' does not exist on type 'number'.\n$/);
  });
});

test('the error for each mistake reads as its file says', async () => {
  const folder = join(here, 'mistakes');
  const lines = (await compile('newest', folder)).split(/^(?=\S)/m);
  for (const file of readdirSync(folder).filter(
    (one) => one.endsWith('.ts') && one !== 'vendors.ts',
  )) {
    const text = lines.filter((line) => line.startsWith(file)).join('');
    // The fix comes first or, where the compiler insists, after the argument's own type.
    expect(text.split('\n', 1)[0]).toMatch(
      /error TS\d+: (Property '"|.{0,120}'\{ "|.*TokenThatNeedsItsName)/,
    );
    await expect(text).toMatchFileSnapshot(join(folder, file.replace(/ts$/, 'txt')));
  }
});

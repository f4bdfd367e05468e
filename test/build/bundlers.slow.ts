// The build plugin in the bundlers that are too large for each install.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { install, newProject, outside } from '../packaging/support';
import { LIBRARY, PRINTED, programOf, sources } from './support';

const interbubble = createRequire(import.meta.url)('@interbubble/unplugin').default;
const cwd = newProject(outside());
const load = (name) => createRequire(join(cwd, 'package.json'))(name);
const { folder, save, run } = sources();
beforeAll(() =>
  install(cwd, 'rollup@4', '@rollup/plugin-node-resolve@16', 'rolldown@1.4', 'vite@7', 'webpack@5'),
);

const codeOf = async (bundle) => (await (await bundle).generate({ format: 'es' })).output[0].code;
const bundlers = {
  rollup: (input, plugins) =>
    codeOf(
      load('rollup').rollup({
        input,
        plugins: [...plugins, load('@rollup/plugin-node-resolve').nodeResolve()],
      }),
    ),
  rolldown: (input, plugins) =>
    codeOf(load('rolldown').rolldown({ input, plugins, tsconfig: false })),
  async vite(entry, plugins) {
    const build = { write: false, lib: { entry, formats: ['es'] } };
    return (
      await load('vite').build({
        root: folder,
        configFile: false,
        logLevel: 'silent',
        plugins,
        build,
      })
    )[0].output[0].code;
  },
  async webpack(entry, plugins) {
    const stats = await new Promise((done, fail) =>
      load('webpack')(
        { entry, plugins, mode: 'production', output: { path: cwd } },
        (error, result) => (error ? fail(error) : done(result)),
      ),
    );
    if (stats.hasErrors()) throw new Error(stats.toString());
    return readFileSync(join(cwd, 'main.js'), 'utf8');
  },
};

describe.each(Object.entries(bundlers))('%s', (name, bundle) => {
  test('leaves out more than half, and the library works', async () => {
    const from = save(LIBRARY);
    const program = save(programOf(from));
    const [whole, slim] = [
      await bundle(program, []),
      await bundle(program, [interbubble[name]({ from })]),
    ];
    expect([await run(whole), await run(slim)]).toEqual([PRINTED, PRINTED]);
    expect(slim.length).toBeLessThan(whole.length / 2);
  });

  test('fails for wrong wiring', async () => {
    const from = save(LIBRARY.replace("['socket']", "['sockte']"));
    await expect(bundle(save(programOf(from)), [interbubble[name]({ from })])).rejects.toThrow(
      'sockte',
    );
  });
});

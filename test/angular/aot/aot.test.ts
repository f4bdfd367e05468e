import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import linker from '@angular/compiler-cli/linker/babel';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { browserTest, openScript } from '../../support/browser';
import { output, repo } from '../../support/processes';

const compilerCli = createRequire(import.meta.url).resolve('@angular/compiler-cli/package.json');
const babel = createRequire(compilerCli)('@babel/core');

// Angular's packages are published half compiled, and its own build finishes them in this way.
const link = {
  name: 'link',
  setup(bundler) {
    bundler.onLoad(
      { filter: /@angular[\\/](common|platform-browser|router)[\\/]/ },
      async ({ path }) => {
        const options = {
          filename: path,
          plugins: [linker],
          configFile: false,
          babelrc: false,
          compact: false,
        };
        return { contents: (await babel.transformAsync(readFileSync(path, 'utf8'), options)).code };
      },
    );
  },
};

browserTest(
  'an ahead-of-time build of Angular runs in Chromium, with no compiler',
  async () => {
    await output(join(repo, 'test/node_modules/.bin/ngc'), [
      '-p',
      join(import.meta.dirname, 'tsconfig.json'),
    ]);
    const { outputFiles, metafile } = await build({
      entryPoints: [join(import.meta.dirname, '.scratch/app.js')],
      define: { ngDevMode: 'false', ngJitMode: 'false', ngServerMode: 'false' },
      plugins: [link],
      format: 'esm',
      ...{ bundle: true, minify: true, metafile: true, write: false },
    });
    expect(
      Object.keys(metafile.inputs).filter((path) => path.includes('@angular/compiler/')),
    ).toEqual([]);

    const { page, errors } = await openScript(
      '<base href="/"><title>ended:</title><app-root></app-root>',
      outputFiles[0].text,
    );
    expect(await page.textContent('h1')).toBe('Hello Ann, from the database; private: true');
    await page.click('a');
    // Angular adds the element a moment before it fills it.
    await expect
      .poll(() => page.textContent('p'), { timeout: 10_000 })
      .toBe('Orders in the database');
    await page.keyboard.press('x');
    // The first cache is the application's own.
    await expect.poll(() => page.title()).toBe('ended: cache orders greeter cache db');
    expect(errors).toEqual([]);
  },
  180_000,
);

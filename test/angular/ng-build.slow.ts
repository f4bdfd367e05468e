// Real production builds, in which tokens have no names, run in Chromium.
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, onTestFinished } from 'vitest';
import { env, install, newProject, outside } from '../packaging/support';
import { browserTest, openPage } from '../support/browser';
import { output, repo } from '../support/processes';

const cwd = newProject(outside());
const write = (name, content) =>
  writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));

beforeAll(async () => {
  await output('npm', ['--prefix', repo, 'run', 'pack', '--', 'vendor', 'angular'], { cwd, env });
  const ours = readdirSync(join(cwd, 'vendor')).map((file) => `./vendor/${file}`);
  const angular = [
    'build',
    'cli',
    'common',
    'compiler',
    'compiler-cli',
    'core',
    'platform-browser',
  ].map((name) => `@angular/${name}@21`);
  await install(cwd, ...ours, ...angular, 'rxjs@7', 'tslib@2', 'typescript@5.9');
  const options = {
    browser: 'main.ts',
    index: 'index.html',
    tsConfig: 'tsconfig.json',
    outputPath: 'dist',
    optimization: true,
  };
  const build = { builder: '@angular/build:application', options };
  write('angular.json', {
    version: 1,
    cli: { analytics: false },
    projects: { app: { projectType: 'application', root: '', architect: { build } } },
  });
  write('tsconfig.json', {
    compilerOptions: { strict: true, target: 'es2022', module: 'preserve', skipLibCheck: true },
    files: ['main.ts'],
  });
  write('index.html', '<base href="/"><link rel="icon" href="data:,"><app-root></app-root>');
});

/** Builds a page that shows `text`, and gives what it showed and the size of its script. */
async function built(name, { head = '', text, providers = '' }) {
  write(
    'main.ts',
    `import { Component, inject, signal } from '@angular/core';
    import { bootstrapApplication } from '@angular/platform-browser';
    ${head}
    @Component({ selector: 'app-root', template: '@if (text()) { <h1>{{ text() }}</h1> }' })
    export class Root {
      readonly text = signal('');
      constructor() { void Promise.resolve(${text}).then(this.text.set); }
    }
    void bootstrapApplication(Root, { providers: [${providers}] });`,
  );
  const printed = await output(join(cwd, 'node_modules/.bin/ng'), ['build'], {
    cwd,
    env: { ...env, NG_CLI_ANALYTICS: 'false', CI: '1' },
  });
  expect(printed).not.toMatch(/warning/i);
  const read = (file) => readFileSync(join(cwd, 'dist/browser', file));
  const server = createServer(({ url, method, headers }, response) => {
    if (method === 'POST') return response.end(JSON.stringify(headers['x-xsrf-token'] ?? 'none'));
    const type = url === '/' ? 'text/html' : 'text/javascript';
    response
      .writeHead(200, { 'content-type': type, 'set-cookie': 'XSRF-TOKEN=sesame' })
      .end(read(url === '/' ? 'index.html' : 'main.js'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const { page, errors } = await openPage(`http://127.0.0.1:${server.address().port}/`);
  const shown = await page.textContent('h1', { timeout: 5000 }).catch(() => undefined);
  expect(errors).toEqual([]);
  const script = read('main.js');
  console.log(`${name}: ${script.length} bytes, ${gzipSync(script).length} gzipped`);
  return { shown, script };
}

const GREETINGS = `
  import { defineModule, token, value } from '@interbubble/core';
  const Greeting = token<string>()('greeting');
  const greetings = defineModule({ name: 'greetings', exports: [Greeting], services: [value(Greeting, 'Hello')] });`;

const LIBRARY = `
  import { construct, defineLibrary, defineModule } from '@interbubble/core';
  class Greeter { readonly text = 'Hello'; }
  const module = defineModule({ name: 'greetings', exports: [Greeter], services: [construct(Greeter, Greeter, [])] });
  const provideGreetings = toAngular(defineLibrary({ module, expose: { greeter: Greeter } }));`;

browserTest(
  'hello world gains the adapter, and none of the rest of @angular/core',
  async () => {
    const alone = await built('alone', { text: `'Hello'` });
    const ours = await built('provideInterbubble', {
      head: `import { angularToken, provideInterbubble } from '@interbubble/angular'; ${GREETINGS}`,
      text: 'inject(angularToken(Greeting))',
      providers: 'provideInterbubble({ modules: [greetings] })',
    });
    const library = await built('toAngular', {
      head: `import { toAngular } from '@interbubble/angular'; ${LIBRARY}`,
      text: 'inject(Greeter).text',
      providers: 'provideGreetings()',
    });
    expect([alone, ours, library].map(({ shown }) => shown)).toEqual(['Hello', 'Hello', 'Hello']);
    expect(String(library.script)).not.toContain('needs itself');
    expect(String(ours.script)).not.toContain('reflectComponentType');
    // Core and the adapter are about 100 kB. All of @angular/core would add over 200 kB more.
    expect(ours.script.length - alone.script.length).toBeLessThan(130_000);
  },
  300_000,
);

browserTest(
  "a bubble's HttpClient sends the XSRF header, in the application and outside it",
  async () => {
    const { shown } = await built('HttpClient in bubbles', {
      head: `
        import { HttpClient, provideHttpClient } from '@angular/common/http';
        import { fromAngular, provideInterbubble } from '@interbubble/angular';
        import { compose } from '@interbubble/core';
        import { firstValueFrom } from 'rxjs';
        const modules = [{ name: 'api', exports: [HttpClient], container: fromAngular([provideHttpClient()]) }];
        const post = (http: HttpClient) => firstValueFrom(http.post<string>('/orders', {}));`,
      text: `Promise.all([inject(HttpClient), compose({ modules }).get(HttpClient)].map(post)).then(String)`,
      providers: 'provideInterbubble({ modules })',
    });
    expect(shown).toBe('sesame,sesame');
  },
  300_000,
);

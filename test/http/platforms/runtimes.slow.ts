// The same program on Bun, on Deno, in workerd and in a built Next.js app.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Tokens } from '../../../examples/wrappers/src/jwt';
import { env, install, newProject, outside, pinned } from '../../packaging/support';
import { output, repo } from '../../support/processes';
import { checkPlatform } from './checks';

const cwd = newProject(outside());
const offline = { ...env, NEXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
const bin = (command) => join(cwd, 'node_modules/.bin', command);

function write(path, code) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), code);
}

beforeAll(async () => {
  await output('npm', ['--prefix', repo, 'run', 'pack', '--', 'vendor', 'http'], { cwd, env });
  const ours = readdirSync(join(cwd, 'vendor')).map((file) => `./vendor/${file}`);
  // The last Miniflare that runs on Node 20.
  const platforms = [
    'bun@1',
    'deno@2',
    'miniflare@4.20260415.0',
    'next@16',
    'react@19',
    'react-dom@19',
  ];
  await install(cwd, ...ours, ...pinned('hono'), ...platforms);
  cpSync(join(import.meta.dirname, 'program.js'), join(cwd, 'program.js'));
  bundleGuard();
});

const secret = 'a secret that is long enough for these tests';

/** The example's token guard, as its author would ship it for Fetch handlers. */
function bundleGuard() {
  const contents = `
    import { toFetch } from '@interbubble/http/fetch';
    import { jwt } from './dist/jwt.js';
    export const guarded = toFetch(jwt)({ secret: '${secret}' })(({ auth }) => new Response(auth.claims.sub));`;
  const stdin = { contents, resolveDir: join(repo, 'examples/wrappers') };
  buildSync({
    stdin,
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
    outfile: join(cwd, 'guard.js'),
  });
}

function checkGuard(urlOf) {
  test("a library's hook refuses a request, and lets another in", async () => {
    const authorization = `Bearer ${await new Tokens({ secret }).sign({ sub: 'ann' })}`;
    const [refused, served] = [
      await fetch(`${urlOf()}/guarded`),
      await fetch(`${urlOf()}/guarded`, { headers: { authorization } }),
    ];
    expect([refused.status, refused.headers.get('www-authenticate'), await served.text()]).toEqual([
      401,
      'Bearer',
      'ann',
    ]);
  });
}

/** Checks a server that prints its address. */
function checkProcess(prepare, command, args, parts) {
  let server, url;
  beforeAll(async () => {
    await prepare();
    server = spawn(bin(command), args, { cwd, env: offline, detached: true });
    let printed = '';
    server.stderr.on('data', (text) => (printed += text));
    url = await new Promise((listening, failed) => {
      server.once('exit', () => failed(new Error(printed)));
      server.stdout.on('data', (text) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec((printed += text)) ?? [];
        if (address) listening(address);
      });
    });
  });
  afterAll(() => (process.kill(-server.pid, 'SIGKILL'), once(server, 'exit')));
  checkPlatform(() => url, parts);
  return () => url;
}

const programFor = (adapter) => `
  import { Hono } from 'hono';
  import * as adapter from 'hono/${adapter}';
  import { serverOf } from './program.js';
  const fetch = serverOf(Hono, adapter.upgradeWebSocket);
`;

describe('on Bun', () => {
  const code = `${programFor('bun')}
    console.log(Bun.serve({ hostname: '127.0.0.1', port: 0, fetch, websocket: adapter.websocket }).url.href);`;
  checkProcess(() => write('on-bun.js', code), 'bun', ['run', 'on-bun.js']);
});

describe('on Deno', () => {
  const code = `${programFor('deno')}
    const onListen = ({ port }) => console.log('http://127.0.0.1:' + port);
    Deno.serve({ hostname: '127.0.0.1', port: 0, onListen }, fetch);`;
  const args = ['run', '--allow-net=127.0.0.1', '--allow-read', '--allow-env', 'on-deno.js'];
  checkProcess(() => write('on-deno.js', code), 'deno', args);
});

describe('in workerd', () => {
  let worker, url;
  beforeAll(async () => {
    const contents = `${programFor('cloudflare-workers')}
      import { guarded } from './guard.js';
      export default { fetch: (request, ...rest) => (request.url.endsWith('/guarded') ? guarded : fetch)(request, ...rest) };`;
    // A module of Node's in the bundle would fail this build.
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: cwd },
      conditions: ['workerd', 'worker'],
      bundle: true,
      format: 'esm',
      write: false,
    });
    const { Miniflare } = createRequire(join(cwd, 'program.js'))('miniflare');
    worker = new Miniflare({
      script: outputFiles[0].text,
      modules: true,
      compatibilityDate: '2026-01-01',
      compatibilityFlags: ['nodejs_compat'],
      host: '127.0.0.1',
      cf: false,
    });
    url = (await worker.ready).origin;
  });
  afterAll(() => worker.dispose());
  checkPlatform(() => url);
  checkGuard(() => url);
});

describe('in Next.js', () => {
  async function build() {
    write(
      'app/[...path]/route.js',
      `import { handle, logOf } from '../../program.js';
      export const GET = (request, context) => (request.url.includes('/log?') ? logOf(request) : handle(request, context));`,
    );
    write('app/guarded/route.js', "export { guarded as GET } from '../../guard.js';");
    await output(bin('next'), ['build'], { cwd, env: offline });
  }
  checkGuard(checkProcess(build, 'next', ['start', '-H', '127.0.0.1', '-p', '0'], ['fetch']));
});

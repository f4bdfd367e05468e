import { expect, test } from 'vitest';
import { APP, BROKEN, workspace } from './support';

const { save, cli } = workspace('explain');
save('app.js', APP);
save('broken.js', BROKEN);

test('explain says who supplies an id, what it replaced, who extends it and who imports it', async () => {
  expect((await cli('explain', 'app.js', 'mailer')).stdout).toBe(`"mailer" is public.
  Supplied by  "smtp", as a factory named "transport"
  Lifetime     singleton
  Replaces     "basic", as a value
  Needs        "pool" of "smtp"
  Extended by  1. "tracing"
               2. "retry"
  Imported by  "billing" as "post"
`);
});

test.concurrent.each([
  ['app.js', 'pool', 0, /"pool" is private in "smtp".*singleton, async/s],
  ['app.js', 'transport', 0, /the name inside "smtp" of the export "mailer"/],
  ['app.js', 'post', 0, /the name inside "billing" of the import "mailer"/],
  ['app.js', 'port', 0, /the app's overrides.*Replaces +"basic".*Imported by +"smtp"/s],
  ['app.js', 'checks', 0, /Items from +1. "tracing"\s+2. "smtp"/],
  ['app.js', 'logger', 0, /is in the host.*Imported by +"smtp"/s],
  ['app.js', 'user', 0, /each scope.*scoped.*"billing"/s],
  ['app.js', 'Clock', 0, /class Clock is public/],
  [
    'app.js',
    'mail',
    1,
    /No module declares "mail".*Similar ids +"mailer".*container of "billing"/s,
  ],
  ['broken.js', 'nobody', 1, /Nothing supplies "nobody".*Imported by +"a".*has 3 problems/s],
])('in %s it explains %s', async (file, id, status, text) => {
  expect(await cli('explain', file, id)).toMatchObject({
    status,
    stdout: expect.stringMatching(text),
  });
});

test("explain and the picture show a container's list, and the host's", async () => {
  save(
    'lists.js',
    `export default {
      hostExports: [{ id: 'plugins', many: true }],
      modules: [
        { name: 'vendor', exports: [{ id: 'plugins', many: true }], container: () => new Map() },
        { name: 'editor', imports: [{ id: 'plugins', many: true }] },
      ],
    };`,
  );
  expect((await cli('explain', 'lists.js', 'plugins')).stdout).toMatch(
    /Items from +1\. .*host.*2\. "vendor", all of "plugins" in its container.*Imported by +"editor" \(many\)/s,
  );
  expect((await cli('graph', 'lists.js', '--format', 'mermaid')).stdout).toContain('plugins');
});

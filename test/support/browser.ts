import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished, test } from 'vitest';

const candidates = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
const executablePath = process.env.CHROMIUM || candidates.find((path) => existsSync(path));

/** Skipped where there is no browser, unless REQUIRE_BROWSER is set. */
export const browserTest = test.runIf(executablePath || process.env.REQUIRE_BROWSER);

/** A page in real Chromium, with all that it reported as an error and all that it requested. */
export async function openPage(url) {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1600, height: 1000 } });
  const [errors, requests] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, errors, requests };
}

/** Serves a page with one script, under a policy that forbids `eval`, and opens it. */
export async function openScript(html, script) {
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === '/main.js'
        ? ['text/javascript', script]
        : ['text/html', `${html}<script type="module" src="/main.js"></script>`];
    response
      .writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return openPage(`http://127.0.0.1:${server.address().port}/`);
}

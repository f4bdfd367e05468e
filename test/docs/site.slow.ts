// The site as `npm run docs` builds it, in Chromium. Its screenshots are left in reports/site.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { env } from '../packaging/support';
import { browserTest, openPage } from '../support/browser';
import { output, repo } from '../support/processes';
import { manual } from './pages';

const dist = join(repo, 'site/dist');
const read = (path) => readFileSync(join(dist, path), 'utf8');
const shoot = (page, name) => page.screenshot({ path: join(repo, `reports/site/${name}.png`) });
let server, origin;

beforeAll(async () => {
  await output(process.execPath, ['site/build.js'], { env });
  server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: dist },
    preview: { host: '127.0.0.1', port: 0 },
  });
  origin = `http://127.0.0.1:${server.httpServer.address().port}`;
});
afterAll(() => server?.close());

test('every link leads to a page, and to a heading that it has', () => {
  const pages = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.html'));
  const idsOf = new Map(
    pages.map((page) => [
      page,
      new Set([...read(page).matchAll(/ id="([^"]+)"/g)].map(([, id]) => id)),
    ]),
  );
  const dead = pages.flatMap((page) =>
    [...read(page).matchAll(/<a [^>]*?href="([^"]+)"/g)].flatMap(([, link]) => {
      const url = new URL(link, `${origin}/${page}`);
      const target = decodeURIComponent(url.pathname).replace(/\/$/, '/index.html').slice(1);
      const isThere = url.hash
        ? idsOf.get(target)?.has(decodeURIComponent(url.hash.slice(1)))
        : existsSync(join(dist, target));
      return url.origin !== origin || isThere ? [] : [`${page}: ${link}`];
    }),
  );
  expect(pages.length).toBeGreaterThan(200);
  expect(dead).toEqual([]);
});

test('the sidebar has every page of the manual', () => {
  const [sidebar] = /<aside class="VPSidebar"[^]*?<\/aside>/.exec(read('index.html'));
  const links = manual.map((page) =>
    page.replace(/^docs(.*)\.md$/, '$1.html').replace('index.html', ''),
  );
  expect(links.filter((link) => !sidebar.includes(`href="${link}"`))).toEqual([]);
});

browserTest('a reader can find their way and search, with nothing from another host', async () => {
  const { page, errors, requests } = await openPage(origin);
  await shoot(page, 'home');

  await page.click('.VPSidebar >> text=Defaults and options');
  await page.waitForSelector('.file-name >> text=cache.ts');
  await shoot(page, 'recipe');

  await page.click('.VPNavBarSearch button');
  await page.fill('#localsearch-input', 'abandonAfter');
  await page.waitForSelector('.result >> text=When a scope is disposed');
  await shoot(page, 'search');
  await page.click('.result >> text=When a scope is disposed');
  await page.waitForURL(/apps\/http/);

  await page.goto(`${origin}/api/core/functions/compose.html`);
  expect(await page.textContent('main')).toMatch(/Links modules into an app[^]*Example/);
  await shoot(page, 'api');

  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${origin}/apps/nest.html`);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(390);
  await shoot(page, 'phone');

  expect(errors).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(origin))).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { graphOf } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { browserTest, openPage } from '../support/browser';
import { repo } from '../support/processes';
import { APP, BROKEN, HELPERS, large, workspace } from './support';

const { folder, save, cli } = workspace('graph');
save('app.js', APP);
save('broken.js', BROKEN);
const draw = async (file, format, ...more) =>
  (await cli('graph', file, '--format', format, ...more)).stdout;
async function pageOf(file, out, ...more) {
  expect((await cli('graph', file, '--out', out, ...more)).status).toBe(0);
  return openPage(pathToFileURL(join(folder, out)).href);
}

const ODD = [
  '"] -> x [a="',
  '</script><img src=x onerror=alert(1)>',
  '&amp; <b>]]> --> $&',
  'back\\slash \\N \\',
  '`*a*_b_` #35; {{c}}',
  '1. 茶 🍵',
];
const oddApp = (
  filler,
) => `${HELPERS}const ids = ${JSON.stringify([...ODD, 'new\nline\x1b[31m\0'])};
  const more = Array.from({ length: ${filler} }, (_, n) => value('v' + n, 1));
  export default { modules: ids.map((id) => ({ name: id, exports: [id], services: [value(id, 1), ...more] })) };`;
save('odd.js', oddApp(0));
save('odd-large.js', oddApp(10));

describe.concurrent('graph', () => {
  test.each(['svg', 'html', 'mermaid', 'dot'])(
    'as %s shows private services on request, problems always, and values never',
    async (format) => {
      const [plain, whole] = [
        await draw('app.js', format),
        await draw('app.js', format, '--private'),
      ];
      for (const word of [
        'smtp',
        'mailer',
        'export, scoped',
        'extends 2',
        'item 1',
        'replaces',
        'host',
        'scope value',
      ])
        expect(plain).toContain(word);
      expect([plain.includes('pool'), whole.includes('pool'), whole.includes('hunter2')]).toEqual([
        false,
        true,
        false,
      ]);
      const broken = await cli('graph', 'broken.js', '--format', format);
      expect(broken).toMatchObject({ status: 0, stderr: expect.stringContaining('3 problems') });
      for (const word of ['MISSING_IMPORT', 'absent, problem', 'private, singleton, problem'])
        expect(broken.stdout).toContain(word);
    },
  );

  test('passes through hidden services, and tells imports from needs', async () => {
    const text = await draw('app.js', 'mermaid');
    const key = (title) => new RegExp(`(s\\d+)\\("${title}`).exec(text)[1];
    expect(text).toContain(`${key('mailer<br>export, singleton')} ==> ${key('logger')}`);
    expect(text).toContain(`${key('invoices')} --> ${key('#40;container')}`);
  });

  test("hides what a nested module imports of its parent's", async () => {
    const inner =
      "{ name: 'inner', imports: ['hidden'], exports: ['x'], services: [alias('x', 'hidden')] }";
    const file = save(
      'nested.js',
      `${HELPERS}export default { name: 'outer', services: [value('hidden', 1)], modules: [${inner}] };`,
    );
    const text = await draw(file, 'mermaid');
    expect(text).toMatch(
      /"outer"]\s+s1\("#40;private.*"inner"]\s+s0\("x<br>.*end\s+end\s+s0 ==> s1/s,
    );
    expect(text).not.toContain('hidden');
  });

  test('as json is what graphOf gives', async () => {
    expect(JSON.parse(await draw(large, 'json'))).toEqual(graphOf((await import(large)).default));
    expect(await draw('app.js', 'json')).not.toContain('hunter2');
  });

  test('as mermaid keeps odd ids as text', async () => {
    const labels = [...(await draw('odd.js', 'mermaid')).matchAll(/s\d+\("(.*)<br>/g)].map(
      ([, label]) => label,
    );
    expect(labels.join('')).not.toMatch(/["<>&`*_{}[\]\\]/);
    const decoded = labels.map((label) =>
      label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code)),
    );
    expect(decoded).toEqual([...ODD, 'new\\nline\\u001b[31m\\u0000']);
  });

  test('as mermaid breaks up formulas and icons', async () => {
    const file = save('icons.js', "export default { name: '$$x$$ fa:fa-user' };");
    expect(await draw(file, 'mermaid')).toContain(
      '#36;#8288;#36;x#36;#8288;#36; fa#58;#8288;fa-user',
    );
  });

  test('refuses to overwrite its input, to write where it cannot, and to lay out too much', async () => {
    const many = save(
      'many.js',
      `${HELPERS}export default { name: 'm', services: Array.from({ length: 1001 }, (_, n) => value('v' + n, 1)) };`,
    );
    for (const [args, text] of [
      [['app.js', '--out', './app.js'], 'would overwrite'],
      [['app.js', '--out', 'app.js/a.svg'], 'Cannot write'],
      [[many, '--private', '--format', 'svg'], 'the limit is 1000'],
    ]) {
      expect(await cli('graph', ...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(text),
      });
    }
  });

  test("the README's picture of the shop is current (npm run graph redraws it)", async () => {
    expect(await draw(join(repo, 'examples/shop/src/composition.ts'), 'svg')).toBe(
      readFileSync(join(repo, 'docs/shop.svg'), 'utf8'),
    );
  });
});

describe('in Chromium', () => {
  for (const [file, out] of [
    ['odd.js', 'odd.svg'],
    ['odd.js', 'odd.html'],
    ['odd-large.js', 'odd-large.html'],
  ]) {
    browserTest(`odd ids stay text in ${out}`, async () => {
      const { page, errors } = await pageOf(file, out, '--private');
      const texts = await page.evaluate(() =>
        [...document.querySelectorAll('text')].map((text) => text.textContent),
      );
      // Once as a module, and once as a service.
      for (const id of ODD) expect(texts.filter((text) => text === id)).toHaveLength(2);
      expect(
        await page.evaluate(() => document.querySelectorAll('img, b, parsererror').length),
      ).toBe(0);
      expect(errors).toEqual([]);
    });
  }

  browserTest('a click shows what a service needs and who needs it', async () => {
    const { page, errors, requests } = await pageOf('app.js', 'app.html', '--private');
    await page.locator('.box', { hasText: 'pool' }).click();
    expect(await page.innerText('#panel')).toMatch(
      /^pool.*Needs \(2\).*logger.*port.*Needed by \(1\)\s+mailer/s,
    );
    expect(await page.locator('.edge.lit').count()).toBe(3);
    await page.locator('.box', { hasText: 'invoices' }).click();
    expect(await page.innerText('#panel')).toMatch(/Its container imports \(2\).*mailer.*user/s);
    await page.keyboard.press('Escape');
    expect([await page.locator('.lit').count(), errors, requests.length]).toEqual([0, [], 1]);
  });

  browserTest('500 services can be searched, zoomed, dragged and read', async () => {
    const { page, errors } = await pageOf(large, 'large.html', '--private');
    const label = (text) => page.locator('text', { hasText: text }).first().boundingBox();
    expect(await page.locator('.box').count()).toBeGreaterThan(500);
    const fitted = await label('acme/mail');
    expect(fitted.height).toBeGreaterThan(9);

    await page.click('#zoom-in');
    expect((await label('acme/mail')).width / fitted.width).toBeCloseTo(1.5, 1);
    await page.click('#fit');
    await page.mouse.move(100, 500);
    await page.mouse.down();
    await page.mouse.move(200, 500, { steps: 4 });
    await page.mouse.up();
    expect((await label('acme/mail')).x - fitted.x).toBeCloseTo(100, -1);
    await page.mouse.wheel(0, -100);
    await expect
      .poll(async () => (await label('acme/mail')).width)
      .toBeGreaterThan(1.2 * fitted.width);

    await page.fill('#search', 'MAIL/SERV');
    expect(await page.innerText('#panel')).toMatch(/^Matches \(1\)\s+mail\/service/);
    expect((await label('mail/service')).height).toBeGreaterThan(14);
    await page.click('.box.lit');
    expect(await page.innerText('#panel')).toMatch(
      /Needs \(2\).*Needed by \(2\).*acme\/prices.*acme\/tax/s,
    );
    expect([await page.locator('#lines > path').count(), errors]).toEqual([4, []]);
  });

  browserTest('a broken composition lists its problems, and each lights its services', async () => {
    const { page } = await pageOf('broken.js', 'broken.html');
    await page.locator('.problem', { hasText: 'DUPLICATE_EXPORT' }).click();
    expect(await page.locator('.box.lit', { hasText: 'twice' }).count()).toBe(2);
  });
});

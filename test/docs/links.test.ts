import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outside } from '../packaging/support';
import { repo } from '../support/processes';
import { deadLinksOf, proseOf } from './links';
import { allPages, manual } from './pages';

const scratch = outside();

test('a missing file and a missing heading are dead links', () => {
  const file = join(scratch, 'page.md');
  writeFileSync(file, '# A `get`, once\n[a](#a-get-once) [b](#twice) [c](page.md) [d](other.md)');
  expect(deadLinksOf(file)).toEqual(['#twice', 'other.md']);
});

test.each(allPages)('%s has no dead link, and names only files that exist', (page) => {
  expect(deadLinksOf(join(repo, page))).toEqual([]);
  const paths = proseOf(join(repo, page)).matchAll(
    /`((?:adapters|bench|docs|examples|packages|scripts|test|\.github)\/[^` ]+)`/g,
  );
  expect(
    [...paths].map(([, path]) => path).filter((path) => !existsSync(join(repo, path))),
  ).toEqual([]);
});

test('the first page of the manual leads to every other', () => {
  const index = readFileSync(join(repo, 'docs/index.md'), 'utf8');
  const unlisted = manual.filter((page) => !index.includes(`(${page.slice('docs/'.length)})`));
  expect(unlisted).toEqual(['docs/index.md']);
});

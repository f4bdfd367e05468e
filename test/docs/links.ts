import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { slug } from 'github-slugger';

export const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```\w[^]*?^```/gm, '');

const anchorsOf = (file) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) => slug(title));

/** The links of a Markdown file that lead to no file, or to no heading in it. */
export function deadLinksOf(file) {
  const links = [...proseOf(file).matchAll(/\]\(([^)]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    if (link.startsWith('https://')) return false;
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

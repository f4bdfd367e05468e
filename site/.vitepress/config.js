import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { root } from '../../scripts/packages.js';
import { entries } from '../reference.js';

const SECTIONS = {
  'Start here': ['index', 'start/when-to-use', 'start/install', 'start/tutorial'],
  'For library authors': [
    'modules',
    'entry-points',
    'requests',
    'wrapping',
    'building-on',
    'lists',
    'build',
    'conveniences',
  ].map((name) => `libraries/${name}`),
  'For app authors': [
    'composing',
    'scopes',
    'transactions',
    'lifecycle',
    'http',
    'nest',
    'angular',
    'effect',
    'containers',
    'children',
    'production',
    'testing',

    'config',
  ].map((name) => `apps/${name}`),
  'For adapter authors': ['adapters/writing', 'adapters/conformance'],
  Recipes: ['transaction', 'tenants', 'plugins', 'options', 'packaging', 'react'].map(
    (name) => `recipes/${name}`,
  ),
  Reference: [
    'contract',
    ...['errors', 'types', 'cli', 'invoker', 'performance', 'patches', 'glossary'].map(
      (name) => `reference/${name}`,
    ),
    'architecture',
  ],
};

function itemFor(page) {
  const [, text] = /^# (.*)/.exec(readFileSync(join(root, 'docs', `${page}.md`), 'utf8'));
  return { text, link: page === 'index' ? '/' : `/${page}` };
}

/** Shows the name of a block that is marked `file=NAME`. */
function fileNames(markdown) {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const [language, file] = tokens[index].info.split(' file=');
    tokens[index].info = language;
    const title = file ? `<p class="file-name">${markdown.utils.escapeHtml(file)}</p>` : '';
    return title + fence(tokens, index, ...rest);
  };
}

export default defineConfig({
  title: 'Interbubble',
  description: 'Write a module once, and mount it in any dependency-injection container.',
  srcDir: 'pages',
  outDir: 'dist',
  cacheDir: 'node_modules/.cache/vitepress',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // With GitHub's anchors, a link to a heading works both here and in the Markdown.
  markdown: { anchor: { slugify: (heading) => slug(heading) }, config: fileNames },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Libraries', link: '/libraries/modules', activeMatch: '^/libraries/' },
      { text: 'Apps', link: '/apps/composing', activeMatch: '^/apps/' },
      { text: 'Adapters', link: '/adapters/writing', activeMatch: '^/adapters/' },
      { text: 'Recipes', link: '/recipes/transaction', activeMatch: '^/recipes/' },
      { text: 'Reference', link: '/contract', activeMatch: '^/(contract|reference/)' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: {
      '/': Object.entries(SECTIONS).map(([text, pages]) => ({
        text,
        collapsed: false,
        items: pages.map(itemFor),
      })),
      '/api/': [
        {
          text: 'API reference',
          link: '/api/',
          items: entries.map(({ name }) => ({ text: name, link: `/api/${name}/` })),
        },
      ],
    },
  },
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { withEntry } from '../../packages/config/src/internal';

const folder = mkdtempSync(join(tmpdir(), 'add-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function added(content, name = 'file.yaml', entry = {}) {
  writeFileSync(join(folder, name), content);
  return Buffer.from(
    await withEntry(join(folder, name), {
      section: 'services',
      id: 'new',
      value: 'text',
      ...entry,
    }),
  );
}

// What stands between « and » is what must be added.
const without = (marked) => marked.replace(/«[^»]*»/g, '');
const whole = (marked) => marked.replace(/[«»]/g, '');

test.each([
  'version: 1 # one«\ndependencies:\n  services:\n    new: text»',
  '# Only a comment.\n«version: 1\nname: file\ndependencies:\n  services:\n    new: text\n»',
  '---\nversion: 1\ndependencies: # none«\n  services:\n    new: text»\n\nname: m\n...\n',
  'version: 1\ndependencies:\n    services:\n        a: 1 # first\n             # goes on«\n        new: text»\n\n    # Next.\n    aliases: {}\n',
  'version: 1\ndependencies:\n  services:\n    a: |+\n      # text\n«\n    new: text»\nname: m\n',
  'version: 1\ndependencies:\n  services:\n    a:\n    - b:\n        c: [1,\n          2]«\n    new: text»\n# End.\n',
  'version: 1\ndependencies:\n  services:\n    a:«\n    new: text»\n  # Later.\n  aliases:\n',
  'version: 1\ndependencies:\n  services:«\n    new: text»\n    # a: 1\n  aliases:\n',
  'version: 1\nparameters: &p { a: 1 }\ndependencies:\n  services:\n    <<: *p«\n    new: text»\n',
  'version: 1\ndependencies: { services: { a: 1«, new: text» } }\n',
  'version: 1\ndependencies:\n  services: {« new: text »}\n',
  'version: 1\ndependencies:\n  services: {\n    a: 1«,» # first«\n    new: text»\n  }\n',
])('in YAML, only the entry is added: %j', async (marked) => {
  expect(String(await added(without(marked)))).toBe(whole(marked));
});

test.each([
  '{"version":1«, "dependencies": { "services": { "new": "text" } }»}',
  '{\n\t"version": 1«,\n\t"dependencies": {\n\t\t"services": {\n\t\t\t"new": "text"\n\t\t}\n\t}»\n}\n',
  '{\n    "version": 1,\n    "dependencies": {\n        "services": {«\n            "new": "text"\n        »}\n    }\n}',
])('in JSON, only the entry is added: %j', async (marked) => {
  expect(String(await added(without(marked), 'file.json'))).toBe(whole(marked));
});

test('a written null gives way', async () => {
  expect(String(await added('version: 1\ndependencies: ~ # none\n'))).toBe(
    'version: 1\ndependencies: # none\n  services:\n    new: text\n',
  );
  expect(
    JSON.parse(await added('{"version":1,"dependencies":null}', 'file.json')).dependencies,
  ).toEqual({ services: { new: 'text' } });
});

const encodings = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};
test.each(Object.keys(encodings))('%s is kept, with its mark and its line ends', async (name) => {
  for (const mark of ['', '\uFEFF']) {
    for (const end of ['\n', '\r\n', '\r']) {
      const marked =
        `${mark}version: 1 # é😀\ndependencies:\n  services:\n    a: 1«\n    new: text»\nname: m\n`.replaceAll(
          '\n',
          end,
        );
      expect(await added(encodings[name](without(marked)))).toEqual(encodings[name](whole(marked)));
    }
  }
});

test.each([
  ['version: 1\nparameters: { p: &p { a: 1 } }\ndependencies:\n  services: *p\n', /by hand/],
  ['version: 1\ndependencies:\n  services: &s { a: 1 }\nparameters: *s\n', /by hand/],
  ['version: 2\n', /later format/],
  ['version: 1\ndependencies: [', /not valid YAML/],
  [
    'version: 1\ndependencies:\n  factories:\n    new: ./a.js\n',
    /:4: "new" is in factories already/,
  ],
])('%j is refused', (text, message) => expect(added(text)).rejects.toThrow(message));

test('a value is a number, a flag or null only where it is written as one', async () => {
  const valueOf = async (section, value) =>
    parse(String(await added('version: 1', 'file.yaml', { section, value }))).dependencies[section]
      .new;
  const values = [];
  for (const value of ['25', '0755', '1e3', 'true', 'null', 'no', '${env:A}'])
    values.push(await valueOf('services', value));
  expect(values).toEqual([25, '0755', '1e3', true, null, 'no', '${env:A}']);
  expect([
    await valueOf('aliases', '25'),
    await valueOf('shared', 'false'),
    await valueOf('delegators', './a.js'),
  ]).toEqual(['25', false, ['./a.js']]);
});

test('any text can be added to a file of any layout, and stays text', async () => {
  const text = fc.string({
    minLength: 1,
    unit: fc.constantFrom(...'ab:#"\'\\ \n-{}[],&*!|>%@`é\u0085\u2028\uFEFF\0'),
  });
  const services = fc.dictionary(
    fc.stringMatching(/^s[a-z]{1,3}$/),
    fc.oneof(
      fc
        .jsonValue({ maxDepth: 2 })
        .map((one) => JSON.parse(JSON.stringify(one, (_, v) => (typeof v === 'number' ? 1 : v)))),
      fc.constant('two\nlines\n'),
    ),
    { maxKeys: 3 },
  );
  const layouts = fc.record({
    isJson: fc.boolean(),
    indent: fc.constantFrom(1, 2, 4),
    collectionStyle: fc.constantFrom('any', 'flow'),
    indentSeq: fc.boolean(),
  });
  const property = fc.asyncProperty(
    services,
    layouts,
    text,
    text,
    async (given, { isJson, ...layout }, id, value) => {
      const before = { version: 1, dependencies: { services: { ...given }, aliases: { z: 'y' } } };
      const [name, content] = isJson
        ? ['file.json', JSON.stringify(before, null, layout.indent - 1)]
        : ['file.yaml', stringify(before, layout)];
      const after = (isJson ? JSON.parse : parse)(
        String(await added(content, name, { id, value })),
      );
      expect(after).toEqual({
        version: 1,
        dependencies: { services: { ...given, [id]: value }, aliases: { z: 'y' } },
      });
    },
  );
  await fc.assert(property, { seed: 26, numRuns: 400 });
});

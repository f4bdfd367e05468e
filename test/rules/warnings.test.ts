import { compose, contribute, extend, graphOf, mount, value } from '@interbubble/core';
import { expect, test } from 'vitest';

const settings = { name: 'settings', exports: ['region'], services: [value('region', 'eu')] };
const adding = (id, name = `adds ${id}`) => ({ name, services: [contribute(id, [], () => 1)] });
const reading = (id) => ({ name: 'reader', imports: [{ id, many: true }] });
function warningsOf(...modules) {
  compose({ modules });
  return graphOf({ modules }).warnings.map(({ code, module, id }) => `${code} ${module} ${id}`);
}

test('a service that hides an import', () => {
  const kiln = {
    name: 'kiln',
    imports: [{ id: 'region', local: 'place' }],
    services: [value('place', 'us')],
  };
  expect(warningsOf(settings, kiln)).toEqual(['HIDDEN_IMPORT kiln region']);
});

test('an override, a default and a part of a list hide nothing by mistake', () => {
  const importing = { name: 'kiln', imports: ['region'] };
  const withDefault = {
    ...importing,
    exports: [{ id: 'region', fallback: true }],
    services: [value('region', 'us')],
  };
  const list = { id: 'rules', many: true };
  expect(
    warningsOf(settings, mount(mount(importing, { overrides: [value('region', 'us')] }))),
  ).toEqual([]);
  expect(warningsOf(settings, withDefault)).toEqual([]);
  expect(
    warningsOf({ name: 'm', imports: [list], exports: [list], services: [value('rules', [])] }),
  ).toEqual([]);
});

test('a misspelt list is one warning, whether or not the real one has items or importers', () => {
  const expected = ['MISSPELT_ID adds cheks cheks'];
  expect(warningsOf(adding('cheks'), reading('checks'))).toEqual(expected);
  expect(warningsOf(adding('cheks'), adding('checks'), reading('checks'))).toEqual(expected);
  expect(warningsOf(adding('cheks'), adding('checks'), adding('checks', 'more'))).toEqual(expected);
  const hostExports = [{ id: 'checks', many: true }];
  expect(graphOf({ modules: [adding('cheks')], hostExports }).warnings).toMatchObject([
    { message: expect.stringContaining('Did you mean "checks"?') },
  ]);
});

test('lists that only the app reads, or that differ in a number, are sound', () => {
  expect(
    warningsOf(adding('checks'), adding('routes'), adding('shard1'), reading('shard2')),
  ).toEqual([]);
});

test('an optional import or extension that nearly names an export', () => {
  const optional = { optional: true };
  const near = {
    name: 'near',
    imports: [{ id: 'regoin', ...optional }],
    services: [extend('Region', [], String, optional)],
  };
  const far = {
    name: 'far',
    imports: [{ id: 'tracer', ...optional }],
    services: [extend('cache', [], String, optional)],
  };
  expect(warningsOf(settings, near, far)).toEqual([
    'MISSPELT_ID near Region',
    'MISSPELT_ID near regoin',
  ]);
});

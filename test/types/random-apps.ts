// Writes random apps as TypeScript, in which each module declares its own tokens, and plants mistakes.
import fc from 'fast-check';

const NAMES = 8;
const name = fc.nat(NAMES - 1);
const names = (maxLength) => fc.uniqueArray(name, { maxLength });
const pickOf = (...choices) => fc.constantFrom(...choices);

const modulePlan = fc.record({
  defines: names(3),
  imports: fc.uniqueArray(
    fc.record({ id: name, how: pickOf('plain', 'optional', 'optional', 'many') }),
    { maxLength: 2, selector: ({ id }) => id },
  ),
  exports: fc.array(pickOf('no', 'plain', 'plain', 'fallback', 'many'), {
    minLength: 3,
    maxLength: 3,
  }),
  adds: fc.option(fc.record({ id: name, how: pickOf('extend', 'optional', 'contribute') }), {
    freq: 2,
  }),
  style: pickOf('named', 'named', 'named', 'named', 'unnamed', 'mixed'),
  mount: fc.option(fc.record({ how: pickOf('rename', 'hide', 'replaces'), from: name, to: name }), {
    freq: 2,
  }),
  place: pickOf('top', 'top', 'top', 'nested', 'spread'),
});

export const appPlan = fc.record({
  modules: fc.array(modulePlan, { minLength: 1, maxLength: 4 }),
  scopeValues: names(1),
  overrides: names(1),
  host: fc.option(fc.record({ has: names(2), isDescribed: fc.boolean() }), { freq: 2 }),
});

/** Every service is an empty list of wide items, and an importer asks for narrower ones. */
const tokenOf = (id, style = 'named', item = '{ a: 1; b: 2 }') =>
  `token<${item}[]>${style === 'unnamed' ? '' : '()'}('id${id}')`;

function moduleOf(plan, index) {
  const own = (id) => (plan.style === 'mixed' && id % 2 ? `'id${id}'` : tokenOf(id, plan.style));
  const imported = (id) => tokenOf(id, plan.style, '{ a: 1 }');
  const imports = plan.imports.map(({ id, how }) =>
    how === 'plain' ? imported(id) : `{ id: ${imported(id)}, ${how}: true }`,
  );
  const exports = plan.defines.flatMap((id, place) => {
    const how = plan.exports[place];
    return how === 'no' ? [] : how === 'plain' ? own(id) : `{ id: ${own(id)}, ${how}: true }`;
  });
  const services = plan.defines.map(
    (id, place) => `factory(${own(id)}, [${place ? own(plan.defines[place - 1]) : ''}], () => [])`,
  );
  if (plan.adds) {
    const { id, how } = plan.adds;
    const options = how === 'optional' ? ', { optional: true }' : '';
    services.push(
      how === 'contribute'
        ? `contribute(${own(id)}, [], () => ({ a: 1, b: 2 }) as const)`
        : `extend(${own(id)}, [], (it) => it${options})`,
    );
  }
  let text = `defineModule({ name: 'm${index}', imports: [${imports}], exports: [${exports}], services: [${services}] })`;
  if (plan.mount && plan.defines.length > 0) {
    const { how, to } = plan.mount;
    const from = own(plan.defines[0]);
    text = `mount(${text}, { ${how}: [${how === 'rename' ? `[${from}, ${own(to)}]` : from}] })`;
  }
  if (plan.place === 'nested')
    text = `defineModule({ name: 'parent${index}', imports: [${imports}], exports: [${exports}], modules: [${text}] })`;
  return plan.place === 'spread' ? `...[${text}].slice()` : text;
}

/** The call of `compose`, with more modules at its end. */
export function composeOf({ modules, scopeValues, overrides, host }, more = []) {
  const tokens = (ids) => ids.map((id) => tokenOf(id));
  return (
    [
      `compose({ modules: [${[...more, ...modules.map(moduleOf)]}]`,
      scopeValues.length ? `scopeValues: [${tokens(scopeValues)}]` : [],
      overrides.length ? `overrides: [${tokens(overrides).map((id) => `value(${id}, [])`)}]` : [],
      host ? `host: hostWith(${host.has.map((id) => `'id${id}'`)})` : [],
      host?.isDescribed ? `hostExports: [${tokens(host.has)}]` : [],
    ]
      .flat()
      .join(', ') + ' })'
  );
}

/** The compiler can be sure only of an app in which all is named and described. */
export function certain(plan) {
  const modules = plan.modules.map((module) => ({
    ...module,
    style: 'named',
    // A module with no token at all is a plain one.
    ...(module.defines.length === 0 && { defines: [NAMES], exports: ['no'], mount: null }),
    place: module.place === 'spread' ? 'top' : module.place,
  }));
  return { ...plan, modules, host: plan.host && { ...plan.host, isDescribed: true } };
}

const X = tokenOf('X');
const supplier = (title, id = X) =>
  `defineModule({ name: '${title}', exports: [${id}], services: [value(${id}, [])] })`;

/** Each is about the id `idX`. */
export const mistakes = {
  'a missing dependency': (plan) =>
    composeOf(plan, [
      `defineModule({ name: 'x', services: [factory(${tokenOf('Y')}, [${X}], () => [])] })`,
    ]),
  'a missing export': (plan) =>
    composeOf(plan, [
      `defineModule({ name: 'x', exports: [${X}], services: [value(${tokenOf('Y')}, [])] })`,
    ]),
  'a missing import': (plan) => composeOf(plan, [`defineModule({ name: 'x', imports: [${X}] })`]),
  'a supplier that does not fit': (plan) =>
    composeOf(plan, [
      `defineModule({ name: 'x', imports: [${X}] })`,
      supplier('y', tokenOf('X', 'named', '{ a: 1 }')),
    ]),
  'two suppliers': (plan) =>
    composeOf(plan, [
      supplier('x'),
      `mount(${supplier('y', tokenOf('Y'))}, { rename: [[${tokenOf('Y')}, ${X}]] })`,
    ]),
  'a hidden id': (plan) =>
    `${composeOf(plan, [`mount(${supplier('x')}, { hide: [${X}] })`])}.get(${X})`,
  'an extension of nothing': (plan) =>
    composeOf(plan, [`defineModule({ name: 'x', services: [extend(${X}, [], (it) => it)] })`]),
};

// A unit of work for each tRPC call, and for each GraphQL mutation.
import { compose, current, factory, value } from '@interbubble/core';
import { unitPerMutation } from '@interbubble/http/graphql';
import { unitPerCall } from '@interbubble/http/trpc';
import { initTRPC, TRPCError } from '@trpc/server';
import { buildSchema, graphql, printSchema } from 'graphql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';
import { emptyDatabase } from '../support/databases';
import { Drizzle, SCHEMA } from './orms';
import { storage } from './scenarios';

let database, orm, app;
beforeAll(async () => {
  database = await emptyDatabase();
  orm = Drizzle(database.url, 1);
  await orm.db.$client.query(SCHEMA);
  const sign = (add, user) => (text) =>
    add(`${text} by ${user.get()}`, text === 'conflict' ? 0 : null);
  const services = [factory('sign', ['add', current('user')], sign)];
  app = compose({
    modules: [
      storage(orm),
      { name: 'notes', imports: ['add', 'user'], exports: ['sign'], services },
    ],
    scopeValues: ['user'],
  });
});
afterAll(() => orm.close().then(database.close));
const saved = async () =>
  (await orm.db.$client.query("select text from notes where text <> '' order by text")).rows.map(
    ({ text }) => text,
  );
const takeSaved = () =>
  saved().finally(() => orm.db.$client.query("delete from notes where text <> ''"));
const values = ({ user }) => [value('user', user)];

async function add(text) {
  await app.get('sign')(text);
  if (text === 'thrown') throw new TRPCError({ code: 'FORBIDDEN' });
  return text === 'returned' ? new Error('There is none left.') : { text };
}

describe('unitPerCall', () => {
  const t = initTRPC.context().create();
  const callerOf = (middleware, mutate) =>
    t
      .router({
        add: t.procedure
          .use(middleware)
          .input(String)
          .mutation(({ input }) => mutate(input)),
      })
      .createCaller({ user: 'ann' });

  test("each call commits or fails alone, with its caller's values", async () => {
    const caller = callerOf(unitPerCall(app), add);
    const calls = () =>
      Promise.all(
        ['first', 'thrown', 'conflict', 'returned'].map((text) =>
          caller.add(text).catch(({ code }) => code),
        ),
      );
    expect(await app.run(calls, { values: [value('user', 'bob')] })).toEqual([
      { text: 'first' },
      'FORBIDDEN',
      'INTERNAL_SERVER_ERROR',
      'INTERNAL_SERVER_ERROR',
    ]);
    expect(await takeSaved()).toEqual(['first by bob']);
  });

  test("retry is told of the procedure's own error, and app and values of the context", async () => {
    const [busy, asked] = [Object.assign(new Error('busy'), { code: '40001' }), []];
    const retry = (error, attempt) => asked.push(error) && attempt < 2;
    const middleware = unitPerCall(({ user }) => user === 'ann' && app, { values, retry });
    const caller = callerOf(middleware, (text) =>
      add(text).then((done) => (text === 'once' && asked.length ? done : Promise.reject(busy))),
    );
    expect(await caller.add('once')).toEqual({ text: 'once' });
    expect((await rejected(caller.add('always'))).cause).toBe(busy);
    expect([asked, await takeSaved()]).toEqual([[busy, busy, busy], ['once by ann']]);
  });
});

describe('unitPerMutation', () => {
  const TYPES =
    'type Query { all: [String] } type Note { isSaved: Boolean, query: Query } type Mutation { add(text: String): Note }';
  const rootValue = {
    add: ({ text }) =>
      add(text).then((note) =>
        Object.assign(note, { isSaved: async () => (await saved()).includes(`${text} by ann`) }),
      ),
  };

  test('each mutation commits or fails alone, before the fields of its result', async () => {
    const given = buildSchema(TYPES);
    const schema = unitPerMutation(app, given, { values });
    const fields = ['first', 'thrown', 'conflict', 'returned', 'last'].map(
      (text) => `${text}: add(text: "${text}") { isSaved }`,
    );
    const source = `mutation { ... on Mutation { ${fields.join(' ')} } }`;
    const { data } = await graphql({ schema, source, rootValue, contextValue: { user: 'ann' } });
    expect(data).toEqual({
      first: { isSaved: true },
      thrown: null,
      conflict: null,
      returned: null,
      last: { isSaved: true },
    });
    expect(await takeSaved()).toEqual(['first by ann', 'last by ann']);
    expect(printSchema(schema)).toBe(printSchema(given));
    expect(given.getMutationType().getFields().add.resolve).toBeUndefined();
  });

  test.each([
    [() => unitPerMutation(buildSchema(TYPES)), 'needs an app first'],
    [() => unitPerMutation(app, TYPES), 'needs a GraphQLSchema'],
    [() => unitPerMutation(app, buildSchema(TYPES), { retries: 3 }), 'no option "retries"'],
    [
      () => unitPerMutation(app, buildSchema(TYPES.replace('query: Query', 'more: Mutation'))),
      'also uses elsewhere',
    ],
  ])('refuses fault %#', (misuse, text) => expect(thrown(misuse).message).toContain(text));
});

// The table again, through the ORMs that are too large for each install, and through nestjs-cls.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe } from 'vitest';
import { env, install, newProject, outside } from '../packaging/support';
import { postgresUrl } from '../support/databases';
import { output } from '../support/processes';
import { Drizzle, MikroORM, Prisma } from './orms';
import { runScenarios, succeeds } from './scenarios';

const cwd = newProject(outside(), 'commonjs');
const load = createRequire(join(cwd, 'package.json'));

const PRISMA_SCHEMA = `
generator client {
  provider = "prisma-client-js"
}
datasource db {
  provider = "postgresql"
}
model notes {
  text String @id
  code Int?
}`;

/** docs/apps/transactions.md explains each. */
const DIFFERENCES = {
  'a caught SQL error is a failure': succeeds(),
  'a caught failure of joined work fails its caller': succeeds('a', 'b'),
  'joined work that nobody awaits still fails its caller': succeeds('a', 'b'),
  'nested units that begin together do not undo each other': succeeds(),
  "a caller's write does not vanish with a savepoint that is open meanwhile": succeeds(),
  'a transaction that was kept writes nothing afterwards': succeeds('a', 'stray'),
};

describe.skipIf(!postgresUrl)('on a Postgres server', () => {
  beforeAll(async () => {
    await install(
      cwd,
      '--ignore-scripts',
      '--legacy-peer-deps',
      ...[
        'prisma@7.10.1',
        '@prisma/client@7.10.1',
        '@prisma/adapter-pg@7.10.1',
        '@mikro-orm/core@6.6.17',
        '@mikro-orm/postgresql@6.6.17',
      ],
      ...[
        'nestjs-cls@6.3.1',
        '@nestjs-cls/transactional@3.3.0',
        '@nestjs-cls/transactional-adapter-drizzle-orm@1.2.1',
      ],
      ...['@nestjs/common@11', '@nestjs/core@11', 'reflect-metadata', 'rxjs'],
    );
    writeFileSync(join(cwd, 'schema.prisma'), PRISMA_SCHEMA);
    // To generate needs no engine, and Prisma would download one.
    const offline = {
      ...env,
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    };
    await output(join(cwd, 'node_modules/.bin/prisma'), ['generate'], { cwd, env: offline });
  });

  describe('MikroORM', () => runScenarios((url) => MikroORM(load('@mikro-orm/postgresql'), url)));
  describe('Prisma', () =>
    runScenarios((url) =>
      Prisma({ ...load('@prisma/client'), ...load('@prisma/adapter-pg') }, url),
    ));
  describe('nestjs-cls on Drizzle', () => runScenarios(Drizzle, withNestjsCls, DIFFERENCES));
});

async function withNestjsCls(orm) {
  const { Module } = load('@nestjs/common');
  const { ClsPluginTransactional, Propagation, TransactionHost } = load(
    '@nestjs-cls/transactional',
  );
  const { TransactionalAdapterDrizzleOrm } = load('@nestjs-cls/transactional-adapter-drizzle-orm');
  const moduleOf = (metadata, Class = class {}) => (Module(metadata)(Class), Class);
  const plugin = new ClsPluginTransactional({
    imports: [moduleOf({ providers: [{ provide: 'db', useValue: orm.db }], exports: ['db'] })],
    adapter: new TransactionalAdapterDrizzleOrm({ drizzleInstanceToken: 'db' }),
  });
  const root = moduleOf({ imports: [load('nestjs-cls').ClsModule.forRoot({ plugins: [plugin] })] });
  const nest = await load('@nestjs/core').NestFactory.createApplicationContext(root, {
    logger: false,
  });
  const host = nest.get(TransactionHost);
  const names = {
    required: Propagation.Required,
    new: Propagation.RequiresNew,
    nested: Propagation.Nested,
  };
  return {
    run: (propagation, work) => host.withTransaction(names[propagation], async () => work()),
    add: async (text, code = null) => void (await orm.add(host.tx, text, code)),
    keep: () => host.tx,
    close: () => nest.close(),
  };
}

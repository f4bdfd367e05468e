// The servers that .ci/servers starts. A test that needs one is skipped without it.
import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import pg from 'pg';
import { onTestFinished } from 'vitest';

export const { TEST_DATABASE_URL: postgresUrl, TEST_REDIS_URL: redisUrl } = process.env;

async function onServer() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Pool({ connectionString: postgresUrl });
  await admin.query(`create database ${name}`);
  async function close() {
    await admin.query(`drop database ${name} with (force)`);
    await admin.end();
  }
  return { url: Object.assign(new URL(postgresUrl), { pathname: name }).href, close };
}

async function embedded() {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 });
  await server.start();
  const close = () => server.stop().then(() => db.close());
  return { url: `postgres://postgres@${server.getServerConn()}/postgres`, close };
}

/** On the server if there is one, and else on an embedded Postgres, which runs one transaction at a time. */
export const emptyDatabase = postgresUrl ? onServer : embedded;

/** An empty database on the server, which is dropped after the test. */
export async function newDatabase() {
  const { url, close } = await onServer();
  const pool = new pg.Pool({ connectionString: url }).on('error', () => {});
  onTestFinished(() => pool.end().then(close));
  return { url, pool };
}

// The servers that .ci/servers starts. A test that needs one is skipped without it.
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';

export const { TEST_DATABASE_URL: postgresUrl, TEST_REDIS_URL: redisUrl } = process.env;

/** An empty database, which is dropped after the test. */
export async function newDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Pool({ connectionString: postgresUrl });
  await admin.query(`create database ${name}`);
  const url = Object.assign(new URL(postgresUrl), { pathname: name }).href;
  const pool = new pg.Pool({ connectionString: url }).on('error', () => {});
  onTestFinished(async () => {
    await pool.end();
    await admin.query(`drop database ${name} with (force)`);
    await admin.end();
  });
  return { url, pool };
}

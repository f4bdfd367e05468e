import console from 'node:console';
import process from 'node:process';

const NEEDS = {
  TEST_DATABASE_URL: 'the tests on a Postgres server',
  TEST_REDIS_URL: "the shop's two processes on BullMQ",
};

/** Says, after the results, what could not run. */
export function teardown() {
  for (const [variable, what] of Object.entries(NEEDS)) {
    if (!process.env[variable])
      console.log(`Skipped ${what}: ${variable} is not set. .ci/run starts that server.`);
  }
}

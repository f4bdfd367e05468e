// The same drops on a Postgres server, and under OpenTelemetry's instrumentation.
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { newDatabase, postgresUrl } from '../support/databases';
import { checkDrops, inMemory } from './drops';
import { allServers } from './pipelines';

async function onPostgres() {
  const { pool } = await newDatabase();
  await pool.query('create table rows (id text)');
  async function begin(id) {
    const client = await pool.connect();
    await client.query('BEGIN');
    return {
      write: () => client.query('insert into rows values ($1)', [id]),
      // The marker shows a commit with no writes too.
      commit: () =>
        client.query('insert into rows values ($1)', [id]).then(() => client.query('COMMIT')),
      rollback: () => client.query('ROLLBACK'),
      release: () => client.release(),
    };
  }
  async function saved() {
    const { rows } = await pool.query('select id, count(*)::int - 1 as n from rows group by id');
    return new Map(rows.map(({ id, n }) => [id, n]));
  }
  return { begin, saved };
}

test.runIf(postgresUrl).each(allServers)(
  '$name on Postgres',
  async (server) => checkDrops(server, await onPostgres(), { count: 100 }),
  300_000,
);

describe('under OpenTelemetry', () => {
  const require = createRequire(import.meta.url);
  const tracing = require('@opentelemetry/sdk-trace-node');
  const exporter = new tracing.InMemorySpanExporter();

  let fastifyOtel;
  function instrument() {
    const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
    const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
    const { FastifyOtelInstrumentation } = require('@fastify/otel');
    const spanProcessors = [new tracing.SimpleSpanProcessor(exporter)];
    new tracing.NodeTracerProvider({ spanProcessors }).register();
    fastifyOtel = new FastifyOtelInstrumentation();
    require('@opentelemetry/instrumentation').registerInstrumentations({
      instrumentations: [new HttpInstrumentation(), new ExpressInstrumentation(), fastifyOtel],
    });
    // Each is patched as it is required.
    require('node:http');
    require('express');
  }

  test.each(allServers)(
    '$name',
    async (server) => {
      if (!fastifyOtel) instrument();
      exporter.reset();
      const prepare = (fastify) => fastify.register(fastifyOtel.plugin());
      await checkDrops(server, inMemory(), { count: 60, prepare });
      const tracers = exporter.getFinishedSpans().map((span) => span.instrumentationScope.name);
      const expected = { Fastify: /fastify/, Express: /express/ }[server.name] ?? /http/;
      expect(tracers).toContainEqual(expect.stringMatching(expected));
    },
    300_000,
  );
});

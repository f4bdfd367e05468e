// What program.js must do on every platform.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request as send } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { tick } from '../../support/apps';

export function checkPlatform(urlOf, parts = ['hono', 'fetch']) {
  function visit(path) {
    const id = randomUUID();
    const log = async () => (await fetch(`${urlOf()}/log?id=${id}`)).json();
    return {
      url: `${urlOf()}/${path}?id=${id}`,
      log,
      ends: (...expected) => expect.poll(log, { timeout: 5000 }).toEqual(expected),
    };
  }
  const open = async (url, method) => (await once(send(url, { method }).end(), 'response'))[0];

  describe.each(parts)('through %s', (part) => {
    test.each([
      ['untouched', 200, 'plain', []],
      ['saved', 200, '{"saved":true}', ['work', 'commit', 'dispose']],
      ['empty', 204, '', ['work', 'commit', 'dispose']],
      ['refused', 409, 'no', ['work', 'rollback', 'dispose']],
      ['thrown', 500, expect.any(String), ['work', 'rollback', 'dispose']],
      ['clash', 500, expect.not.stringContaining('saved'), ['rollback', 'dispose']],
      ['rows', 200, 'data: row\n\n'.repeat(2), ['work', 'commit', 'row', 'row', 'dispose']],
    ])('/%s has ended its scope when its body ends', async (route, status, body, expected) => {
      const { url, log } = visit(`${part}/${route}`);
      const response = await open(url);
      expect([response.statusCode, await text(response)]).toEqual([status, body]);
      expect(response.headers['set-cookie']).toBeUndefined();
      expect(await log()).toEqual(expected);
    });

    test('a response keeps its headers, and has a length if an untouched one has', async () => {
      const [plain, saved] = await Promise.all(
        ['untouched', 'saved'].map((route) => open(visit(`${part}/${route}`).url)),
      );
      const length = plain.resume().headers['content-length'] && '14';
      expect(saved.resume().headers['content-length']).toBe(length);
      expect(saved.headers.etag).toBe('"1"');
    });

    test('a text has the type that an untouched one has', async () => {
      const [plain, used] = await Promise.all(
        ['untouched', 'text'].map((route) => open(visit(`${part}/${route}`).url)),
      );
      expect(used.resume().headers['content-type']).toBe(plain.resume().headers['content-type']);
    });

    test('a stream may be the first to use the scope', async () => {
      const { url, log } = visit(`${part}/late`);
      expect(await text(await open(url))).toBe('data: row\n\n');
      await expect.poll(log).toEqual(['row', 'commit', 'dispose']);
    });

    test('an event stream keeps its scope until the client leaves', async () => {
      const { url, log, ends } = visit(`${part}/endless`);
      const response = await open(url);
      await once(response, 'data');
      await tick(100);
      expect(await log()).toEqual(['work', 'commit']);
      response.destroy();
      await ends('work', 'commit', 'dispose');
    });

    test('HEAD drops the body, and ends the scope', async () => {
      const { url, ends } = visit(`${part}/endless`);
      (await open(url, 'HEAD')).resume();
      await ends('work', 'commit', 'dispose');
    });

    test('a request that asks for a WebSocket in vain ends as any other', async () => {
      const { url, ends } = visit(`${part}/empty`);
      const [response] = await once(
        send(url, { headers: { upgrade: 'websocket' }, agent: false }).end(),
        'response',
      );
      response.resume();
      await ends('work', 'commit', 'dispose');
    });

    test('held work goes on after the response', async () => {
      const { url, log, ends } = visit(`${part}/held`);
      expect(await text(await open(url))).toBe('soon');
      expect(await log()).toEqual(['work', 'commit']);
      await ends('work', 'commit', 'later', 'dispose');
    });
  });

  test.runIf(parts.includes('hono'))('a WebSocket keeps its scope until it closes', async () => {
    const { url, log, ends } = visit('hono/socket');
    const socket = new WebSocket(url);
    await once(socket, 'open');
    await tick(100);
    socket.send('hello');
    expect(String((await once(socket, 'message'))[0])).toBe('hello!');
    expect(await log()).toEqual(['commit', 'message']);
    socket.close(1000);
    await ends('commit', 'message', 'close', 'dispose');
  });
}

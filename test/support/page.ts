// Gives this test file a browser's globals, on a page whose server answers with what it was asked.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { JSDOM } from 'jsdom';
import { afterAll } from 'vitest';

const server = createServer(({ url, headers }, response) => {
  const echo = url.startsWith('/graphql')
    ? { data: { token: headers['x-xsrf-token'] } }
    : { url, token: headers['x-xsrf-token'] };
  requests.push(url);
  response.writeHead(200, { 'content-type': 'application/json', connection: 'close' });
  setTimeout(() => response.end(JSON.stringify(echo)), 20);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void server.close());

export const requests = [];
export const origin = `http://127.0.0.1:${server.address().port}`;

const { window } = new JSDOM('<base href="/"><app-root></app-root>', {
  url: origin,
  pretendToBeVisual: true,
});
window.document.cookie = 'XSRF-TOKEN=sesame';
const names = [
  'window',
  'document',
  'location',
  'history',
  'navigator',
  'XMLHttpRequest',
  'Node',
  'Element',
  'HTMLElement',
  'MutationObserver',
  'getComputedStyle',
];
for (const name of names)
  Object.defineProperty(globalThis, name, {
    value: window[name],
    configurable: true,
    writable: true,
  });
const { fetch } = globalThis;
globalThis.fetch = (url, init) => fetch(new URL(url, origin), init);

// Tells when the WebSocket that a request was upgraded to has closed.
import { whenClosed, type Bindings } from './platform.js';

export const wantsWebSocket = (request: Request): boolean =>
  request.headers.get('upgrade')?.toLowerCase() === 'websocket';

interface WorkerSocket {
  binaryType: string;
  accept(): void;
  send(data: unknown): void;
  close(code?: number, reason?: string): void;
  addEventListener(type: string, listener: (event: Record<string, never>) => void): void;
}

export interface Upgrade {
  readonly response: Response;
  /** Absent where the platform does not tell. */
  readonly closed: Promise<unknown> | undefined;
}

export function followUpgrade(response: Response, bindings: Bindings | undefined): Upgrade {
  const { webSocket } = response as { webSocket?: WorkerSocket | null };
  if (webSocket) return relay(response, webSocket);
  const closed = whenClosed(bindings?.incoming?.socket) ?? whenOwnSocketCloses(response);
  // The socket's own listeners may hear of the close a moment later.
  return { response, closed: closed?.then(() => new Promise((done) => setTimeout(done, 20))) };
}

/** Deno keeps the socket on the response. */
function whenOwnSocketCloses(response: Response): Promise<unknown> | undefined {
  const { WebSocket } = globalThis as unknown as { WebSocket?: new () => EventTarget };
  const socket = Object.getOwnPropertySymbols(response)
    .map((key): unknown => Object.getOwnPropertyDescriptor(response, key)!.value)
    .find((member): member is EventTarget => !!WebSocket && member instanceof WebSocket);
  return socket && new Promise((closed) => socket.addEventListener('close', closed));
}

/** In a Worker only the two ends of a pair hear of its close, so a second pair passes the messages on. */
function relay(response: Response, inner: WorkerSocket): Upgrade {
  const { WebSocketPair } = globalThis as unknown as {
    WebSocketPair: new () => [WorkerSocket, WorkerSocket];
  };
  const { 0: client, 1: outer } = new WebSocketPair();
  const closed = new Promise<void>((done) => {
    for (const [from, to] of [
      [inner, outer],
      [outer, inner],
    ] as const) {
      from.binaryType = 'arraybuffer';
      from.accept();
      from.addEventListener('message', ({ data }) => to.send(data));
      for (const type of ['close', 'error']) {
        from.addEventListener(type, ({ code, reason }) => {
          closeWith(to, code, reason);
          setTimeout(done, 20);
        });
      }
    }
  });
  const init = { status: 101, headers: response.headers, webSocket: client };
  return { response: new Response(null, init), closed };
}

function closeWith(
  socket: WorkerSocket,
  code: number | undefined,
  reason: string | undefined,
): void {
  // These say that no code was sent, and cannot be sent themselves.
  const isSendable = code !== undefined && ![1005, 1006, 1015].includes(code);
  try {
    if (isSendable) socket.close(code, reason);
    else socket.close();
  } catch {
    // It has closed already.
  }
}

interface BunServer {
  upgrade(
    request: Request,
    options?: { data?: { events?: { onClose?(...args: unknown[]): unknown } } },
  ): boolean;
}

/** Hono hands a socket's listeners to Bun's server. This stands in for that server in one request. */
export function watchingUpgrade(
  server: BunServer,
  upgraded: (closed: Promise<unknown>) => void,
): BunServer {
  const upgrade: BunServer['upgrade'] = (request, options) => {
    const events = options?.data?.events;
    if (!events) return server.upgrade(request, options);
    let close: (result: unknown) => void;
    const closed = new Promise((done) => (close = done));
    function onClose(...args: unknown[]): unknown {
      let result: unknown;
      try {
        return (result = events!.onClose?.(...args));
      } finally {
        close(Promise.allSettled([result]));
      }
    }
    const watched = Object.create(events, { onClose: { value: onClose } }) as typeof events;
    const isUpgraded = server.upgrade(request, {
      ...options,
      data: { ...options.data, events: watched },
    });
    if (isUpgraded) upgraded(closed);
    return isUpgraded;
  };
  return new Proxy(server, {
    get(target, key) {
      const member: unknown = key === 'upgrade' ? upgrade : Reflect.get(target, key);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
}

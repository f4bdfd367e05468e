// Ends a server's connections as it shuts down, and cuts no response.
import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import { override } from './visit/overrides.js';

/** A client that keeps its connection busy is told of the shutdown by the server, and is not just cut off. */
const QUIET = 250;

export class Sockets {
  /** When each was last seen to carry anything. */
  readonly #traffic = new WeakMap<Socket, { readonly bytes: number; readonly at: number }>();
  #sparesRecent = false;
  readonly #open = new Set<Socket>();

  constructor(private readonly server: Server) {
    for (const event of ['connection', 'secureConnection']) {
      server.on(event, (socket: Socket) => {
        this.#open.add(socket);
        socket.once('close', () => this.#open.delete(socket));
      });
    }
    // Node takes a connection for idle once `end()` was called, and `close()` calls this method too.
    const { closeIdleConnections } = server;
    if (!closeIdleConnections) return;
    server.closeIdleConnections = () => {
      const spared = [...this.#open].filter(
        (socket) => socket.writableLength > 0 || (this.#sparesRecent && !this.#isQuiet(socket)),
      );
      const undos = spared.map((socket) => override(socket, { destroy: () => socket }));
      try {
        closeIdleConnections.call(server);
      } finally {
        for (const undo of undos) undo();
      }
    };
  }

  closeIdle(): void {
    // An HTTP/2 server has no such method.
    this.server.closeIdleConnections?.();
  }

  /** As `closeIdle`, for those that have been idle for a moment. */
  closeQuiet(): void {
    this.#sparesRecent = true;
    this.closeIdle();
    this.#sparesRecent = false;
  }

  #isQuiet(socket: Socket): boolean {
    const [bytes, now] = [socket.bytesRead + socket.bytesWritten, performance.now()];
    const last = this.#traffic.get(socket);
    if (last?.bytes === bytes) return now - last.at >= QUIET;
    this.#traffic.set(socket, { bytes, at: now });
    return false;
  }

  /** Returns how many there were. */
  cutAll(): number {
    // An encrypted connection is two sockets.
    const live = [...this.#open].filter((socket) => !socket.destroyed);
    const count = new Set(live.map((socket) => `${socket.remoteAddress} ${socket.remotePort}`))
      .size;
    // Also one whose held answer keeps others from destroying it.
    for (const socket of this.#open) (Object.getPrototypeOf(socket) as Socket).destroy.call(socket);
    return count;
  }
}

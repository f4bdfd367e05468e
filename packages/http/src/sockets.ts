// Ends a server's connections as it shuts down, and cuts no response.
import type { Server } from 'node:http';
import type { Socket } from 'node:net';

export class Sockets {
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
      const sending = [...this.#open].filter((socket) => socket.writableLength > 0);
      for (const socket of sending) socket.destroy = () => socket;
      try {
        closeIdleConnections.call(server);
      } finally {
        for (const socket of sending) Reflect.deleteProperty(socket, 'destroy');
      }
    };
  }

  closeIdle(): void {
    // An HTTP/2 server has no such method.
    this.server.closeIdleConnections?.();
  }

  /** Returns how many there were. */
  cutAll(): number {
    // An encrypted connection is two sockets.
    const live = [...this.#open].filter((socket) => !socket.destroyed);
    const count = new Set(live.map((socket) => `${socket.remoteAddress} ${socket.remotePort}`))
      .size;
    for (const socket of this.#open) socket.destroy();
    return count;
  }
}

import { createServer, type ListenOptions, type Server, type Socket } from 'node:net';
import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { attemptIoAsync } from '@inko-ts/io/internal';
import { STREAM_OPTIONS } from './connection.js';
import { fail, ignore, type Outcome } from './outcome.js';
import { Line } from './waiter.js';

/** Node accepts every connection at once, so the queue is ours. This is Linux's default limit. */
const MAX_QUEUED = 4096;

/** The most that the system can be asked for; it applies its own limit. */
const BACKLOG = 65_535;

/** A listening Node server, and the connections that nobody has accepted yet. */
export class Listener<T extends { close(): Promise<void> }> {
  readonly acceptors = new Line();
  readonly server: Server = createServer({ ...STREAM_OPTIONS, pauseOnConnect: true });
  private readonly queued: T[] = [];
  private failure: Outcome<never> | undefined;

  /** `adopt` wraps each socket as it arrives, and must handle its errors from then on. */
  constructor(adopt: (socket: Socket) => T) {
    this.server.on('connection', (socket) => {
      if (this.queued.length < MAX_QUEUED) this.queued.push(adopt(socket));
      else turnAway(socket);
      this.acceptors.advance();
    });
    this.server.on('error', (error) => {
      this.failure = fail(IoError.from(error));
      this.acceptors.advance();
    });
  }

  listen(options: ListenOptions): Promise<Outcome> {
    return attemptIoAsync(
      () =>
        new Promise<void>((resolve, reject) => {
          this.server.once('error', reject);
          // In a cluster, a listener that isn't exclusive belongs to the primary process.
          this.server.listen({ ...options, backlog: BACKLOG, exclusive: true }, resolve);
        }),
    );
  }

  /** The oldest connection, else a failure to accept one, or `undefined` if there is neither. */
  take(): Outcome<T> | undefined {
    const next = this.queued.shift();
    if (next) return Result.Ok(next);
    const { failure } = this;
    this.failure = undefined;
    return failure;
  }

  async close(): Promise<void> {
    // This releases the descriptor at once. Its callback would wait for the accepted connections.
    this.server.close();
    await Promise.all(this.queued.splice(0).map((connection) => connection.close()));
  }
}

/** A reset tells a TCP client that it wasn't served. Unix sockets, which have no port, have none. */
function turnAway(socket: Socket): void {
  socket.on('error', ignore);
  if (socket.localPort === undefined) socket.destroy();
  else socket.resetAndDestroy();
}

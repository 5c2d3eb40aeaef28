import type { Socket } from 'node:net';
import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { Queue } from '@inko-ts/io/internal';
import { Duration } from '@inko-ts/time';
import { fail, type Outcome } from './outcome.js';
import { afterPoll, type Line, Waiter } from './waiter.js';

/**
 * The options of every Node socket under a `Connection`.
 *
 * With this mark Node stops reading after each chunk until we take it. So the rest of the input, and
 * any error behind it, waits in the system, where Node can't throw it away.
 */
export const STREAM_OPTIONS = { allowHalfOpen: true, highWaterMark: 1 };

/** A long write goes out in pieces of this size, so that its progress can be seen. */
const PIECE_SIZE = 128 * 1024;

/** Closing discards input until none has come for this long, but at most `LINGER_ROUNDS` times. */
const QUIET_MILLIS = 50;
const LINGER_ROUNDS = 40;

const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/**
 * A connected Node socket, whose two directions end and fail separately.
 *
 * It writes through `_write` and `_final`, the methods that a stream implements. After a failure
 * `write` and `end` destroy the socket, and with it whatever the peer said before it hung up.
 */
export class Connection {
  /** How many of the bytes given to `send` the system hasn't taken. */
  unsent = 0;
  private readonly writes = new Queue();
  private writeFailure: Outcome<never> | undefined;
  private ending: Promise<Outcome> | undefined;
  private hasWritten = false;

  private held: Uint8Array = NOTHING;
  private taken = 0;
  private readFailure: Outcome<never> | undefined;
  private discarding = false;

  constructor(
    readonly socket: Socket,
    private readonly readers: Line,
  ) {
    socket.on('end', () => readers.advance());
    socket.on('error', (error) => {
      this.readFailure = fail(IoError.from(error));
      readers.advance();
    });
  }

  /** Up to `size` bytes, none at the end of the input, or `undefined` if the caller has to wait. */
  take(size: number): Outcome<Uint8Array> | undefined {
    if (size === 0 || this.discarding) return Result.Ok(NOTHING);
    if (this.held.length === 0) this.held = this.nextChunk() ?? NOTHING;
    if (this.held.length === 0) {
      if (this.socket.readableEnded) return this.readFailure ?? Result.Ok(NOTHING);
      return this.socket.destroyed ? this.readFailure : undefined;
    }
    const bytes = this.held.subarray(0, size);
    this.held = size < this.held.length ? this.held.subarray(size) : NOTHING;
    this.taken += bytes.length;
    return Result.Ok(bytes);
  }

  /** Ends the input for readers, and discards the rest so that the peer isn't held up. */
  endInput(): void {
    this.discarding = true;
    this.held = NOTHING;
    this.onInput();
  }

  /** Hands `data` to the system after all that came before it. */
  send(data: Uint8Array): Promise<Outcome> {
    if (this.ending) return Promise.resolve(fail(IoError.Closed, 'its writing half is shut down'));
    this.unsent += data.length;
    return this.writes.run(async () => {
      for (let start = 0; start < data.length && !this.writeFailure; start += PIECE_SIZE) {
        await this.sendPiece(data.subarray(start, start + PIECE_SIZE));
      }
      return this.writeFailure ?? Result.Ok();
    });
  }

  /** Waits until the system has taken everything sent so far. */
  flush(): Promise<Outcome> {
    return this.writes.run(() => this.writeFailure ?? Result.Ok());
  }

  /** Tells the peer that nothing follows what was sent so far. */
  endOutput(): Promise<Outcome> {
    this.ending ??= this.writes.run(async () => {
      if (!this.writeFailure) await this.drive((done) => this.socket._final(done));
      return this.writeFailure ?? Result.Ok();
    });
    return this.ending;
  }

  /** Releases the descriptor. The system still delivers what it has taken. */
  async close(): Promise<void> {
    if (this.hasWritten && this.unsent === 0) await this.linger();
    this.socket.destroy();
  }

  private nextChunk(): Uint8Array | null {
    if (this.socket.listenerCount('readable') === 0) {
      // If reading resumes inside libuv's callback, a reset behind the chunk passes for a clean end.
      this.socket.on('readable', () => setImmediate(() => this.onInput()));
    }
    return this.socket.read();
  }

  private onInput(): void {
    if (this.discarding) this.nextChunk();
    this.readers.advance();
  }

  private async sendPiece(piece: Uint8Array): Promise<void> {
    this.hasWritten = true;
    await this.drive((done) => this.socket._write(piece, 'buffer' as BufferEncoding, done));
    if (!this.writeFailure) this.unsent -= piece.length;
  }

  private drive(call: (done: (error?: Error | null) => void) => void): Promise<void> {
    return new Promise((resolve) => {
      call((error) => {
        // Node reports success for a write that was cancelled with its socket.
        if (this.socket.destroyed) this.writeFailure = this.readFailure ?? fail(IoError.Closed);
        else if (error) this.failWrites(error);
        resolve();
      });
    });
  }

  private failWrites(error: NodeJS.ErrnoException): void {
    this.writeFailure = fail(IoError.from(error));
    // The system reports a broken connection once, so a reader would take it for a clean end.
    // Only EPIPE means that the peer had finished.
    if (error.code !== 'EPIPE' && !this.socket.readableEnded) this.readFailure = this.writeFailure;
  }

  /**
   * Closing with input unread resets the connection, which drops the output that is still on its
   * way (RFC 2525, section 2.17). So a peer that is still talking gets a moment to finish.
   */
  private async linger(): Promise<void> {
    const { socket } = this;
    const isOver = () => socket.readableEnded || socket.destroyed;
    if (isOver()) return;
    await new Promise<void>(afterPoll);
    let seen = this.taken;
    for (let round = 0; round < LINGER_ROUNDS && socket.bytesRead > seen && !isOver(); round++) {
      seen = socket.bytesRead;
      void this.endOutput();
      const pause = new Waiter().setDeadline(Duration.fromMillis(QUIET_MILLIS));
      await pause.until(this.readers, () => (isOver() ? Result.Ok() : undefined));
    }
  }
}

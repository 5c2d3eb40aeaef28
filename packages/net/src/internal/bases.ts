/// <reference lib="esnext.disposable" preserve="true" />
import { type Formatter, Option, type Result } from '@inko-ts/core';
import { INSPECT } from '@inko-ts/core/internal';
import { IoError } from '@inko-ts/io';
import { AsyncReadWriteBase } from '@inko-ts/io/internal';
import type { ToInstant } from '@inko-ts/time';
import { Notifier } from '../notifier.js';
import type { Deadline, Shutdown } from '../traits.js';
import type { Handle } from './handle.js';
import { fail } from './outcome.js';

/** What all sockets that read and write share. */
export abstract class SocketBase
  extends AsyncReadWriteBase<IoError>
  implements Deadline, Disposable, AsyncDisposable
{
  /** @internal */
  readonly handle: Handle;

  /** @internal */
  constructor(handle: Handle) {
    super(handle.reader, handle);
    this.handle = handle;
  }

  /** The name of the socket's type. */
  abstract get [Symbol.toStringTag](): string;

  /** Makes calls that still wait at `deadline` give `TimedOut`; see {@link Deadline}. */
  setTimeoutAfter(deadline: ToInstant): void {
    this.handle.setDeadline(deadline);
  }

  /** Removes the deadline. */
  resetDeadline(): void {
    this.handle.clearDeadline();
  }

  /**
   * Closes the socket, and its connection too unless a clone is still open.
   *
   * Pending reads and later calls give `Closed`. Unfinished writes go on until the deadline, or until
   * two seconds pass without progress. It fails if written bytes weren't sent. Closing twice is harmless.
   */
  close(): Promise<Result<void, IoError>> {
    return this.handle.close();
  }

  /** Starts closing the socket at the end of a `using` block. */
  [Symbol.dispose](): void {
    void this.close();
  }

  /** Closes the socket at the end of an `await using` block. A failure shows only in the writes. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  /** Writes the socket's type and address. */
  fmt(formatter: Formatter): void {
    formatter.write(this[INSPECT]());
  }

  /** @internal */
  [INSPECT](): string {
    return describe(this[Symbol.toStringTag], this.handle);
  }
}

/** What the sockets whose halves can be shut down share. */
export abstract class StreamBase extends SocketBase implements Shutdown {
  /** Ends the input, also for clones: reads give 0, and what the peer sends is discarded. */
  shutdownRead(): Promise<Result<void, IoError>> {
    return this.handle.callAsync((endpoint) => endpoint.endInput());
  }

  /** Ends the output behind the writes made so far, also for clones. Later writes give `Closed`. */
  shutdownWrite(): Promise<Result<void, IoError>> {
    return this.handle.shutdownWrite();
  }

  /** Ends both the input and the output. The socket still has to be closed. */
  async shutdown(): Promise<Result<void, IoError>> {
    const [read, write] = await Promise.all([this.shutdownRead(), this.shutdownWrite()]);
    return read.isError() ? read : write;
  }
}

/** What TCP and Unix servers share. */
export abstract class ServerBase implements Deadline, Disposable, AsyncDisposable {
  private notified = false;
  private hasNotifier = true;

  /** @internal */
  constructor(private readonly handle: Handle) {}

  /** The name of the server's type. */
  abstract get [Symbol.toStringTag](): string;

  /** The {@link Notifier} that interrupts this server's `accept`. Only the first call gives it. */
  notifier(): Option<Notifier> {
    if (!this.hasNotifier) return Option.None;
    this.hasNotifier = false;
    return Option.Some(
      new Notifier(() => {
        this.notified = true;
        this.handle.waiter.interrupt(IoError.Interrupted);
      }),
    );
  }

  /** Makes an `accept` that still waits at `deadline` give `TimedOut`; see {@link Deadline}. */
  setTimeoutAfter(deadline: ToInstant): void {
    this.handle.setDeadline(deadline);
  }

  /** Removes the deadline. */
  resetDeadline(): void {
    this.handle.clearDeadline();
  }

  /**
   * Closes the server, which stops listening unless a clone is still open.
   *
   * Pending and later calls give `Closed`. Accepted connections stay open, and the queued ones are
   * closed. Closing twice is harmless.
   */
  close(): Promise<Result<void, IoError>> {
    return this.handle.close();
  }

  /** Starts closing the server at the end of a `using` block. */
  [Symbol.dispose](): void {
    void this.close();
  }

  /** Closes the server at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  /** Writes the server's type and address. */
  fmt(formatter: Formatter): void {
    formatter.write(this[INSPECT]());
  }

  /** @internal */
  [INSPECT](): string {
    return describe(this[Symbol.toStringTag], this.handle);
  }

  /** @internal */
  unlessNotified<T>(accept: () => Promise<Result<T, IoError>>): Promise<Result<T, IoError>> {
    return this.notified ? this.handle.callAsync(() => fail(IoError.Interrupted)) : accept();
  }
}

function describe(type: string, { endpoint, closed }: Handle): string {
  return `${type}(${endpoint.place}${closed ? ', closed' : ''})`;
}

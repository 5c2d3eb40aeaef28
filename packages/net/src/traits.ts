import type { Result } from '@inko-ts/core';
import type { IoError } from '@inko-ts/io';
import type { ToInstant } from '@inko-ts/time';

/**
 * Something whose calls can be given a time by which they must end.
 *
 * A deadline is one point in time for all calls, pending and later ones, until it is changed. It only
 * ends calls that have to wait. A read or an accept that times out has taken nothing. A write that
 * times out keeps its bytes queued and sends them in order: don't repeat it, and use `flush` to wait.
 *
 * @example
 * ```ts
 * import { IpAddress } from '@inko-ts/ip';
 * import { TcpServer } from '@inko-ts/net';
 * import { Duration } from '@inko-ts/time';
 *
 * await using server = (await TcpServer.new(IpAddress.v4(127, 0, 0, 1), 0)).get();
 * server.setTimeoutAfter(Duration.fromMillis(10));
 * await server.accept(); // => Error(TimedOut)
 * ```
 */
export interface Deadline {
  /** Sets the deadline to an `Instant`, or to a `Duration` from now. */
  setTimeoutAfter(deadline: ToInstant): void;
  /** Removes the deadline. */
  resetDeadline(): void;
}

/** A connection whose two directions can be ended separately. */
export interface Shutdown {
  /** Ends both the input and the output. */
  shutdown(): Promise<Result<void, IoError>>;
  /** Ends the input: reads give 0, and what the peer sends is discarded. */
  shutdownRead(): Promise<Result<void, IoError>>;
  /** Ends the output behind the writes made so far. The peer reads 0, and can still answer. */
  shutdownWrite(): Promise<Result<void, IoError>>;
}

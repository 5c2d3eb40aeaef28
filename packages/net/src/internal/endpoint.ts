import type { Outcome } from './outcome.js';
import type { Line } from './waiter.js';

/** One socket of the operating system, which all the clones of a socket share. */
export interface Endpoint {
  /** How many handles to it are open. */
  handles: number;
  /** The address that its errors name. */
  readonly place: string;
  /** The calls that wait for `take` to have an outcome. */
  readonly readers: Line;
  /** How many of the bytes given to `send` the system hasn't taken. */
  readonly unsent: number;

  /** Up to `size` bytes of input, or `undefined` if the caller has to wait. */
  take(size: number): Outcome<Uint8Array> | undefined;
  /** Hands `data`, which it may keep, to the system after all that came before it. */
  send(data: Uint8Array): Promise<Outcome>;
  /** Waits until the system has taken everything sent so far. */
  flush(): Promise<Outcome>;
  /** Shuts down the reading half. */
  endInput(): Outcome;
  /** Shuts down the writing half, behind everything sent so far. */
  endOutput(): Promise<Outcome>;
  /** Releases the descriptor. */
  close(): Promise<void>;
}

/// <reference lib="esnext.disposable" preserve="true" />
import { type Drop, type Formatter, type Option, Panic, panic } from '@inko-ts/core';
import { INSPECT, type Inspect } from '@inko-ts/core/internal';
import type { ToInstant } from '@inko-ts/time';
import { Mailbox } from './mailbox.js';

/**
 * A queue without a size limit between any number of senders and receivers in one thread.
 *
 * Each value goes to one receiver. Values leave in the order they were sent, and receivers are
 * served in the order they began to wait.
 *
 * @example
 * ```ts
 * import { Channel } from '@inko-ts/sync';
 *
 * const jobs = Channel.new<string>();
 * jobs.send('build');
 * jobs.send('test');
 * jobs.close();
 *
 * const done: string[] = [];
 * for await (const job of jobs) done.push(job);
 * done; // => ['build', 'test']
 * ```
 */
export class Channel<T> implements AsyncIterable<T>, Drop {
  private readonly mailbox = new Mailbox<T>();

  private constructor() {}

  /** An empty channel. */
  static new<T>(): Channel<T> {
    return new Channel();
  }

  /** The number of values that wait for a receiver. */
  get size(): number {
    return this.mailbox.values.size;
  }

  /** Adds a value, without waiting for a receiver. Panics if the channel is closed. */
  send(value: T): void {
    if (this.mailbox.closed) panic("can't call Channel.send on a closed Channel");
    this.mailbox.put(value);
  }

  /**
   * Waits for the next value. Panics, by rejecting, once the channel is closed and empty.
   *
   * For a time limit use `receiveUntil`: a `receive` that loses a `Promise.race` still takes a value.
   */
  receive(): Promise<T> {
    return new Promise((resolve, reject) => {
      this.mailbox.wait((found) => {
        if (found.isSome()) resolve(found.value);
        else reject(new Panic("can't call Channel.receive on a closed and empty Channel"));
      });
    });
  }

  /**
   * Waits for the next value, and gives `None` at the deadline or once the channel is closed and
   * empty. A value that comes too late stays for the next receiver.
   *
   * @example
   * ```ts
   * import { Channel } from '@inko-ts/sync';
   * import { Duration } from '@inko-ts/time';
   *
   * const channel = Channel.new<number>();
   * await channel.receiveUntil(Duration.fromMillis(1)); // => None
   * channel.send(42);
   * await channel.receiveUntil(Duration.fromMillis(1)); // => Some(42)
   * ```
   */
  receiveUntil(deadline: ToInstant): Promise<Option<T>> {
    return new Promise((resolve) => this.mailbox.waitUntil(deadline, resolve));
  }

  /** The next value, if there is one now. */
  tryReceive(): Option<T> {
    return this.mailbox.take();
  }

  /** This channel: as in Inko, a clone shares the values of the original. */
  clone(): Channel<T> {
    return this;
  }

  /** Ends the channel for all who hold it. The values that were sent can still be received. */
  close(): void {
    this.mailbox.close();
  }

  /** Calls `close`, at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /**
   * Receives values until the channel is closed and empty. Leaving the loop early takes no further
   * value and leaves the channel open.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    // Not a generator, whose `return` would queue behind a waiting `next` and let it take a value.
    const waits = new Set<() => void>();
    let ended = false;
    const iterator: AsyncIterableIterator<T> = {
      next: () =>
        new Promise((resolve) => {
          if (ended) return resolve({ done: true, value: undefined });
          let giveUp: (() => void) | undefined;
          giveUp = this.mailbox.wait((found) => {
            if (giveUp) waits.delete(giveUp);
            resolve(
              found.isSome()
                ? { done: false, value: found.value }
                : { done: true, value: undefined },
            );
          });
          if (giveUp) waits.add(giveUp);
        }),
      return: async (value) => {
        ended = true;
        for (const giveUp of waits) giveUp();
        return { done: true, value };
      },
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  /** Writes `Channel` and the values that wait in it. */
  fmt(formatter: Formatter): void {
    formatter.tuple('Channel').field(this.mailbox.values.toArray()).finish();
  }

  /** @internal */
  [INSPECT](depth: number, options: object, inspect: Inspect): string {
    if (depth < 0) return '[Channel]';
    return `Channel(${inspect(this.mailbox.values.toArray(), { ...options, depth })})`;
  }
}

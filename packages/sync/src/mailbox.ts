import { Option } from '@inko-ts/core';
import type { ToInstant } from '@inko-ts/time';
import { startTimer } from '@inko-ts/time/internal';
import { Queue } from './queue.js';

/** Is called once: with a value, or with `None` if the wait ended without one. */
export type Receiver<T> = (value: Option<T>) => void;

/**
 * Where values and their receivers meet, which is the state of both a future and a channel.
 *
 * At most one of its queues holds anything. A receiver leaves its queue in the same step that ends
 * its wait, so a value is never handed to one that has given up.
 */
export class Mailbox<T> {
  readonly values = new Queue<T>();
  closed = false;
  private readonly receivers = new Queue<Receiver<T>>();

  put(value: T): void {
    if (this.receivers.size > 0) this.receivers.shift()(Option.Some(value));
    else this.values.push(value);
  }

  take(): Option<T> {
    return this.values.size > 0 ? Option.Some(this.values.shift()) : Option.None;
  }

  /**
   * Hands `receiver` the next value. If it has to wait for one, this returns a function that ends
   * the wait, and that may be called only while the receiver hasn't been.
   */
  wait(receiver: Receiver<T>): (() => void) | undefined {
    if (this.values.size > 0 || this.closed) {
      receiver(this.take());
      return undefined;
    }
    const link = this.receivers.push(receiver);
    return () => {
      this.receivers.remove(link);
      receiver(Option.None);
    };
  }

  /** Hands `receiver` the next value that is there by `deadline`. */
  waitUntil(deadline: ToInstant, receiver: Receiver<T>): void {
    // The timer comes first: if it panics at the deadline, no receiver is left to swallow a value.
    const stopTimer = startTimer(deadline, () => giveUp?.());
    const giveUp = this.wait((value) => {
      stopTimer();
      receiver(value);
    });
  }

  /** Ends every wait. The values that are already here can still be taken. */
  close(): void {
    this.closed = true;
    while (this.receivers.size > 0) this.receivers.shift()(Option.None);
  }
}

/// <reference lib="esnext.disposable" preserve="true" />
import { type Drop, type Formatter, fmt, Option, Panic, panic, Result } from '@inko-ts/core';
import { INSPECT } from '@inko-ts/core/internal';
import type { ToInstant } from '@inko-ts/time';
import { Mailbox } from './mailbox.js';

/**
 * The reading half of a value that is sent once.
 *
 * Unlike a JavaScript promise, each half learns when the other is closed, so a reader doesn't wait
 * forever and a writer gets back a value that nobody will read. A future is read once: reading it
 * again, or after `close`, panics.
 *
 * @example
 * ```ts
 * import { Future } from '@inko-ts/sync';
 *
 * const [future, promise] = Future.new<number>();
 * setTimeout(() => promise.set(42));
 * await future.get(); // => 42
 * ```
 */
export class Future<T> implements Drop {
  private spent = false;

  private constructor(private readonly mailbox: Mailbox<T>) {}

  /** A future, and the promise that gives it its value. */
  static new<T>(): [future: Future<T>, promise: FuturePromise<T>] {
    const mailbox = new Mailbox<T>();
    return [new Future(mailbox), FuturePromise.of(mailbox)];
  }

  /** Waits for the value. Panics, by rejecting, if either half is closed before it is set. */
  get(): Promise<T> {
    return new Promise((resolve, reject) => {
      this.checkUnspent('get');
      this.spent = true;
      this.mailbox.wait((found) => {
        if (found.isSome()) resolve(found.value);
        else reject(new Panic("can't call Future.get on a disconnected Future"));
      });
    });
  }

  /**
   * Waits for the value, and gives `None` at the deadline or as soon as either half is closed.
   *
   * The deadline closes the future, so a later `set` gets its value back.
   *
   * @example
   * ```ts
   * import { Future } from '@inko-ts/sync';
   * import { Duration } from '@inko-ts/time';
   *
   * const [future, promise] = Future.new<string>();
   * await future.getUntil(Duration.fromMillis(1)); // => None
   * promise.set('late'); // => Some("late")
   * ```
   */
  getUntil(deadline: ToInstant): Promise<Option<T>> {
    return new Promise((resolve) => {
      this.checkUnspent('getUntil');
      this.mailbox.waitUntil(deadline, (found) => {
        this.close();
        resolve(found);
      });
      this.spent = true;
    });
  }

  /** The value if it is set, and otherwise an error that holds this future, to try again. */
  tryGet(): Result<T, Future<T>> {
    this.checkUnspent('tryGet');
    const found = this.mailbox.take();
    if (found.isNone()) return Result.Error(this);
    this.spent = true;
    return Result.Ok(found.value);
  }

  /** Gives up on the value, which ends a `get` or `getUntil` that is waiting for it. */
  close(): void {
    this.spent = true;
    this.mailbox.close();
    this.mailbox.take();
  }

  /** Calls `close`, at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Writes `Future`, with the value if it is set and not yet read. */
  fmt(formatter: Formatter): void {
    const tuple = formatter.tuple('Future');
    for (const value of this.mailbox.values.toArray()) tuple.field(value);
    tuple.finish();
  }

  /** @internal */
  [INSPECT](): string {
    return fmt(this);
  }

  private checkUnspent(method: string): void {
    if (this.spent) panic(`can't call Future.${method} on a Future that was read or closed`);
  }
}

/**
 * The writing half of a {@link Future}. It is also exported as `Promise`.
 *
 * Declare it with `using`, or call `close`, on every path that may not reach `set`. JavaScript
 * doesn't tell the future when its promise is merely forgotten.
 */
export class FuturePromise<T> implements Drop {
  private spent = false;

  private constructor(private readonly mailbox: Mailbox<T>) {}

  /** @internal */
  static of<T>(mailbox: Mailbox<T>): FuturePromise<T> {
    return new FuturePromise(mailbox);
  }

  /**
   * Gives the future its value and returns `None`, or returns the value if the future is closed.
   *
   * Panics if this promise was already set or closed.
   *
   * @example
   * ```ts
   * import { Future } from '@inko-ts/sync';
   *
   * const [future, promise] = Future.new<number>();
   * future.close();
   * promise.set(42); // => Some(42)
   * ```
   */
  set(value: T): Option<T> {
    if (this.spent) panic("can't call Promise.set on a Promise that was set or closed");
    this.spent = true;
    if (this.mailbox.closed) return Option.Some(value);
    this.mailbox.put(value);
    return Option.None;
  }

  /** Tells the future that no value will come. A value that was already set stays. */
  close(): void {
    this.spent = true;
    this.mailbox.close();
  }

  /** Calls `close`, at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Writes `FuturePromise`. */
  fmt(formatter: Formatter): void {
    formatter.write('FuturePromise');
  }

  /** @internal */
  [INSPECT](): string {
    return fmt(this);
  }
}

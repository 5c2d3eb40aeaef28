import type { Formatter } from './fmt.js';
import type { Option } from './option.js';
import type { Result } from './result.js';
import type { Try } from './try.js';

/** The variant of a Result that holds a value. */
export interface Ok<T> extends ResultMethods {
  /** Marks a success. */
  readonly tag: 'Ok';
  /** The value. */
  readonly value: T;
}

/** The variant of a Result that holds an error. */
export interface Err<E> extends ResultMethods {
  /** Marks a failure. */
  readonly tag: 'Error';
  /** The error. */
  readonly error: E;
}

/** A Result of any types. */
export type AnyResult = Ok<unknown> | Err<unknown>;

/** The type of the value that a Result type can hold. */
export type ValueOf<R> = R extends { readonly tag: 'Ok'; readonly value: infer T } ? T : never;

/** The type of the error that a Result type can hold. */
export type ErrorOf<R> = R extends { readonly tag: 'Error'; readonly error: infer E } ? E : never;

/**
 * The methods of every Result.
 *
 * They take their types from `this`, so neither variant mentions the other's type: an `Err` can be
 * returned from a function with any success type, and methods work on any union of variants.
 */
export interface ResultMethods {
  /** Whether this is an `Ok`. It narrows the type, so that `value` can be read. */
  isOk(): this is Ok<unknown>;

  /**
   * Whether this is an `Error`. It narrows the type, so that `error` can be read.
   *
   * @example
   * ```ts
   * import { checkBounds, Result } from '@inko-ts/core';
   *
   * function letter(index: number) {
   *   const checked = checkBounds(index, 3);
   *   if (checked.isError()) return checked;
   *   return Result.Ok('abc'[index]);
   * }
   * letter(1); // => Ok("b")
   * ```
   */
  isError(): this is Err<unknown>;

  /** The value, or `None` for an `Error`. */
  ok<R extends AnyResult>(this: R): Option<ValueOf<R>>;

  /** The error, or `None` for an `Ok`. Inko calls this method `error`. */
  err<R extends AnyResult>(this: R): Option<ErrorOf<R>>;

  /** The value. Panics for an `Error`, with the error as the panic's `cause`. */
  get<R extends AnyResult>(this: R): ValueOf<R>;

  /**
   * The value. Panics for an `Error` with the error's own message, after `message` if there is one.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * Result.Error('the disk is full').orPanic('saving failed'); // => panics: saving failed: the disk is full
   * ```
   */
  orPanic<R extends AnyResult>(this: R, message?: string): ValueOf<R>;

  /** The value. Panics for an `Error` with exactly `message`. */
  orPanicWith<R extends AnyResult>(this: R, message: string): ValueOf<R>;

  /** The value, or `fallback` for an `Error`. */
  or<R extends AnyResult>(this: R, fallback: ValueOf<R>): ValueOf<R>;
  or<R extends AnyResult, U>(this: R, fallback: U): ValueOf<R> | U;

  /** The value, or what `block` makes of the error. */
  orElse<R extends AnyResult, U = ValueOf<R>>(
    this: R,
    block: (error: ErrorOf<R>) => U | ValueOf<R>,
  ): ValueOf<R> | U;

  /** The value, or `undefined` for an `Error`. */
  toUndefined<R extends AnyResult>(this: R): ValueOf<R> | undefined;

  /**
   * Transforms the value, and leaves an `Error` as it is.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * Result.Ok(2).map((n) => n * 10); // => Ok(20)
   * ```
   */
  map<R extends AnyResult, U>(this: R, block: (value: ValueOf<R>) => U): Result<U, ErrorOf<R>>;

  /** Transforms the error, and leaves an `Ok` as it is. */
  mapError<R extends AnyResult, F>(this: R, block: (error: ErrorOf<R>) => F): Result<ValueOf<R>, F>;

  /**
   * Continues with a step that can fail too; the error types form a union. Inko calls this `then`.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * const half = (n: number) => (n % 2 === 0 ? Result.Ok(n / 2) : Result.Error(`${n} is odd`));
   * half(12).andThen(half); // => Ok(3)
   * half(6).andThen(half); // => Error("3 is odd")
   * ```
   */
  andThen<R extends AnyResult, Next extends AnyResult>(
    this: R,
    block: (value: ValueOf<R>) => Next,
  ): Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;

  /** Recovers from an error with a step that can fail too, and leaves an `Ok` as it is. */
  else<R extends AnyResult, Next extends AnyResult>(
    this: R,
    block: (error: ErrorOf<R>) => Next,
  ): Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>>;

  /**
   * Turns a value that fails `predicate` into the error that `reject` makes of it.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * Result.Ok(-1).filter((n) => n >= 0, (n) => `${n} is negative`); // => Error("-1 is negative")
   * ```
   */
  filter<R extends AnyResult, U extends ValueOf<R>, F>(
    this: R,
    predicate: (value: ValueOf<R>) => value is U,
    reject: (value: ValueOf<R>) => F,
  ): Result<U, ErrorOf<R> | F>;
  filter<R extends AnyResult, F>(
    this: R,
    predicate: (value: ValueOf<R>) => boolean,
    reject: (value: ValueOf<R>) => F,
  ): Result<ValueOf<R>, ErrorOf<R> | F>;

  /** Removes one level from a Result inside a Result. */
  flatten<R extends Result<AnyResult, unknown>>(
    this: R,
  ): Result<ValueOf<ValueOf<R>>, ErrorOf<R> | ErrorOf<ValueOf<R>>>;

  /**
   * Calls the handler for this variant and returns what it returns.
   *
   * @example
   * ```ts
   * import { checkBounds } from '@inko-ts/core';
   *
   * checkBounds(5, 2).match({
   *   Ok: () => 'fine',
   *   Error: (error) => error.message,
   * }); // => 'the index 5 is out of bounds (size: 2)'
   * ```
   */
  match<R extends AnyResult, A, B>(
    this: R,
    handlers: { Ok: (value: ValueOf<R>) => A; Error: (error: ErrorOf<R>) => B },
  ): A | B;

  /**
   * Inko's `try`: inside `Result.gen` or `Result.genAsync`, `yield* result.try()` is the value, or
   * leaves the block with the error.
   */
  try<R extends AnyResult>(this: R): Try<Err<ErrorOf<R>>, ValueOf<R>>;

  /** Whether `other` is the same variant with an equal value or error. */
  equals(other: unknown): boolean;

  /** A copy that holds a deep copy of the value or error. */
  clone<R extends AnyResult>(this: R): R;

  /** Writes `Ok(value)` or `Error(error)`. */
  fmt(formatter: Formatter): void;

  /** `Ok(value)` or `Error(error)`, as `fmt` shows it. */
  toString(): string;
}

import type { Formatter } from './fmt.js';
import type { Option } from './option.js';
import type { Result } from './result.js';
import type { Try } from './try.js';

/** The variant of an Option that holds a value, which may itself be `undefined`. */
export interface Some<T> extends OptionMethods {
  /** Marks the presence of a value. */
  readonly tag: 'Some';
  /** The value. */
  readonly value: T;
}

/** The variant of an Option that holds nothing. */
export interface None extends OptionMethods {
  /** Marks the absence of a value. */
  readonly tag: 'None';
}

/** An Option of any type. */
export type AnyOption = Some<unknown> | None;

/** The type of the value that an Option type can hold. */
export type SomeOf<O> = O extends { readonly tag: 'Some'; readonly value: infer T } ? T : never;

/** The methods of every Option. They take their types from `this`, so one `None` suits all types. */
export interface OptionMethods {
  /** Whether this is a `Some`. It narrows the type, so that `value` can be read. */
  isSome(): this is Some<unknown>;

  /** Whether this is `None`. It narrows the type. */
  isNone(): this is None;

  /** The value. Panics for `None`. */
  get<O extends AnyOption>(this: O): SomeOf<O>;

  /** The value. Panics for `None`, with `message` if there is one. */
  orPanic<O extends AnyOption>(this: O, message?: string): SomeOf<O>;

  /** The value. Panics for `None` with `message`. */
  orPanicWith<O extends AnyOption>(this: O, message: string): SomeOf<O>;

  /** The value, or `fallback` for `None`. */
  or<O extends AnyOption>(this: O, fallback: SomeOf<O>): SomeOf<O>;
  or<O extends AnyOption, U>(this: O, fallback: U): SomeOf<O> | U;

  /** The value, or what `block` returns for `None`. */
  orElse<O extends AnyOption, U = SomeOf<O>>(this: O, block: () => U | SomeOf<O>): SomeOf<O> | U;

  /** The value, or `undefined` for `None`. */
  toUndefined<O extends AnyOption>(this: O): SomeOf<O> | undefined;

  /**
   * Transforms the value, if there is one.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   *
   * Option.Some('ab').map((text) => text.length); // => Some(2)
   * ```
   */
  map<O extends AnyOption, U>(this: O, block: (value: SomeOf<O>) => U): Option<U>;

  /** Continues with a step that may find nothing too. Inko calls this `then`. */
  andThen<O extends AnyOption, Next extends AnyOption>(
    this: O,
    block: (value: SomeOf<O>) => Next,
  ): Option<SomeOf<Next>>;

  /** This Option if it is a `Some`, otherwise the one that `block` returns. */
  else<O extends AnyOption, Next extends AnyOption>(
    this: O,
    block: () => Next,
  ): Option<SomeOf<O> | SomeOf<Next>>;

  /** This Option if its value passes `predicate`, otherwise `None`. */
  filter<O extends AnyOption, U extends SomeOf<O>>(
    this: O,
    predicate: (value: SomeOf<O>) => value is U,
  ): Option<U>;
  filter<O extends AnyOption>(this: O, predicate: (value: SomeOf<O>) => boolean): Option<SomeOf<O>>;

  /** Removes one level from an Option inside an Option. */
  flatten<O extends Option<AnyOption>>(this: O): Option<SomeOf<SomeOf<O>>>;

  /**
   * Both values as a pair, or `None` unless both are there.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   *
   * Option.Some(1).zip(Option.Some('a')); // => Some([1, "a"])
   * ```
   */
  zip<O extends AnyOption, Other extends AnyOption>(
    this: O,
    other: Other,
  ): Option<[SomeOf<O>, SomeOf<Other>]>;

  /** The value as an `Ok`, or `error` as an `Error` for `None`. */
  okOr<O extends AnyOption, E>(this: O, error: E): Result<SomeOf<O>, E>;

  /** The value as an `Ok`, or what `block` returns as an `Error` for `None`. */
  okOrElse<O extends AnyOption, E>(this: O, block: () => E): Result<SomeOf<O>, E>;

  /**
   * Calls the handler for this variant and returns what it returns.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   *
   * Option.from('Ada').match({ Some: (name) => `Hi ${name}`, None: () => 'Hi' }); // => 'Hi Ada'
   * ```
   */
  match<O extends AnyOption, A, B>(
    this: O,
    handlers: { Some: (value: SomeOf<O>) => A; None: () => B },
  ): A | B;

  /**
   * Inko's `try`: inside `Option.gen`, `yield* option.try()` is the value, or leaves the block with
   * `None`.
   */
  try<O extends AnyOption>(this: O): Try<None, SomeOf<O>>;

  /** Whether `other` is the same variant with an equal value. */
  equals(other: unknown): boolean;

  /** A copy that holds a deep copy of the value. */
  clone<O extends AnyOption>(this: O): O;

  /** Writes `Some(value)` or `None`. */
  fmt(formatter: Formatter): void;

  /** `Some(value)` or `None`, as `fmt` shows it. */
  toString(): string;
}

import { failuresOf, type Group, valuesOf } from './combine.js';
import type { AnyOption, None, Some, SomeOf } from './option-types.js';
import type { Result } from './result.js';
import { tagOf, wrongShape } from './shape.js';
import { runBlock } from './try.js';
import { err, none, ok, some } from './variants.js';

/**
 * A value that may be absent: a `Some` with a `value`, or `None`.
 *
 * Its methods are described in {@link OptionMethods}.
 */
export type Option<T> = Some<T> | None;

/** The ways to make and combine Options. */
export interface OptionConstructor {
  /** An Option that holds `value`, even if that is `undefined` or `null`. */
  Some<T>(value: T): Some<T>;

  /** The Option that holds nothing. Test for it with `isNone()` or `tag`, not `===`. */
  readonly None: None;

  /**
   * `None` for `null` or `undefined`, and a `Some` for anything else.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   *
   * Option.from(new Map([['a', 0]]).get('a')); // => Some(0)
   * Option.from(null); // => None
   * ```
   */
  from<T>(value: T): Option<NonNullable<T>>;

  /**
   * The values of a tuple, an array or a record of Options in the same shape, if all are there.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   *
   * Option.all({ x: Option.Some(1), y: Option.Some(2) }).get(); // => { x: 1, y: 2 }
   * ```
   */
  all<G extends Group<AnyOption>>(options: G): Option<{ -readonly [K in keyof G]: SomeOf<G[K]> }>;

  /**
   * Runs a block in which `yield* option.try()` is Inko's `try`.
   *
   * What the block returns becomes a `Some`. The first `None` ends it, after its pending `finally`
   * blocks and `using` disposals have run.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   *
   * const ages = new Map([['ada', 36], ['alan', 41]]);
   * Option.gen(function* () {
   *   const ada = yield* Option.from(ages.get('ada')).try();
   *   const alan = yield* Option.from(ages.get('alan')).try();
   *   return alan - ada;
   * }); // => Some(5)
   * ```
   */
  gen<T>(block: () => Generator<None, T, unknown>): Option<T>;

  /**
   * Restores an Option that went through `JSON.stringify` or `structuredClone`, or says why `data`
   * isn't one. The value inside stays as it arrived.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   *
   * Option.fromJSON(JSON.parse(JSON.stringify(Option.Some(null)))); // => Ok(Some(null))
   * ```
   */
  fromJSON(data: unknown): Result<Option<unknown>, string>;
}

function fromJSON(data: unknown): Result<AnyOption, string> {
  if (tagOf(data) === 'Some') return ok(some((data as Some<unknown>).value));
  return tagOf(data) === 'None' ? ok(none) : err(wrongShape(data, '"Some" or "None"'));
}

/**
 * Makes and combines Options.
 *
 * @example
 * ```ts
 * import { Option } from '@inko-ts/core';
 *
 * Option.from(['a', 'bb'].find((text) => text.length > 1)).or('none'); // => 'bb'
 * ```
 */
export const Option = {
  Some: some,
  None: none,
  from: (value: unknown) => (value === undefined || value === null ? none : some(value)),
  all: (options: Group<AnyOption>) => failuresOf(options)[0] ?? some(valuesOf(options)),
  gen: (block: () => Generator) => runBlock(block(), some),
  fromJSON,
} as OptionConstructor;

import { type Bytes, type ErrorOf, Result } from '@inko-ts/core';
import type { Read } from '@inko-ts/io';
import type { JsonError } from './error.js';
import { ErrorKind } from './error-kind.js';
import type { Json } from './json.js';
import type { JsonNumber } from './number.js';
import type { ParseOptions } from './options.js';
import { record } from './read/record.js';
import { openInput } from './read/source.js';
import { type Failure, Steps } from './read/steps.js';
import { scanColon, scanEnd } from './read/value-reader.js';
import type { Type } from './type.js';

/**
 * Reads JSON a value at a time, straight into the program's own types and without building a tree.
 *
 * A call that finds a value of another type fails and leaves that value to be read. Only as much is
 * read as the calls ask for; `finish` checks that nothing follows.
 *
 * @example
 * ```ts
 * import { PullParser } from '@inko-ts/json';
 *
 * const parser = PullParser.new('[10, 20]');
 * const numbers: number[] = [];
 * parser.array().get();
 * while (parser.hasArrayValue().get()) {
 *   numbers.push(parser.int().get());
 *   parser.nextValue().get();
 * }
 * numbers; // => [10, 20]
 * ```
 */
export class PullParser<E = never> {
  /** @internal */
  readonly steps: Steps;

  private constructor(steps: Steps) {
    this.steps = steps;
  }

  /**
   * A parser of a string, bytes or a reader. Bytes aren't copied, so leave them unchanged meanwhile.
   *
   * Panics if a limit is negative or fractional.
   */
  static new<E = never>(input: Bytes | Read<E>, options?: ParseOptions): PullParser<E> {
    return new PullParser(new Steps(openInput(input, options)));
  }

  /** How many bytes of the input have been consumed. */
  get offset(): number {
    return this.steps.input.offset();
  }

  /** The line, from 1, that `offset` is on. */
  get line(): number {
    return this.steps.input.line;
  }

  /** Skips whitespace and gives the byte offset of what follows. */
  startOfNextValue(): Result<number, JsonError<E>> {
    return this.run(({ input }) => {
      input.peek();
      return input.offset();
    });
  }

  /** The type of the next value, which stays unread. */
  valueType(): Result<Type, JsonError<E>> {
    return this.run((steps) => steps.type());
  }

  /** Reads the `{` that opens an object. */
  object(): Result<void, JsonError<E>> {
    return this.run((steps) => steps.open(true));
  }

  /** Whether the open object has another key. If it hasn't, its `}` is read. */
  hasKey(): Result<boolean, JsonError<E>> {
    return this.run((steps) => steps.hasMember(true));
  }

  /** Reads a key and the colon after it. */
  key(): Result<string, JsonError<E>> {
    return this.run(readKey);
  }

  /** Reads the comma after a key's value, unless the object ends there. */
  nextKey(): Result<void, JsonError<E>> {
    return this.run((steps) => steps.separator(true));
  }

  /** Reads the `[` that opens an array. */
  array(): Result<void, JsonError<E>> {
    return this.run((steps) => steps.open(false));
  }

  /** Whether the open array has another element. If it hasn't, its `]` is read. */
  hasArrayValue(): Result<boolean, JsonError<E>> {
    return this.run((steps) => steps.hasMember(false));
  }

  /** Reads the comma after an element, unless the array ends there. */
  nextValue(): Result<void, JsonError<E>> {
    return this.run((steps) => steps.separator(false));
  }

  /** Reads a string. */
  string(): Result<string, JsonError<E>> {
    return this.run((steps) => steps.string());
  }

  /**
   * Reads an integer that is safe as a number, also if it is written as `2.0` or `1e3`.
   *
   * Any other number is an `OutOfRange` error: it is never rounded.
   */
  int(): Result<number, JsonError<E>> {
    return this.run((steps) => steps.int());
  }

  /** As `int`, for every integer from -2^63 to 2^64-1. */
  bigInt(): Result<bigint, JsonError<E>> {
    return this.run((steps) => steps.bigInt());
  }

  /** Reads any number as the nearest float, which is what `JSON.parse` gives. */
  float(): Result<number, JsonError<E>> {
    return this.run((steps) => steps.float());
  }

  /** Reads any number, as the `Int` or `Float` that it is written as. */
  number(): Result<JsonNumber, JsonError<E>> {
    return this.run((steps) => steps.number());
  }

  /** Reads `true` or `false`. */
  bool(): Result<boolean, JsonError<E>> {
    return this.run((steps) => steps.bool());
  }

  /** Reads `null`. */
  null(): Result<void, JsonError<E>> {
    return this.run((steps) => steps.null());
  }

  /** Reads the next value, whatever it is, as a tree. */
  value(): Result<Json, JsonError<E>> {
    return this.run((steps) => steps.value());
  }

  /**
   * Reads the next value as the text that the input has for it, digit for digit.
   *
   * It is checked as by `skip`. Text of more than `maxStringSize` bytes is a `TooLarge` error.
   *
   * @example
   * ```ts
   * import { PullParser } from '@inko-ts/json';
   *
   * PullParser.new(' [1.10, 1e3] ').raw(); // => Ok("[1.10, 1e3]")
   * ```
   */
  raw(): Result<string, JsonError<E>> {
    return this.run((steps) => {
      steps.input.peek();
      return record(steps.input, () => steps.skip());
    });
  }

  /** Passes over the next value. It is checked as strictly as any other, but nothing is built. */
  skip(): Result<void, JsonError<E>> {
    return this.run((steps) => steps.skip());
  }

  /**
   * Reads an object, calling `read` for each key with the parser at that key's value.
   *
   * A value that `read` leaves unread is skipped. The first error that it returns ends the call.
   *
   * @example
   * ```ts
   * import { PullParser } from '@inko-ts/json';
   *
   * const parser = PullParser.new('{"tea": 2, "milk": 1}');
   * const stock = new Map<string, number>();
   * parser.keys((key) => parser.int().map((count) => stock.set(key, count))); // => Ok(nil)
   * stock.get('tea'); // => 2
   * ```
   */
  keys<R extends Result<unknown, unknown>>(
    read: (key: string) => R,
  ): Result<void, JsonError<E> | ErrorOf<R>> {
    return this.members<R>(true, (steps) => {
      const key = readKey(steps);
      return steps.visit(() => read(key));
    });
  }

  /**
   * Reads an array, calling `read` with the parser at each element.
   *
   * An element that `read` leaves unread is skipped. The first error that it returns ends the call.
   *
   * @example
   * ```ts
   * import { PullParser } from '@inko-ts/json';
   *
   * const parser = PullParser.new('[1.5, 2]');
   * let total = 0;
   * parser.values(() => parser.float().map((value) => (total += value))); // => Ok(nil)
   * total; // => 3.5
   * ```
   */
  values<R extends Result<unknown, unknown>>(
    read: () => R,
  ): Result<void, JsonError<E> | ErrorOf<R>> {
    return this.members<R>(false, (steps) => steps.visit(read));
  }

  /** Checks that only whitespace is left in the input. */
  finish(): Result<void, JsonError<E>> {
    return this.run(({ input }) => scanEnd(input));
  }

  /**
   * An error of the kind `Generic` at the parser's place, with its line and column.
   *
   * @example
   * ```ts
   * import { PullParser } from '@inko-ts/json';
   *
   * const parser = PullParser.new('-5');
   * const age = parser.int().filter((age) => age >= 0, () => parser.error('the age is negative'));
   * age.err().get().message; // => 'the age is negative, at byte offset 2 (line 1, column 3)'
   * ```
   */
  error(message: string): JsonError {
    const { input } = this.steps;
    return input.errorAt<never>(ErrorKind.Generic(message), input.pos);
  }

  private members<R>(
    isObject: boolean,
    member: (steps: Steps) => Failure,
  ): Result<void, JsonError<E> | ErrorOf<R>> {
    return this.steps.members(isObject, member) as Result<void, JsonError<E> | ErrorOf<R>>;
  }

  private run<T>(step: (steps: Steps) => T): Result<T, JsonError<E>> {
    try {
      return Result.Ok(step(this.steps));
    } catch (thrown) {
      return Result.Error(this.steps.input.caught<E>(thrown));
    }
  }
}

function readKey(steps: Steps): string {
  const key = steps.string();
  scanColon(steps.input);
  return key;
}

import type { ErrorOf, Result } from '@inko-ts/core';
import type { JsonError } from './error.js';
import type { PullParser } from './pull-parser.js';
import { type Rule, Rules } from './read/rules.js';
import type { Failure } from './read/steps.js';

/**
 * Reads objects whose keys are known, handing each key's value to a callback. Other keys are
 * skipped, which checks their values but builds nothing.
 *
 * Each rule is added to the parser, which is returned for chaining. Then `parse`, `require` or
 * `requireAll` reads the next object, and can be called again for each further one. `E` is the
 * error type of the reader, and `Custom` gathers the error types of the callbacks.
 *
 * @example
 * ```ts
 * import { ObjectParser, PullParser } from '@inko-ts/json';
 *
 * const parser = PullParser.new('[{"name": "Ada", "age": 36, "pets": []}, {"age": 7, "name": "Bo"}]');
 * const next = { name: '', age: 0 };
 * const person = ObjectParser.new(parser)
 *   .string('name', (name) => (next.name = name))
 *   .int('age', (age) => (next.age = age));
 *
 * const people: (typeof next)[] = [];
 * parser.values(() => person.requireAll().map(() => people.push({ ...next }))); // => Ok(nil)
 * people; // => [{ name: 'Ada', age: 36 }, { name: 'Bo', age: 7 }]
 * ```
 */
export class ObjectParser<E = never, Custom = never> {
  /** The parser that supplies the input. */
  readonly parser: PullParser<E>;
  private readonly rules = new Rules();

  private constructor(parser: PullParser<E>) {
    this.parser = parser;
  }

  /** An object parser without rules, which reads from `parser`. */
  static new<E>(parser: PullParser<E>): ObjectParser<E> {
    return new ObjectParser(parser);
  }

  /** Reads the key `name` as a string. */
  string(name: string, use: (value: string) => void): this {
    return this.rule(name, (steps) => void use(steps.string()));
  }

  /** Reads the key `name` as a safe integer, as `PullParser.int` does. */
  int(name: string, use: (value: number) => void): this {
    return this.rule(name, (steps) => void use(steps.int()));
  }

  /** Reads the key `name` as an integer of up to 64 bits. */
  bigInt(name: string, use: (value: bigint) => void): this {
    return this.rule(name, (steps) => void use(steps.bigInt()));
  }

  /** Reads the key `name` as a float. An integer is accepted too. */
  float(name: string, use: (value: number) => void): this {
    return this.rule(name, (steps) => void use(steps.float()));
  }

  /** Reads the key `name` as `true` or `false`. */
  bool(name: string, use: (value: boolean) => void): this {
    return this.rule(name, (steps) => void use(steps.bool()));
  }

  /** Reads the key `name` as an array of strings, calling `use` for each. */
  strings(name: string, use: (value: string) => void): this {
    return this.list(name, (steps) => void use(steps.string()));
  }

  /** Reads the key `name` as an array of safe integers, calling `use` for each. */
  ints(name: string, use: (value: number) => void): this {
    return this.list(name, (steps) => void use(steps.int()));
  }

  /** Reads the key `name` as an array of numbers, calling `use` for each. */
  floats(name: string, use: (value: number) => void): this {
    return this.list(name, (steps) => void use(steps.float()));
  }

  /** Calls `read` with the parser at the value of the key `name`, to read it in any way. */
  key<R extends Result<unknown, unknown>>(
    name: string,
    read: () => R,
  ): ObjectParser<E, Custom | Exclude<ErrorOf<R>, JsonError<E>>> {
    return this.rule(name, (steps) => steps.visit(read));
  }

  /** Reads the key `name` as an object with any keys, as `PullParser.keys` does. */
  keys<R extends Result<unknown, unknown>>(
    name: string,
    read: (key: string) => R,
  ): ObjectParser<E, Custom | Exclude<ErrorOf<R>, JsonError<E>>> {
    return this.rule(name, () => failureOf(this.parser.keys(read)));
  }

  /** Reads the key `name` as an array of any values, as `PullParser.values` does. */
  values<R extends Result<unknown, unknown>>(
    name: string,
    read: () => R,
  ): ObjectParser<E, Custom | Exclude<ErrorOf<R>, JsonError<E>>> {
    return this.list(name, (steps) => steps.visit(read));
  }

  /**
   * Treats a key whose value is `null` as absent: its rule isn't called, and it fails to be required.
   *
   * @example
   * ```ts
   * import { ObjectParser, PullParser } from '@inko-ts/json';
   *
   * let rating: number | undefined;
   * const film = ObjectParser.new(PullParser.new('{"rating": null}'));
   * film.float('rating', (value) => (rating = value)).skipNulls().parse(); // => Ok(nil)
   * ```
   */
  skipNulls(): this {
    this.rules.nullIsAbsent = true;
    return this;
  }

  /** Reads the next object. Any key may be absent, and one that repeats calls its rule each time. */
  parse(): Result<void, JsonError<E> | Custom> {
    return this.read([]);
  }

  /** As `parse`, but it is a `Generic` error if one of the keys `names` is absent. */
  require(names: readonly string[]): Result<void, JsonError<E> | Custom> {
    return this.read(names.map((name) => this.rules.get(name)));
  }

  /** As `parse`, but it is a `Generic` error if any key that has a rule is absent. */
  requireAll(): Result<void, JsonError<E> | Custom> {
    return this.read(this.rules.given);
  }

  private read(required: readonly Rule[]): Result<void, JsonError<E> | Custom> {
    return this.rules.read(this.parser.steps, required) as Result<void, JsonError<E> | Custom>;
  }

  private rule(name: string, read: Rule['read']): this {
    this.rules.set(name, read);
    return this;
  }

  private list(name: string, element: Rule['read']): this {
    return this.rule(name, (steps) => failureOf(steps.members(false, element)));
  }
}

function failureOf(result: Result<unknown, unknown>): Failure {
  return result.isError() ? result : undefined;
}

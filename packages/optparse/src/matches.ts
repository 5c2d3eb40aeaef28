import { Option, Result } from '@inko-ts/core';
import * as floats from '@inko-ts/core/float';
import * as ints from '@inko-ts/core/int';
import { INSPECT, type Inspect } from '@inko-ts/core/internal';
import { InvalidValue } from './error.js';

/** An option that the command line holds, with its values in order. A flag has none. */
export interface Match {
  readonly short: string;
  readonly long: string;
  readonly values: string[];
}

const INTEGER = /^[+-]?\d+$/;
const SAFE_RANGE = 'an integer from -9007199254740991 to 9007199254740991';

/**
 * The options and other arguments of a parsed command line.
 *
 * Its methods take an option's short or long name, without dashes.
 */
export class Matches {
  /** The arguments that are neither options nor their values, in order. */
  readonly remaining: string[];
  private readonly options: readonly Match[];

  /** @internal */
  constructor(remaining: string[], options: readonly Match[]) {
    this.remaining = remaining;
    this.options = options;
  }

  /** Whether the option is given. */
  contains(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** The option's first value, exactly as typed, or `None` if it is absent or a flag. */
  value(name: string): Option<string> {
    return Option.from(this.find(name)?.values[0]);
  }

  /** A new array of all the option's values. It is empty if the option is absent or a flag. */
  values(name: string): string[] {
    return this.find(name)?.values.slice() ?? [];
  }

  /**
   * The option's first value as a decimal integer, or `None` if the option is absent.
   *
   * A value that isn't a safe integer gives an {@link InvalidValue}.
   *
   * @example
   * ```ts
   * import { Options } from '@inko-ts/optparse';
   *
   * const options = Options.new().single('p', 'port', 'N', 'The port to listen on');
   * options.parse(['-p80']).get().int('port'); // => Ok(Some(80))
   * options.parse([]).get().int('port', 8080); // => Ok(8080)
   * options.parse(['-phttp']).get().int('port').err().get().message; // => "the option 'port' requires an integer, not 'http'"
   * ```
   */
  int(name: string): Result<Option<number>, InvalidValue>;
  /** The option's first value as a decimal integer, or `fallback` if the option is absent. */
  int(name: string, fallback: number): Result<number, InvalidValue>;
  int(name: string, fallback?: number): Result<number | Option<number>, InvalidValue> {
    return this.convert(name, fallback, ints.parse, (text) =>
      INTEGER.test(text) ? SAFE_RANGE : 'an integer',
    );
  }

  /**
   * The option's first value as a float, or `None` if the option is absent.
   *
   * A value that isn't a finite decimal number gives an {@link InvalidValue}.
   */
  float(name: string): Result<Option<number>, InvalidValue>;
  /** The option's first value as a finite float, or `fallback` if the option is absent. */
  float(name: string, fallback: number): Result<number, InvalidValue>;
  float(name: string, fallback?: number): Result<number | Option<number>, InvalidValue> {
    return this.convert(name, fallback, parseFinite, () => 'a finite number');
  }

  /**
   * The option's first value, typed as one of `choices`, or `None` if the option is absent.
   *
   * Any other value gives an {@link InvalidValue} that lists the choices.
   *
   * @example
   * ```ts
   * import { Options } from '@inko-ts/optparse';
   *
   * const matches = Options.new().single('', 'as', 'TYPE', '').parse(['--as=csv']).get();
   * const type: 'csv' | 'json' = matches.oneOf('as', ['csv', 'json'], 'json').get();
   * type; // => 'csv'
   * ```
   */
  oneOf<T extends string>(name: string, choices: readonly T[]): Result<Option<T>, InvalidValue>;
  /** The option's first value as one of `choices`, or `fallback` if the option is absent. */
  oneOf<T extends string, Fallback extends T>(
    name: string,
    choices: readonly T[],
    fallback: Fallback,
  ): Result<T, InvalidValue>;
  oneOf(
    name: string,
    choices: readonly string[],
    fallback?: string,
  ): Result<string | Option<string>, InvalidValue> {
    return this.convert(
      name,
      fallback,
      (text) => Option.from(choices.find((choice) => choice === text)),
      () => `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`,
    );
  }

  /** @internal */
  [INSPECT](_depth: number, settings: object, inspect: Inspect): string {
    const options = new Map(this.options.map(({ short, long, values }) => [long || short, values]));
    return `Matches ${inspect({ remaining: this.remaining, options }, settings)}`;
  }

  // A command line holds few distinct options, so a scan costs less than building a Map.
  private find(name: string): Match | undefined {
    if (name === '') return undefined;
    for (const match of this.options) if (match.long === name || match.short === name) return match;
    return undefined;
  }

  private convert<T>(
    name: string,
    fallback: T | undefined,
    read: (text: string) => Option<T>,
    expected: (text: string) => string,
  ): Result<T | Option<T>, InvalidValue> {
    const text = this.find(name)?.values[0];
    if (text === undefined) return Result.Ok(fallback ?? Option.None);
    const value = read(text);
    if (value.isNone()) return Result.Error(InvalidValue.new(name, text, expected(text)));
    return Result.Ok(fallback === undefined ? value : value.value);
  }
}

function parseFinite(text: string): Option<number> {
  const value = floats.parse(text);
  return Number.isFinite(value.or(Number.NaN)) ? value : Option.None;
}

import type { Formatter } from '@inko-ts/core';
import { EnumCase } from '@inko-ts/core/internal';
import { checkedInt, writeFloatCase } from './value.js';

/** A case of {@link JsonNumber}. */
export class JsonNumberCase<Tag extends string, Value> extends EnumCase<Tag, Value> {
  /** The name of the enum. */
  get name(): 'JsonNumber' {
    return 'JsonNumber';
  }

  /** Writes the case's name and number. */
  override fmt(formatter: Formatter): void {
    if (this.tag === 'Float') writeFloatCase(formatter, this.value as number);
    else super.fmt(formatter);
  }
}

/** A number as it was written. An `Int` holds a number when that is safe and a bigint otherwise. */
export type JsonNumber = JsonNumberCase<'Int', number | bigint> | JsonNumberCase<'Float', number>;

/**
 * The cases of {@link JsonNumber}.
 *
 * @example
 * ```ts
 * import { JsonNumber, PullParser } from '@inko-ts/json';
 *
 * PullParser.new('1.0').number().get().equals(JsonNumber.Float(1)); // => true
 * ```
 */
export const JsonNumber = {
  /** An integer. Panics unless `value` is a safe integer, or a bigint from -2^63 to 2^64-1. */
  Int: (value: number | bigint) => new JsonNumberCase('Int', checkedInt(value)),
  /** A number with a point or an exponent, or an integer beyond 64 bits. */
  Float: (value: number) => new JsonNumberCase('Float', value),
};

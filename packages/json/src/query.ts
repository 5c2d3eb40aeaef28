import { Option } from '@inko-ts/core';
import type { Json } from './json.js';

/**
 * A path into a {@link Json} value. A step that finds nothing isn't an error: the query ends in
 * `None`. Each step returns a new query, so one can be kept and used again.
 *
 * @example
 * ```ts
 * import { Json } from '@inko-ts/json';
 *
 * const houses = Json.parse('{"houses": [{"number": 42}]}').get().query().key('houses');
 * houses.index(0).key('number').asInt(); // => Some(42)
 * houses.index(1).key('number').asInt(); // => None
 * ```
 */
export class Query {
  private readonly json: Json | undefined;

  /** @internal */
  constructor(json: Json | undefined) {
    this.json = json;
  }

  /** Steps to the value of a key, if this is an object that has it. */
  key(name: string): Query {
    return new Query(this.json?.tag === 'Object' ? this.json.value.get(name) : undefined);
  }

  /** Steps to an element, if this is an array that has it. The first has index 0. */
  index(index: number): Query {
    const found = this.json?.tag === 'Array' && Number.isInteger(index);
    return new Query(found ? this.json.value[index] : undefined);
  }

  /** The value, whatever its type. */
  asJson(): Option<Json> {
    return Option.from(this.json);
  }

  /** Whether the value is there and is `null`. */
  isNull(): boolean {
    return this.json?.tag === 'Null';
  }

  /** The value, if it is a `Bool`. */
  asBool(): Option<boolean> {
    return this.json?.tag === 'Bool' ? Option.Some(this.json.value) : Option.None;
  }

  /** The value, if it is a `String`. */
  asString(): Option<string> {
    return this.json?.tag === 'String' ? Option.Some(this.json.value) : Option.None;
  }

  /** The value, if it is an `Int` that is safe as a number. `asBigInt` reads the larger ones. */
  asInt(): Option<number> {
    const value = this.json?.tag === 'Int' ? this.json.value : undefined;
    return typeof value === 'number' ? Option.Some(value) : Option.None;
  }

  /** The value, if it is an `Int` of any size. */
  asBigInt(): Option<bigint> {
    return this.json?.tag === 'Int' ? Option.Some(BigInt(this.json.value)) : Option.None;
  }

  /** The value, if it is a `Float`. `10` is an `Int`; `asNumber` reads both. */
  asFloat(): Option<number> {
    return this.json?.tag === 'Float' ? Option.Some(this.json.value) : Option.None;
  }

  /**
   * The value, if it is an `Int` or a `Float`. An integer whose digits a number would lose is `None`.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * const values = Json.parse('[10, 2.5, 9007199254740993]').get().query();
   * [0, 1, 2].map((index) => values.index(index).asNumber()); // => [Some(10), Some(2.5), None]
   * ```
   */
  asNumber(): Option<number> {
    if (this.json?.tag !== 'Int') return this.asFloat();
    const { value } = this.json;
    if (typeof value === 'number') return Option.Some(value);
    // JSON.stringify writes a large float as its shortest digits padded with zeros.
    const number = Number(value);
    const intact = BigInt(number) === value || `${number}` === `${value}`;
    return intact ? Option.Some(number) : Option.None;
  }

  /** The members, if the value is an `Object`. The Map is the value's own, not a copy. */
  asObject(): Option<Map<string, Json>> {
    return this.json?.tag === 'Object' ? Option.Some(this.json.value) : Option.None;
  }

  /** The elements, if the value is an `Array`. The array is the value's own, not a copy. */
  asArray(): Option<Json[]> {
    return this.json?.tag === 'Array' ? Option.Some(this.json.value) : Option.None;
  }
}

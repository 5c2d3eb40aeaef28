// A query and its key-value pairs convert into each other, so they share a module.
import type { ByteArray } from '@inko-ts/bytes';
import {
  type Bytes,
  clone,
  equals,
  type Formatter,
  MissingKey,
  Option,
  Result,
} from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import { FRAGMENT, isValid, PAIR, QUERY } from './chars.js';
import { Component } from './component.js';
import { QueryValue } from './query-value.js';
import { bytesOf, escapeText, exactText, readable, unescapeText } from './text.js';

/**
 * The part of a URI between the `?` and the `#`.
 *
 * @example
 * ```ts
 * import { Uri } from '@inko-ts/uri';
 *
 * const { query } = Uri.parse('/search?q=green%20tea&page=2').get();
 * query.value; // => 'q=green%20tea&page=2'
 * query.parse().string('q'); // => Ok("green tea")
 * ```
 */
export class Query extends Component {
  /** The empty query, which is not printed. */
  static empty(): Query {
    return NO_QUERY;
  }

  /** The query with this escaped text, without the `?`, or `None` if it is invalid. */
  static new(value: Bytes): Option<Query> {
    const text = exactText(value);
    return isValid(text, QUERY) ? Option.Some(new Query(text)) : Option.None;
  }

  /** The name of the type. */
  get [Symbol.toStringTag](): 'Query' {
    return 'Query';
  }

  /**
   * Whether the URI had a `?`. That matters only to `resolve`, where a bare one clears the query.
   *
   * @internal
   */
  get isDefined(): boolean {
    return this.value !== '' || Object.hasOwn(this, 'isBare');
  }

  /** The query's key-value pairs. Changing them doesn't change the query. */
  parse(): Values {
    return Values.parse(this.value).get();
  }
}

const NO_QUERY = /* @__PURE__ */ new Query('');

/** The query of a URI with a `?` and nothing after it. It equals the empty query, also to Jest. */
export const BARE_QUERY: Query = /* @__PURE__ */ Object.defineProperty(
  /* @__PURE__ */ new Query(''),
  'isBare',
  {},
);

/**
 * The key-value pairs of a query or a form, decoded. A key may have several values.
 *
 * Keys keep the order in which they first came. Values are bytes. In a key, a byte that isn't
 * UTF-8 is a lone surrogate (`%FE` is U+DCFE), which is printed as that byte again.
 *
 * @example
 * ```ts
 * import { Values } from '@inko-ts/uri';
 *
 * const values = Values.new();
 * values.add('q', 'R&D + more');
 * values.add('tag', 'a');
 * values.add('tag', 'b');
 * values.toString(); // => 'q=R%26D%20%2B%20more&tag=a&tag=b'
 * ```
 */
export class Values {
  // Values are held as exact text, like keys: most are read as text, and strings are far cheaper.
  private constructor(private readonly map: Map<string, string[]>) {}

  /** No pairs. */
  static new(): Values {
    return new Values(new Map());
  }

  /**
   * Parses pairs that are separated by `&`, each split at its first `=`.
   *
   * It is `None` if an escape is malformed or a character should have been escaped. A `+` stays a
   * `+`, as in RFC 3986; to read an HTML form, replace each with `%20` first.
   */
  static parse(input: Bytes): Option<Values> {
    const text = exactText(input);
    if (!isValid(text, FRAGMENT)) return Option.None;
    const values = Values.new();
    for (const pair of text.split('&')) {
      if (pair === '') continue;
      const sign = pair.indexOf('=');
      const end = sign < 0 ? pair.length : sign;
      values.push(unescapeText(pair.slice(0, end)), unescapeText(pair.slice(end + 1)));
    }
    return Option.Some(values);
  }

  /** The number of different keys. */
  get size(): number {
    return this.map.size;
  }

  /** Adds a copy of `value` after any values that the key already has. */
  add(name: string, value: Bytes): void {
    this.push(canonical(name), canonical(value));
  }

  /** The one value or the several values of a key. */
  value(name: string): Result<QueryValue, MissingKey<string>> {
    return this.find(name).map(toQueryValue);
  }

  /** The first value of a key, as a copy of its exact bytes. */
  get(name: string): Result<ByteArray, MissingKey<string>> {
    return this.find(name).map((values) => bytesOf(values[0]));
  }

  /** The first value of a key as text, with U+FFFD for bytes that aren't UTF-8. `get` keeps those. */
  string(name: string): Result<string, MissingKey<string>> {
    return this.find(name).map((values) => readable(values[0]));
  }

  /** All the values of a key, which are none if it is missing. */
  getAll(name: string): Iter<ByteArray> {
    return Iter.from(this.map.get(canonical(name)) ?? []).map(bytesOf);
  }

  /** The keys, each once. */
  keys(): Iter<string> {
    return Iter.from(this.map.keys());
  }

  /** Removes every pair with this key and this value. */
  remove(name: string, value: Bytes): void {
    const key = canonical(name);
    const unwanted = canonical(value);
    const rest = this.map.get(key)?.filter((held) => held !== unwanted);
    if (rest?.length) this.map.set(key, rest);
    else this.map.delete(key);
  }

  /** Removes every pair with this key. */
  removeAll(name: string): void {
    this.map.delete(canonical(name));
  }

  /** Removes every pair. */
  clear(): void {
    this.map.clear();
  }

  /** Appends what `toString` gives to `into`. */
  encode(into: ByteArray): void {
    into.append(this.toString());
  }

  /** The pairs as the query of a URI. */
  toQuery(): Query {
    return new Query(this.toString());
  }

  /** The pairs, escaped for a query or a form and grouped by key. An empty value gets no `=`. */
  toString(): string {
    const pairs: string[] = [];
    for (const [name, values] of this.map) {
      const key = escapeText(name, PAIR);
      for (const value of values) {
        // With no key and no value, only the `=` shows that there is a pair.
        pairs.push(value === '' && key !== '' ? key : `${key}=${escapeText(value, PAIR)}`);
      }
    }
    return pairs.join('&');
  }

  /** The pairs as a string, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** Whether `other` has the same keys, in any order, each with the same values in order. */
  equals(other: Values): boolean {
    return equals(this.map, other?.map);
  }

  /** A copy that shares nothing with these pairs. */
  clone(): Values {
    return new Values(clone(this.map));
  }

  /** Writes each key with its values. */
  fmt(formatter: Formatter): void {
    const map = new Map(Array.from(this.map, ([key, values]) => [key, toQueryValue(values)]));
    formatter.object('Values').field('map', map).finish();
  }

  private find(name: string): Result<string[], MissingKey<string>> {
    const values = this.map.get(canonical(name));
    return values === undefined ? Result.Error(MissingKey.new(name)) : Result.Ok(values);
  }

  private push(key: string, value: string): void {
    const values = this.map.get(key);
    if (values === undefined) this.map.set(key, [value]);
    else values.push(value);
  }
}

/** The one text for these bytes, which is what they are read back as once printed. */
function canonical(input: Bytes): string {
  if (typeof input !== 'string') return exactText(input);
  return /\p{Surrogate}/u.test(input) ? exactText(bytesOf(input)) : input;
}

function toQueryValue(texts: string[]): QueryValue {
  const values = texts.map(bytesOf);
  return values.length === 1 ? QueryValue.Single(values[0]) : QueryValue.Multiple(values);
}

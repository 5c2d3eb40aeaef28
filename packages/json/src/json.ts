import type { Bytes, Result } from '@inko-ts/core';
import type { AsyncSink, AsyncSource, IoError, Read, Write } from '@inko-ts/io';
import type { Iter } from '@inko-ts/iter';
import { ArrayBuilder, ObjectBuilder } from './builders.js';
import type { JsonError } from './error.js';
import { type ConversionError, fromValue } from './from.js';
import { writeLines, writeLinesAsync } from './generator.js';
import type { ParseOptions } from './options.js';
import { parse, parseAsync } from './parser.js';
import { openInput } from './read/source.js';
import { ElementSplitter, LineSplitter } from './read/splitters.js';
import { SplitIter, splitAsync } from './streams.js';
import { checkedInt, JsonCase, NULL } from './value.js';

/**
 * A JSON value. `tag` names its case and `value` holds its contents; {@link JsonCase} has its methods.
 *
 * An `Int` holds a number when that is safe and a bigint otherwise. An `Object` keeps its keys in
 * the order they first appeared.
 */
export type Json =
  | JsonCase<'Int', number | bigint>
  | JsonCase<'Float', number>
  | JsonCase<'String', string>
  | JsonCase<'Array', Json[]>
  | JsonCase<'Object', Map<string, Json>>
  | JsonCase<'Bool', boolean>
  | JsonCase<'Null'>;

/** The ways to make, read and write {@link Json} values. */
export interface JsonConstructor {
  /** An integer. Panics unless `value` is a safe integer, or a bigint from -2^63 to 2^64-1. */
  Int(value: number | bigint): JsonCase<'Int', number | bigint>;
  /** A float. It prints with a point or an exponent, or as `null` if it isn't finite. */
  Float(value: number): JsonCase<'Float', number>;
  /** A string. */
  String(value: string): JsonCase<'String', string>;
  /** An array that holds `values` itself, not a copy. */
  Array(values: Json[]): JsonCase<'Array', Json[]>;
  /** An object that holds `members` itself, not a copy. */
  Object(members: Map<string, Json>): JsonCase<'Object', Map<string, Json>>;
  /** `true` or `false`. */
  Bool(value: boolean): JsonCase<'Bool', boolean>;
  /** `null`. */
  readonly Null: JsonCase<'Null'>;

  /** A builder of an object, which starts empty. */
  object(): ObjectBuilder;
  /** A builder of an array, which starts empty. */
  array(): ArrayBuilder;

  /**
   * Converts a JavaScript value.
   *
   * As in `JSON.stringify`, `toJSON` is called and a property that is `undefined` is left out. A
   * safe integer or a bigint becomes an `Int`, a Map with string keys an `Object`, and a `Json` stays
   * as it is. What would be lost is an error: a cycle, a function, a symbol, NaN, an infinity,
   * `undefined` elsewhere, or an object such as a Set whose contents aren't properties.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * Json.from({ id: 2n ** 63n, note: undefined }).get().toString(); // => '{"id": 9223372036854775808}'
   * ```
   */
  from(value: unknown): Result<Json, ConversionError>;

  /**
   * Parses a string, bytes or all that a reader has, as one document of RFC 8259.
   *
   * Bytes are UTF-8, or UTF-16 with a byte-order mark. Panics if a limit is negative or fractional.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * Json.parse('[10, 2.0]'); // => Ok(Array([Int(10), Float(2.0)]))
   * Json.parse('[10').isError(); // => true
   * ```
   */
  parse<E = never>(input: Bytes | Read<E>, options?: ParseOptions): Result<Json, JsonError<E>>;

  /**
   * As `parse`, for an asynchronous reader, a Node or web stream, or an iterable of chunks.
   *
   * It parses the chunks as they come. A stream is released at the end; a reader is left open.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * await Json.parseAsync(new Blob(['[1', '0]']).stream()); // => Ok(Array([Int(10)]))
   * ```
   */
  parseAsync<E = never>(
    input: AsyncSource<E>,
    options?: ParseOptions,
  ): Promise<Result<Json, JsonError<E | IoError>>>;

  /**
   * Parses JSON Lines lazily: a value on each line that isn't blank.
   *
   * A bad line gives an error, and the lines after it are still read. A failed read is the last item.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * const lines = Json.parseLines('1\n{\n3\n');
   * lines.map((line) => line.mapError((error) => error.line)).toArray(); // => [Ok(Int(1)), Error(2), Ok(Int(3))]
   * ```
   */
  parseLines<E = never>(
    input: Bytes | Read<E>,
    options?: ParseOptions,
  ): Iter<Result<Json, JsonError<E>>>;

  /** As `parseLines`, for the sources of `parseAsync`. Leaving the loop early releases a stream. */
  parseLinesAsync<E = never>(
    input: AsyncSource<E>,
    options?: ParseOptions,
  ): AsyncGenerator<Result<Json, JsonError<E | IoError>>, void, undefined>;

  /**
   * Parses a document that is one array lazily, an element at a time. An error is the last item.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * Json.parseElements('[1, "a"]').toArray(); // => [Ok(Int(1)), Ok(String("a"))]
   * ```
   */
  parseElements<E = never>(
    input: Bytes | Read<E>,
    options?: ParseOptions,
  ): Iter<Result<Json, JsonError<E>>>;

  /** As `parseElements`, for the sources of `parseAsync`. Leaving the loop early releases a stream. */
  parseElementsAsync<E = never>(
    input: AsyncSource<E>,
    options?: ParseOptions,
  ): AsyncGenerator<Result<Json, JsonError<E | IoError>>, void, undefined>;

  /**
   * Writes each value compactly on a line of its own, and stops at the first failed write.
   *
   * Each line is written at once, so give a file a `BufferedWriter`. The output isn't flushed.
   *
   * @example
   * ```ts
   * import { ByteArray } from '@inko-ts/bytes';
   * import { Json } from '@inko-ts/json';
   *
   * const output = ByteArray.new();
   * Json.writeLines(output, [Json.Int(1), Json.String('a\nb')]); // => Ok(nil)
   * output.toString(); // => '1\n"a\\nb"\n'
   * ```
   */
  writeLines<E>(output: Write<E>, values: Iterable<Json>): Result<void, E>;

  /** As `writeLines`, for an asynchronous writer or a stream. It waits for each line to be taken. */
  writeLinesAsync<E = never>(
    output: AsyncSink<E>,
    values: Iterable<Json> | AsyncIterable<Json>,
  ): Promise<Result<void, E | IoError>>;
}

/**
 * Makes, reads and writes JSON values.
 *
 * @example
 * ```ts
 * import { Json } from '@inko-ts/json';
 *
 * const json = Json.parse('{"houses": [{"number": 42}]}').get();
 * json.query().key('houses').index(0).key('number').asInt(); // => Some(42)
 * ```
 */
export const Json: JsonConstructor = {
  Int: (value) => new JsonCase('Int', checkedInt(value)),
  Float: (value) => new JsonCase('Float', value),
  String: (value) => new JsonCase('String', value),
  Array: (values) => new JsonCase('Array', values),
  Object: (members) => new JsonCase('Object', members),
  Bool: (value) => new JsonCase('Bool', value),
  Null: NULL,
  object: () => new ObjectBuilder(),
  array: () => new ArrayBuilder(),
  from: fromValue,
  parse,
  parseAsync,
  parseLines: (input, options) => new SplitIter(new LineSplitter(openInput(input, options))),
  parseLinesAsync: (input, options) => splitAsync(input, options, LineSplitter),
  parseElements: (input, options) => new SplitIter(new ElementSplitter(openInput(input, options))),
  parseElementsAsync: (input, options) => splitAsync(input, options, ElementSplitter),
  writeLines,
  writeLinesAsync,
};

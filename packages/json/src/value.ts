import { type Formatter, fmt, panic } from '@inko-ts/core';
import { ENUM, enumName, floatToString, INSPECT, type Inspect } from '@inko-ts/core/internal';
import type { Cursor } from './cursor.js';
import type { Json } from './json.js';
import { Query } from './query.js';
import { rebuild, sameTree, toPlain } from './walk.js';
import { COMPACT, indented, print } from './write/printer.js';

/** JSON as plain JavaScript values. An integer that isn't safe as a number is a bigint. */
export type JsonValue =
  null | boolean | number | bigint | string | JsonValue[] | { [key: string]: JsonValue };

/** A case of {@link Json}, with the methods that all of them have. */
export class JsonCase<Tag extends string, Value = undefined> {
  // It doesn't extend EnumCase, whose constructor sees every enum's shape and so is slower.
  /** The name of the case. `switch` on it to narrow the type. */
  readonly tag: Tag;
  /** The case's contents. `Null` has none. */
  readonly value: Value;

  /** @internal */
  constructor(tag: Tag, value: Value) {
    this.tag = tag;
    this.value = value;
  }

  /** The name of the enum. */
  get name(): 'Json' {
    return 'Json';
  }

  /** @internal */
  get [ENUM](): string {
    return 'Json';
  }

  /** Starts a {@link Query} at this value. */
  query(): Query {
    return new Query(this as unknown as Json);
  }

  /**
   * The value as JSON on one line, with a space after each comma and colon.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * Json.parse('{"a":[1,2.0]}').get().toString(); // => '{"a": [1, 2.0]}'
   * ```
   */
  toString(): string {
    return print(this as unknown as Json, indented(0));
  }

  /** The value as JSON without any spaces between its parts. */
  toCompactString(): string {
    return print(this as unknown as Json, COMPACT);
  }

  /** The value as JSON indented by two spaces a level. {@link JsonGenerator} takes other widths. */
  toPrettyString(): string {
    return print(this as unknown as Json, indented(2));
  }

  /**
   * The value as arrays, plain objects and primitives. Only an unsafe integer differs from what
   * `JSON.parse` gives: it stays a bigint.
   *
   * @example
   * ```ts
   * import { Json } from '@inko-ts/json';
   *
   * Json.parse('{"id": 9007199254740993}').get().toValue(); // => { id: 9007199254740993n }
   * ```
   */
  toValue(): JsonValue {
    return toPlain(this as unknown as Json);
  }

  /** The same as `toValue`, for `JSON.stringify`, which throws if it finds a bigint there. */
  toJSON(): JsonValue {
    return this.toValue();
  }

  /** A copy that shares no array or Map with this value. */
  clone(): this {
    return rebuild(this as unknown as Json, startCopy, addCopy) as unknown as this;
  }

  /** Whether `other` holds the same. Keys may be in any order; an `Int` never equals a `Float`. */
  equals(other: unknown): boolean {
    return enumName(other) === 'Json' && sameTree(this as unknown as Json, other as Json);
  }

  /** Writes the case's name and payload. */
  fmt(formatter: Formatter): void {
    if (this.tag === 'Float') writeFloatCase(formatter, this.value as number);
    else if (this.tag === 'Null') formatter.write(this.tag);
    else formatter.tuple(this.tag).field(this.value).finish();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    // The remaining depth is passed on, so that a large tree is cut short as any other object is.
    const contents = this.tag === 'Null' ? '' : `(${inspect(this.value, { ...options, depth })})`;
    return `Json.${this.tag}${contents}`;
  }
}

/** Writes `Float(10.0)`. The function `fmt` alone would show that number as `10`. */
export function writeFloatCase(formatter: Formatter, value: number): void {
  formatter
    .tuple('Float')
    .field({ fmt: () => formatter.write(floatToString(value)) })
    .finish();
}

/** The one `Json.Null` of this copy of the library. */
export const NULL = /* @__PURE__ */ new JsonCase('Null', undefined);

/** Whether a bigint is in the range of `Json.Int`: that of a signed or an unsigned 64-bit integer. */
export function fitsInt(value: bigint): boolean {
  return value >= -0x8000_0000_0000_0000n && value <= 0xffff_ffff_ffff_ffffn;
}

/** The payload of an `Int`: a number if that is safe, or else a bigint. Panics for anything else. */
export function checkedInt(value: number | bigint): number | bigint {
  if (typeof value !== 'bigint') {
    if (Number.isSafeInteger(value)) return value + 0; // -0 + 0 is 0
    panic(`the value of an Int (${fmt(value)}) must be a safe integer or a bigint`);
  }
  if (!fitsInt(value)) panic(`the value of an Int (${value}) must be from -2^63 to 2^64-1`);
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function startCopy(json: Json): Json {
  if (json.tag === 'Array') return new JsonCase('Array', []);
  return json.tag === 'Object' ? new JsonCase('Object', new Map()) : json;
}

function addCopy({ key, partner }: Cursor<Json>, child: Json): void {
  if (partner.tag === 'Array') partner.value.push(child);
  else (partner.value as Map<string, Json>).set(key, child);
}

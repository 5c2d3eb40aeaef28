import type { Json } from './json.js';
import { checkedInt, JsonCase, type JsonValue, NULL } from './value.js';

/**
 * Builds a JSON object a key at a time. `Json.object()` makes one.
 *
 * Each method changes the builder and returns it. A key that is set again keeps its place and takes
 * the new value.
 *
 * @example
 * ```ts
 * import { Json } from '@inko-ts/json';
 *
 * const user = Json.object().string('name', 'Ada').array('scores', Json.array().int(7).float(9));
 * user.intoString(); // => '{"name": "Ada", "scores": [7, 9.0]}'
 * ```
 */
export class ObjectBuilder {
  private readonly members = new Map<string, Json>();

  /** Sets a key to any value. */
  value(key: string, value: Json): this {
    this.members.set(key, value);
    return this;
  }

  /** Sets a key to a string. */
  string(key: string, value: string): this {
    return this.value(key, new JsonCase('String', value));
  }

  /** Sets a key to an integer. Panics for a value that `Json.Int` refuses. */
  int(key: string, value: number | bigint): this {
    return this.value(key, new JsonCase('Int', checkedInt(value)));
  }

  /** Sets a key to a float. */
  float(key: string, value: number): this {
    return this.value(key, new JsonCase('Float', value));
  }

  /** Sets a key to `true` or `false`. */
  bool(key: string, value: boolean): this {
    return this.value(key, new JsonCase('Bool', value));
  }

  /** Sets a key to `null`. */
  null(key: string): this {
    return this.value(key, NULL);
  }

  /** Sets a key to the object that another builder holds at this moment. */
  object(key: string, value: ObjectBuilder): this {
    return this.value(key, value.intoJson());
  }

  /** Sets a key to the array that a builder holds at this moment. */
  array(key: string, value: ArrayBuilder): this {
    return this.value(key, value.intoJson());
  }

  /** The object built so far. Later calls to the builder don't change it. */
  intoJson(): JsonCase<'Object', Map<string, Json>> {
    return new JsonCase('Object', new Map(this.members));
  }

  /** The object as JSON on one line. */
  intoString(): string {
    return new JsonCase('Object', this.members).toString();
  }

  /** The object as JSON indented by two spaces a level. */
  intoPrettyString(): string {
    return new JsonCase('Object', this.members).toPrettyString();
  }

  /** The object as plain values, for `JSON.stringify`. */
  toJSON(): JsonValue {
    return this.intoJson().toValue();
  }
}

/**
 * Builds a JSON array an element at a time. `Json.array()` makes one.
 *
 * Each method changes the builder and returns it.
 *
 * @example
 * ```ts
 * import { Json } from '@inko-ts/json';
 *
 * Json.array().int(10).null().object(Json.object()).intoString(); // => '[10, null, {}]'
 * ```
 */
export class ArrayBuilder {
  private readonly elements: Json[] = [];

  /** Adds any value. */
  value(value: Json): this {
    this.elements.push(value);
    return this;
  }

  /** Adds a string. */
  string(value: string): this {
    return this.value(new JsonCase('String', value));
  }

  /** Adds an integer. Panics for a value that `Json.Int` refuses. */
  int(value: number | bigint): this {
    return this.value(new JsonCase('Int', checkedInt(value)));
  }

  /** Adds a float. */
  float(value: number): this {
    return this.value(new JsonCase('Float', value));
  }

  /** Adds `true` or `false`. */
  bool(value: boolean): this {
    return this.value(new JsonCase('Bool', value));
  }

  /** Adds `null`. */
  null(): this {
    return this.value(NULL);
  }

  /** Adds the object that a builder holds at this moment. */
  object(value: ObjectBuilder): this {
    return this.value(value.intoJson());
  }

  /** Adds the array that another builder holds at this moment. */
  array(value: ArrayBuilder): this {
    return this.value(value.intoJson());
  }

  /** The array built so far. Later calls to the builder don't change it. */
  intoJson(): JsonCase<'Array', Json[]> {
    return new JsonCase('Array', this.elements.slice());
  }

  /** The array as JSON on one line. */
  intoString(): string {
    return new JsonCase('Array', this.elements).toString();
  }

  /** The array as JSON indented by two spaces a level. */
  intoPrettyString(): string {
    return new JsonCase('Array', this.elements).toPrettyString();
  }

  /** The array as plain values, for `JSON.stringify`. */
  toJSON(): JsonValue {
    return this.intoJson().toValue();
  }
}

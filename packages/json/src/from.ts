import { Result } from '@inko-ts/core';
import { ErrorValue, enumName, kindOf } from '@inko-ts/core/internal';
import type { Json } from './json.js';
import { checkedInt, fitsInt, JsonCase, NULL } from './value.js';

/**
 * The error of `Json.from`: a part of the value has no JSON form.
 *
 * @example
 * ```ts
 * import { Json } from '@inko-ts/json';
 *
 * const error = Json.from({ prices: [1, NaN] }).err().get();
 * error.path; // => ['prices', 1]
 * error.message; // => 'NaN has no JSON form, at $["prices"][1]'
 * ```
 */
export class ConversionError extends ErrorValue {
  /** What was found, in words. */
  readonly found: string;
  /** The keys and indexes that lead to it. */
  readonly path: readonly (string | number)[];

  /** @internal */
  constructor(found: string, path: (string | number)[]) {
    super();
    this.found = found;
    this.path = path;
  }

  /** The name of the type. */
  get name(): 'ConversionError' {
    return 'ConversionError';
  }

  /** What was found and where. */
  toString(): string {
    const steps = this.path.map((step) => `[${JSON.stringify(step)}]`).join('');
    return `${this.found} has no JSON form, at $${steps}`;
  }
}

/** An array or object whose children are being converted. */
interface Level {
  readonly source: unknown;
  readonly target: Json[] | Map<string, Json>;
  readonly keys: string[] | undefined;
  readonly children: readonly unknown[];
  index: number;
}

/** Converts a JavaScript value, with a loop in place of recursion. See `Json.from`. */
export function fromValue(root: unknown): Result<Json, ConversionError> {
  const levels: Level[] = [];
  const ancestors = new Set<unknown>();
  let result: Json = NULL;
  let level: Level | undefined;
  let source = root;

  for (;;) {
    const key = level?.keys?.[level.index];
    // An undefined member is how JavaScript spells an optional one that is absent.
    if (source !== undefined || key === undefined) {
      const depth = levels.length;
      const cyclic = typeof source === 'object' && ancestors.has(source);
      const json = cyclic ? 'a value that contains itself' : convert(source, levels);
      if (typeof json === 'string') {
        const path = levels.map(({ keys, index }) => keys?.[index] ?? index);
        return Result.Error(new ConversionError(json, path));
      }
      if (level === undefined) result = json;
      else if (key === undefined) (level.target as Json[]).push(json);
      else (level.target as Map<string, Json>).set(key, json);
      if (levels.length > depth) ancestors.add(source);
    }

    level = levels.at(-1);
    while (level !== undefined && ++level.index >= level.children.length) {
      ancestors.delete(level.source);
      levels.pop();
      level = levels.at(-1);
    }
    if (level === undefined) return Result.Ok(result);
    source = level.children[level.index];
  }
}

/**
 * Converts a scalar, or starts a container and adds a level for its children. A string in return
 * describes a value that can't be converted.
 */
function convert(source: unknown, levels: Level[]): Json | string {
  if (typeof source !== 'object' || source === null) return convertPrimitive(source);
  const object = source as { toJSON?: () => unknown; intoJson?: () => unknown };
  let value: unknown = source;
  if (enumName(source) !== 'Json' && typeof object.toJSON === 'function') {
    // A builder's plain values would forget which of its numbers are floats.
    value = typeof object.intoJson === 'function' ? object.intoJson() : object.toJSON();
    if (value === null && kindOf(source) === 'Date') return 'an invalid Date';
    if (typeof value !== 'object' || value === null) return convertPrimitive(value);
  }
  if (enumName(value) === 'Json') return value as Json;

  if (Array.isArray(value)) {
    const target: Json[] = [];
    levels.push({ source, target, keys: undefined, children: value, index: -1 });
    return new JsonCase('Array', target);
  }
  const members = membersOf(value as object);
  if (typeof members === 'string') return members;
  const target = new Map<string, Json>();
  levels.push({ source, target, keys: members[0], children: members[1], index: -1 });
  return new JsonCase('Object', target);
}

function membersOf(value: object): [keys: string[], values: unknown[]] | string {
  const type = Object.prototype.toString.call(value);
  if (type === '[object Map]') {
    const map = value as Map<string, unknown>;
    const keys = [...map.keys()];
    const allStrings = keys.every((key) => typeof key === 'string');
    return allStrings ? [keys, [...map.values()]] : 'a Map with a key that is not a string';
  }
  // The contents of a Set, a RegExp, a Promise or a collection are not in its properties.
  if (type !== '[object Object]') return `an object of the type ${type.slice(8, -1)}`;
  if (Symbol.iterator in value) return 'an iterable that is not an array or a Map';
  const keys = Object.keys(value);
  return [keys, keys.map((key) => (value as Record<string, unknown>)[key])];
}

function convertPrimitive(value: unknown): Json | string {
  switch (typeof value) {
    case 'string':
      return new JsonCase('String', value);
    case 'number':
      if (Number.isSafeInteger(value) && !Object.is(value, -0)) return new JsonCase('Int', value);
      return Number.isFinite(value) ? new JsonCase('Float', value) : `${value}`;
    case 'bigint':
      return fitsInt(value) ? new JsonCase('Int', checkedInt(value)) : 'an integer beyond 64 bits';
    case 'boolean':
      return new JsonCase('Bool', value);
    case 'object':
      return NULL;
    case 'undefined':
      return 'undefined';
    default:
      return `a ${typeof value}`;
  }
}

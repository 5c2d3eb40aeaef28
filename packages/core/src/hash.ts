import { type Bytes, textOf, viewOf } from './bytes.js';
import { equals } from './equals.js';
import { toBits } from './float.js';
import { fmt } from './fmt.js';
import { ENUM } from './internal/brand.js';
import { hasMethod, isObject, kindOf } from './internal/kind.js';
import { panic } from './panic.js';

/** An algorithm that turns a sequence of writes into a 64-bit hash. */
export interface Hasher {
  /** Adds bytes to the input. */
  writeBytes(bytes: Bytes): void;
  /** Adds a signed 64-bit integer to the input. */
  writeInt(value: number | bigint): void;
  /** The hash of the input, as a signed 64-bit integer. */
  finish(): bigint;
}

/** A type whose values can be hashed. Values that are equal must write the same input. */
export interface Hash {
  /** Writes this value to `hasher`. */
  hash(hasher: Hasher): void;
}

/**
 * A hasher that is also told the type and size of each value. Inko writes values end to end, so
 * `[[1], [2]]` and `[[1, 2]]` collide under every key; a hash table can't afford that.
 */
export interface FramedHasher extends Hasher {
  /** Announces a value of the given type that has `size` parts. */
  frame(type: string, size: number): void;
}

type AnyHasher = Hasher & Partial<FramedHasher>;

/**
 * Writes a value to a hasher, so that values which `equals` calls equal write the same input.
 *
 * An object with a `hash` method writes itself. As in Inko, an integer or a boolean is one
 * `writeInt`, another number the `writeInt` of its bits, a string one `writeBytes`, and an array
 * its items in order. An object that is equal only to itself is hashed by identity.
 *
 * Panics for an object that has `equals` but no `hash`.
 *
 * @example
 * ```ts
 * import { hash } from '@inko-ts/core';
 *
 * const writes: unknown[] = [];
 * const record = (value: unknown) => void writes.push(value);
 * hash([7, 'a', true], { writeBytes: record, writeInt: record, finish: () => 0n });
 * writes; // => [7, 'a', 1]
 * ```
 */
export function hash(value: unknown, hasher: Hasher): void {
  if (isObject(value)) hashObject(value, hasher);
  else hashPrimitive(value, hasher);
}

function hashPrimitive(value: unknown, hasher: AnyHasher): void {
  switch (typeof value) {
    case 'string':
      hasher.frame?.('string', value.length);
      hasher.writeBytes(value);
      break;
    case 'number':
      if (Number.isSafeInteger(value))
        hashInt('int', value + 0, hasher); // -0 + 0 is 0
      else if (Number.isInteger(value)) hashBigInt(BigInt(value), hasher);
      else hashInt('float', toBits(value), hasher);
      break;
    case 'bigint':
      hashBigInt(value, hasher);
      break;
    case 'boolean':
      hashInt('boolean', Number(value), hasher);
      break;
    case 'function':
      hashInt('identity', identityOf(value), hasher);
      break;
    case 'symbol':
      hasher.frame?.('symbol', 0);
      hashPrimitive(String(value), hasher);
      break;
    default:
      hasher.frame?.(String(value), 0);
  }
}

function hashInt(type: string, value: number | bigint, hasher: AnyHasher): void {
  hasher.frame?.(type, 1);
  hasher.writeInt(value);
}

function hashBigInt(value: bigint, hasher: AnyHasher): void {
  const small = Number(value);
  if (Number.isSafeInteger(small)) hashInt('int', small, hasher);
  else if (BigInt.asIntN(64, value) === value) hashInt('int', value, hasher);
  else {
    hasher.frame?.('bigint', 1);
    hashPrimitive(value.toString(16), hasher);
  }
}

function hashObject(value: object, hasher: AnyHasher): void {
  if (hasMethod(value, 'hash')) {
    hasher.frame?.('start', 0);
    value.hash(hasher);
    hasher.frame?.('end', 0);
    return;
  }
  if (ENUM in value) {
    hasher.frame?.('enum', 0);
    hashObject(
      Object.values(value).filter((field) => field !== undefined),
      hasher,
    );
    return;
  }
  const kind = kindOf(value);
  if (kind !== 'Uint8Array' && hasMethod(value, 'equals')) {
    panic(`${fmt(value)} can't be hashed: it has an equals method but no hash method`);
  }
  switch (kind) {
    case 'Array':
      hasher.frame?.(kind, (value as unknown[]).length);
      for (const item of value as unknown[]) hash(item, hasher);
      break;
    case 'Uint8Array':
      hasher.frame?.(kind, (value as Uint8Array).length);
      hasher.writeBytes(value as Uint8Array);
      break;
    case 'Map':
    case 'Set':
      hasher.frame?.(kind, 0);
      hashUnordered(value as Iterable<unknown>, hasher);
      break;
    case 'Date':
      hasher.frame?.(kind, 0);
      hashPrimitive(+value, hasher);
      break;
    case 'Plain':
      hashFields(value as Record<string, unknown>, hasher);
      break;
    default:
      hashInt('identity', identityOf(value), hasher);
  }
}

function hashFields(fields: Record<string, unknown>, hasher: AnyHasher): void {
  const keys = Object.keys(fields).sort();
  hasher.frame?.('Plain', keys.length);
  for (const key of keys) {
    hashPrimitive(key, hasher);
    hash(fields[key], hasher);
  }
}

/** Hashes items so that their order doesn't matter, by sorting a transcript of what each writes. */
export function hashUnordered(items: Iterable<unknown>, hasher: Hasher): void {
  let transcript = '';
  const recorder: FramedHasher = {
    frame: (type, size) => {
      transcript += `${type}${size};`;
    },
    writeInt: (value) => {
      transcript += `${value};`;
    },
    writeBytes: (bytes) => {
      transcript += transcribe(bytes);
    },
    finish: () => panic('a hash method must not finish its hasher'),
  };
  const transcripts = Array.from(items, (item) => {
    transcript = '';
    hash(item, recorder);
    return transcript;
  });
  hashObject(transcripts.sort(), hasher);
}

/**
 * Bytes as part of a transcript. Text stays text, so that lone surrogates stay distinct and a
 * transcript doesn't multiply in size each time it is nested in another.
 */
function transcribe(bytes: Bytes): string {
  const text = textOf(bytes);
  const isText =
    typeof bytes === 'string' || !text.includes('\ufffd') || equals(viewOf(text), viewOf(bytes));
  return isText ? `"${text.length}:${text};` : `[${viewOf(bytes).join()}];`;
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value) as number;
}

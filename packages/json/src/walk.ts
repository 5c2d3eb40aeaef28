// Whole-tree operations. They loop over cursors, so depth costs no call stack.
import { equals } from '@inko-ts/core';
import { type Container, Cursor, isContainer } from './cursor.js';
import type { Json } from './json.js';
import type { JsonValue } from './value.js';

/** Whether two trees hold the same values. The order of keys doesn't matter. */
export function sameTree(a: Json, b: Json): boolean {
  let cursor: Cursor<Container> | undefined;
  let ours = a;
  let theirs: Json | undefined = b;
  for (;;) {
    if (ours.tag !== theirs?.tag) return false;
    if (isContainer(ours)) {
      if (sizeOf(ours) !== sizeOf(theirs as Container)) return false;
      if (ours !== theirs) cursor = new Cursor(ours, cursor, theirs as Container);
    } else if (!equals(ours.value, theirs.value)) return false;

    while (cursor !== undefined && !cursor.advance()) cursor = cursor.parent;
    if (cursor === undefined) return true;
    const partner: Container = cursor.partner;
    ours = cursor.value;
    theirs = partner.tag === 'Array' ? partner.value[cursor.index] : partner.value.get(cursor.key);
  }
}

function sizeOf(json: Container): number {
  return json.tag === 'Array' ? json.value.length : json.value.size;
}

/**
 * Builds something of the same shape as a tree. `start` converts a scalar or makes an empty
 * container, and `add` puts a converted child into the container that is the cursor's partner.
 */
export function rebuild<T>(
  root: Json,
  start: (json: Json) => T,
  add: (cursor: Cursor<T>, child: T) => void,
): T {
  const result = start(root);
  let cursor = isContainer(root) ? new Cursor(root, undefined, result) : undefined;
  while (cursor !== undefined) {
    if (cursor.advance()) {
      const json: Json = cursor.value;
      const child = start(json);
      add(cursor, child);
      if (isContainer(json)) cursor = new Cursor(json, cursor, child);
    } else cursor = cursor.parent;
  }
  return result;
}

/** The tree as arrays, plain objects and primitives. */
export function toPlain(root: Json): JsonValue {
  return rebuild(root, startPlain, addPlain);
}

function startPlain(json: Json): JsonValue {
  if (json.tag === 'Array') return [];
  return json.tag === 'Object' ? {} : (json.value ?? null);
}

function addPlain({ isArray, key, partner }: Cursor<JsonValue>, value: JsonValue): void {
  if (isArray) (partner as JsonValue[]).push(value);
  else if (key !== '__proto__') (partner as Record<string, JsonValue>)[key] = value;
  else {
    // Assigning to this key would set the object's prototype.
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(partner, key, property);
  }
}

import { panic } from '@inko-ts/core';
import type { Json } from './json.js';

/** A `Json` that holds others. */
export type Container = Extract<Json, { tag: 'Array' | 'Object' }>;

/** Whether `json` is an array or an object. */
export function isContainer(json: Json): json is Container {
  return json.tag === 'Array' || json.tag === 'Object';
}

/**
 * A place inside an array or an object. Cursors link to their parents, which lets a loop walk a
 * tree of any depth without using the call stack. `Partner` is what the walk pairs with the
 * container, such as its copy.
 */
export class Cursor<Partner = undefined> {
  readonly parent: Cursor<Partner> | undefined;
  readonly partner: Partner;
  readonly depth: number;
  readonly isArray: boolean;
  /** The position of `value` among its siblings. */
  index = -1;
  /** The key of `value`, in an object. */
  key = '';
  value: Json;
  private readonly items: Json[] | undefined;
  // Two iterators, because one of entries would allocate a pair for each.
  private readonly keys: Iterator<string, undefined> | undefined;
  private readonly values: Iterator<Json, undefined> | undefined;
  private readonly landmark: Container;

  constructor(container: Container, parent: Cursor<Partner> | undefined, partner: Partner) {
    this.parent = parent;
    this.partner = partner;
    this.depth = parent === undefined ? 1 : parent.depth + 1;
    this.isArray = container.tag === 'Array';
    this.value = container;
    this.items = container.tag === 'Array' ? container.value : undefined;
    this.keys = container.tag === 'Object' ? container.value.keys() : undefined;
    this.values = container.tag === 'Object' ? container.value.values() : undefined;

    // Brent's cycle detection: remember the ancestor at the last depth that is a power of two.
    if (parent?.landmark === container) panic('the Json value contains itself');
    const isPowerOfTwo = (this.depth & (this.depth - 1)) === 0;
    this.landmark = parent === undefined || isPowerOfTwo ? container : parent.landmark;
  }

  /** Moves to the next child, if there is one. */
  advance(): boolean {
    if (this.items !== undefined) {
      if (this.index + 1 >= this.items.length) return false;
      this.value = this.items[++this.index];
      return true;
    }
    const key = (this.keys as Iterator<string, undefined>).next().value;
    if (key === undefined) return false;
    this.index++;
    this.key = key;
    this.value = (this.values as Iterator<Json, undefined>).next().value as Json;
    return true;
  }
}

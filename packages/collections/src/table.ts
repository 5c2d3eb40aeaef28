import { equals, Option } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import { hashKey, UNHASHED } from './key-hash.js';

/** What takes the place of a removed key. */
const REMOVED: unique symbol = /* @__PURE__ */ Symbol('removed');
const NO_SLOTS = /* @__PURE__ */ new Int32Array(1);
const MIN_SLOTS = 16;
/** The most entries that are made room for before they exist. */
const MAX_EXPECTED = 2 ** 22;

// An imported binding is a property load in the CommonJS build.
const IN_ENGINE_MAP = UNHASHED;

/**
 * The hash table behind HashMap and HashSet.
 *
 * Entries lie in parallel arrays, in the order they were added, and two indexes lead from a key to
 * its position: `slots` for keys that have a hash, and the engine's Map for the rest. Removing an
 * entry only marks it; once half are marked, the arrays are compacted and the indexes rebuilt.
 */
export class Table<K, V> {
  size = 0;
  keys: (K | typeof REMOVED)[] = [];
  values: (V | undefined)[] = [];
  /** No entry before this position is present, so a queue's oldest entry is found at once. */
  first = 0;
  private hashes: number[] = [];
  /** The serials of the entries that the last compaction kept. Later ones follow from `dropped`. */
  private keptSerials: number[] = [];
  /** How many entries have ever left the arrays. */
  private dropped = 0;
  /** Linear probing, at most half full. A slot holds a position plus one, or 0 when it is free. */
  private slots = NO_SLOTS;
  private usedSlots = 0;
  private engineMap: Map<K, number> | undefined = undefined;

  /** `expected` is how many entries the first slots should have room for. */
  constructor(private expected = 0) {}

  /** The position of `key`, or -1. */
  find(key: K, hash = hashKey(key)): number {
    const { keys, hashes, slots } = this;
    if (hash === IN_ENGINE_MAP) {
      const position = this.engineMap?.get(key);
      return position === undefined || keys[position] === REMOVED ? -1 : position;
    }
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const position = slots[slot] - 1;
      const found = keys[position];
      if (found === key || (hashes[position] === hash && equals(found, key))) return position;
    }
    return -1;
  }

  /** Adds an entry and returns -1, unless `key` is present: then it returns that position. */
  add(key: K, value: V): number {
    const hash = hashKey(key);
    const present = this.find(key, hash);
    if (present >= 0) return present;
    if (hash !== IN_ENGINE_MAP && (this.usedSlots + 1) * 2 > this.slots.length) this.growSlots();
    this.link(key, hash, this.keys.length);
    this.keys.push(key);
    this.values.push(value);
    this.hashes.push(hash);
    this.size++;
    return -1;
  }

  /**
   * Removes the entry at `position`.
   *
   * Its key stays in the engine's Map until compaction: deleting and adding one key over and over
   * would lengthen a chain there each time.
   */
  removeAt(position: number): void {
    const { keys } = this;
    keys[position] = REMOVED;
    this.values[position] = undefined;
    this.size--;
    while (this.first < keys.length && keys[this.first] === REMOVED) this.first++;
    if (keys.length > 2 * this.size + MIN_SLOTS) this.compact();
  }

  clear(): void {
    this.size = 0;
    this.truncate([], 0);
  }

  /** An Iter over what `read` makes of each entry. */
  iter<T>(read: (key: K, value: V) => T): Iter<T> {
    return new TableIter(this, read);
  }

  /** How many entries were added before the one at `position`. Compaction doesn't change it. */
  serialAt(position: number): number {
    const { keptSerials } = this;
    return position < keptSerials.length ? keptSerials[position] : position + this.dropped;
  }

  /** The position of the first entry that was added after the one with the given serial. */
  positionAfter(serial: number): number {
    let low = 0;
    let high = this.keys.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.serialAt(middle) > serial) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Makes an index lead from `key` to `position`. */
  private link(key: K, hash: number, position: number): void {
    if (hash === IN_ENGINE_MAP) {
      this.engineMap ??= new Map();
      this.engineMap.set(key, position);
      return;
    }
    const { keys, slots } = this;
    const mask = slots.length - 1;
    const reuse = keys.length > this.size;
    let slot = hash & mask;
    // Taking over a removed entry's slot keeps a key that comes and goes from building a long run.
    while (slots[slot] !== 0 && !(reuse && keys[slots[slot] - 1] === REMOVED)) {
      slot = (slot + 1) & mask;
    }
    if (slots[slot] === 0) this.usedSlots++;
    slots[slot] = position + 1;
  }

  private growSlots(): void {
    this.resetSlots(Math.max(this.usedSlots + 1, Math.min(this.expected, MAX_EXPECTED)));
    this.expected = 0;
    const { keys, hashes } = this;
    for (let position = this.first; position < keys.length; position++) {
      const key = keys[position];
      const hash = hashes[position];
      if (key !== REMOVED && hash !== IN_ENGINE_MAP) this.link(key, hash, position);
    }
  }

  private resetSlots(entries: number): void {
    let count = MIN_SLOTS;
    while (count < entries * 2) count *= 2;
    this.slots = entries === 0 ? NO_SLOTS : new Int32Array(count);
    this.usedSlots = 0;
  }

  private compact(): void {
    const { keys, values, hashes } = this;
    const serials: number[] = [];
    let kept = 0;
    let hashed = 0;
    for (let position = this.first; position < keys.length; position++) {
      if (keys[position] === REMOVED) continue;
      if (hashes[position] !== IN_ENGINE_MAP) hashed++;
      keys[kept] = keys[position];
      values[kept] = values[position];
      hashes[kept] = hashes[position];
      serials[kept++] = this.serialAt(position);
    }
    this.truncate(serials, hashed);
    for (let position = 0; position < kept; position++) {
      this.link(keys[position] as K, hashes[position], position);
    }
  }

  /** Cuts the arrays to `size` entries and empties the indexes, leaving slots for `hashed` keys. */
  private truncate(serials: number[], hashed: number): void {
    this.keptSerials = serials;
    this.dropped += this.keys.length - this.size;
    this.keys.length = this.size;
    this.values.length = this.size;
    this.hashes.length = this.size;
    this.first = 0;
    this.engineMap = undefined;
    this.resetSlots(hashed);
  }
}

/** Visits entries as a native Map's iterator does: also those added meanwhile, and each once. */
class TableIter<K, V, T> extends Iter<T> {
  private resumeAt = 0;
  private lastSerial = -1;

  constructor(
    private table: Table<K, V> | undefined,
    private readonly read: (key: K, value: V) => T,
  ) {
    super();
  }

  next(): Option<T> {
    const { table } = this;
    if (table === undefined) return Option.None;
    const { keys, values, first } = table;
    let position = this.resumeAt;
    // Compaction moves entries, which shows as another serial where the last one was.
    if (position > 0 && table.serialAt(position - 1) !== this.lastSerial) {
      position = table.positionAfter(this.lastSerial);
    }
    for (position = Math.max(position, first); position < keys.length; position++) {
      const key = keys[position];
      if (key === REMOVED) continue;
      this.resumeAt = position + 1;
      this.lastSerial = table.serialAt(position);
      return Option.Some(this.read(key, values[position] as V));
    }
    this.table = undefined;
    return Option.None;
  }

  override close(): void {
    this.table = undefined;
  }
}

import type { Bytes } from '@inko-ts/core';

/** The default capacity of a buffered reader or writer, which is Inko's. */
export const BUFFER_SIZE = 8 * 1024;

/** How many bytes a copy or a stream moves at a time. */
export const CHUNK_SIZE = 64 * 1024;

/** What `readAll` asks for first. */
export const FIRST_READ_SIZE = 1024;

/**
 * The most that `readAll` and `readExact` ask for at once. A reader may allocate what it is asked
 * for, so a false size in the input must not reach it.
 */
export const LARGEST_READ_SIZE = 1024 * 1024;

/** What to ask for after asking for `size` bytes gave `count`. */
export function nextReadSize(size: number, count: number): number {
  return count < size ? size : Math.min(size * 2, LARGEST_READ_SIZE);
}

/** Whether `data` is less than `room` bytes, as far as can be told without encoding it. */
export function surelyFits(data: Bytes, room: number): boolean {
  // One UTF-16 unit is at most three bytes of UTF-8.
  if (typeof data === 'string') return data.length * 3 < room;
  return (ArrayBuffer.isView(data) ? data.length : data.size) < room;
}

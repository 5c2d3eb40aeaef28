import type { ByteArray, Slice } from '@inko-ts/bytes';
import { firstInvalidUtf8 } from '@inko-ts/bytes/internal';
import { Option, Result } from '@inko-ts/core';
import { textOf } from '@inko-ts/core/internal';
import { IoError } from '../error.js';

export const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** A position in bytes that are at hand: the part of buffered reading that never waits or fails. */
export class Cursor<T extends ByteArray | Slice = ByteArray | Slice> {
  /** The index in `bytes` of the next byte. */
  offset = 0;
  /** How many bytes were dropped from the front of `bytes`, or went around them. */
  passed = 0;

  constructor(readonly bytes: T) {}

  /** How many bytes are left. */
  get available(): number {
    return Math.max(this.bytes.size - this.offset, 0);
  }

  /** The next byte, which stays. */
  peek(): Option<number> {
    const byte = this.bytes.get(this.offset);
    return byte.isOk() ? Option.Some(byte.value) : Option.None;
  }

  /** Takes the next byte. */
  next(): Option<number> {
    const byte = this.peek();
    if (byte.isSome()) this.offset++;
    return byte;
  }

  /** Skips all the bytes that are left. */
  discard(): void {
    this.offset = this.bytes.size;
  }

  /** A view of up to `size` of the next bytes, which stay. */
  view(size: number): Uint8Array {
    return this.bytes.asUint8Array().subarray(this.offset, this.offset + size);
  }

  /** Moves up to `size` bytes to `into` and returns how many. */
  take(into: ByteArray, size: number): number {
    const view = this.view(size);
    into.append(view);
    this.offset += view.length;
    return view.length;
  }

  /** How far ahead `byte` is, ignoring the first `skip` bytes, or -1. */
  find(byte: number, skip = 0): number {
    const index = this.bytes.asUint8Array().indexOf(byte, this.offset + skip);
    return index < 0 ? -1 : index - this.offset;
  }

  /** Moves the bytes up to `byte`, or all if it isn't there, to `into`. Returns whether it was. */
  takeUntil(byte: number, into: ByteArray, inclusive: boolean): boolean {
    const distance = this.find(byte);
    this.take(into, distance < 0 ? this.available : distance + Number(inclusive));
    if (distance >= 0 && !inclusive) this.offset++;
    return distance >= 0;
  }

  /** How many bytes have been taken since the start of the input. */
  get position(): number {
    return this.passed + this.offset;
  }

  /** Takes the next line if its line feed is here. The first `skip` bytes are known to have none. */
  nextLine(skip = 0): Result<string, IoError> | undefined {
    const distance = this.find(LINE_FEED, skip);
    return distance < 0 ? undefined : this.takeLine(distance + 1);
  }

  /** Takes `size` bytes as a line of text, without its line ending. */
  takeLine(size: number): Result<string, IoError> {
    const { position } = this;
    const bytes = this.view(size);
    this.offset += size;
    let end = size;
    if (bytes[end - 1] === LINE_FEED) end -= bytes[end - 2] === CARRIAGE_RETURN ? 2 : 1;
    const decoded = Result.attempt(() => textOf(bytes.subarray(0, end)));
    if (decoded.isError()) {
      const detail = `the line at byte offset ${position} is longer than a string can be`;
      return Result.Error(IoError.OutOfMemory.withContext({ detail, cause: decoded.error }));
    }
    const invalid = decoded.value.includes('\ufffd') ? firstInvalidUtf8(bytes) : -1;
    if (invalid < 0) return decoded;
    const detail = `the text at byte offset ${position + invalid} isn't UTF-8`;
    return Result.Error(IoError.InvalidData.withContext({ detail }));
  }
}

/** Drops the bytes that a cursor has passed, so that its buffer doesn't grow with the input. */
export function compact(cursor: Cursor<ByteArray>): void {
  const { bytes, offset, available } = cursor;
  if (offset === 0) return;
  if (available > 0) bytes.asUint8Array().copyWithin(0, offset);
  bytes.resize(available, 0);
  cursor.passed += offset;
  cursor.offset = 0;
}

import { readSync, writeSync } from 'node:fs';
import type { ByteArray } from '@inko-ts/bytes';
import type { Bytes, Result } from '@inko-ts/core';
import { checkSize, viewOf } from '@inko-ts/core/internal';
import type { IoContext, IoError } from '@inko-ts/io';
import { attemptIo, LARGEST_READ_SIZE } from '@inko-ts/io/internal';

/** Node refuses a length that isn't a 32-bit integer. */
export const LARGEST_TRANSFER = 2 ** 30;
const FIRST_PAUSE_MILLIS = 0.05;
const LONGEST_PAUSE_MILLIS = 10;

/** The `code` of an exception from Node. */
export function codeOf(thrown: unknown): string | undefined {
  return (thrown as { code?: string } | undefined)?.code;
}

/**
 * Repeats a system call that was interrupted or would block. Node has no blocking `poll`, so it
 * waits for a non-blocking descriptor by sleeping, longer each time.
 */
function persist(call: () => number): number {
  for (let pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MILLIS)) {
    try {
      return call();
    } catch (thrown) {
      const code = codeOf(thrown);
      if (code === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      else if (code !== 'EINTR') throw thrown;
    }
  }
}

/** One read into `room`, at `position` or else where the descriptor is. It throws Node's errors. */
export function readSome(fd: number, room: Uint8Array, position: number | null): number {
  return room.length === 0 ? 0 : persist(() => readSync(fd, room, 0, room.length, position));
}

/** One write, which may be short, at `position` or else where the descriptor is. It throws too. */
export function writeSome(fd: number, bytes: Uint8Array, position: number | null): number {
  const size = Math.min(bytes.length, LARGEST_TRANSFER);
  return persist(() => writeSync(fd, bytes, 0, size, position));
}

/**
 * Appends up to `size` bytes from a descriptor to `into`, waiting until there are some or the input
 * ends. Panics if `size` is negative or isn't an integer.
 */
export function readDescriptor(
  fd: number,
  into: ByteArray,
  size: number,
  context?: IoContext,
): Result<number, IoError> {
  checkSize(size, 'the size');
  const fill = (room: Uint8Array) => readSome(fd, room, null);
  return attemptIo(() => into.appendWith(Math.min(size, LARGEST_READ_SIZE), fill), context);
}

/** Writes all of `data` to a descriptor, waiting while it is full. A broken pipe is `Closed`. */
export function writeDescriptor(
  fd: number,
  data: Bytes,
  context?: IoContext,
): Result<void, IoError> {
  let rest = viewOf(data);
  return attemptIo(() => {
    while (rest.length > 0) rest = rest.subarray(writeSome(fd, rest, null));
  }, context);
}

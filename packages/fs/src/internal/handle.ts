import { closeSync, constants, fstatSync, fsyncSync, openSync, type Stats } from 'node:fs';
import { isatty } from 'node:tty';
import type { ByteArray } from '@inko-ts/bytes';
import { type Bytes, panic, Result } from '@inko-ts/core';
import { checkSize, INSPECT, viewOf } from '@inko-ts/core/internal';
import { IoError, type SeekFrom } from '@inko-ts/io';
import {
  attemptIo,
  closedError,
  failureOf,
  LARGEST_READ_SIZE,
  resolveSeek,
} from '@inko-ts/io/internal';
import { Metadata } from '../metadata.js';
import { systemPath } from './names.js';
import { codeOf, LARGEST_TRANSFER, readSome, writeSome } from './transfer.js';

/** The most that is read in one call, as in Node's `readFile`. */
export const LARGEST_FILE = 2 ** 31 - 1;
/** What a file that may be longer than its stated size is first asked for. */
const SMALLEST_READ = 4096;
const CLOSED = -1;

/** Closes the descriptors of files that were dropped while open, as Inko does. */
const forgotten = /* @__PURE__ */ new FinalizationRegistry<number>((fd) => {
  attemptIo(() => closeSync(fd));
});

/**
 * An open file. Node has no `lseek`, so this counts the offset itself. It leaves the position to
 * the system until the first seek, which lets pipes and devices work, and names it from then on.
 */
export class Handle {
  private offset = 0;
  private hasSought = false;

  private constructor(
    readonly path: string,
    public fd: number,
    /** The file as it was when it was opened. */
    readonly stats: Stats,
    private readonly appends: boolean,
  ) {
    forgotten.register(this, fd, this);
  }

  /** Opens `path` with the flags of `open(2)`. */
  static open(path: string, flags: number, mode = 0o666): Result<Handle, IoError> {
    let fd = CLOSED;
    try {
      fd = openSync(systemPath(path), flags, mode);
      const stats = fstatSync(fd);
      return Result.Ok(new Handle(path, fd, stats, (flags & constants.O_APPEND) !== 0));
    } catch (thrown) {
      if (fd !== CLOSED) attemptIo(() => closeSync(fd));
      return failureOf(thrown, { path });
    }
  }

  /** Calls `block` with the descriptor if it is open, and names the path in any failure. */
  attempt<T>(block: (fd: number) => T): Result<T, IoError> {
    const context = { path: this.path };
    return this.fd === CLOSED ? closedError(context) : attemptIo(() => block(this.fd), context);
  }

  /** Calls `block` and closes the file. The first failure is the result. */
  closeAfter<T>(block: () => Result<T, IoError>): Result<T, IoError> {
    try {
      const result = block();
      return result.isError() ? result : this.close().andThen(() => result);
    } finally {
      this.close();
    }
  }

  read(into: ByteArray, size: number): Result<number, IoError> {
    checkSize(size, 'the size');
    return this.attempt(() => {
      // Room is allocated before it is filled, so a large size is only believed of a large file.
      const likely =
        size > LARGEST_READ_SIZE ? Math.max(this.remaining(), LARGEST_READ_SIZE) : size;
      return this.readOnce(into, Math.min(size, likely));
    });
  }

  /** Reads until the end. The stated size is only a hint: pipes and `/proc` have none. */
  readAll(into: ByteArray, limit = LARGEST_FILE): Result<number, IoError> {
    return this.attempt(() => {
      const expected = this.remaining();
      // Files in /sys claim a whole page whatever they hold, so a small size proves nothing.
      if (expected > Math.max(limit, LARGEST_READ_SIZE)) throw tooLarge(limit);
      // The extra byte lets the read that finds the end do so without growing the array.
      into.reserve(expected + 1);
      for (let total = 0; ; ) {
        const spare = into.capacity - into.size;
        const size = spare > 0 && expected > 0 ? spare : Math.max(spare, SMALLEST_READ);
        const count = this.readOnce(into, Math.min(size, limit + 1 - total));
        if (count === 0) return total;
        total += count;
        if (total > limit) throw tooLarge(limit);
      }
    });
  }

  write(data: Bytes): Result<void, IoError> {
    let rest = viewOf(data);
    return this.attempt((fd) => {
      while (rest.length > 0) {
        const count = writeSome(fd, rest, this.hasSought && !this.appends ? this.offset : null);
        this.offset = this.appends ? fstatSync(fd).size : this.offset + count;
        rest = rest.subarray(count);
      }
    });
  }

  flush(): Result<void, IoError> {
    return this.attempt(syncDescriptor);
  }

  seek(position: SeekFrom): Result<number, IoError> {
    return this.attempt((fd) => {
      if (this.stats.isFIFO() || this.stats.isSocket()) throw IoError.InvalidSeek;
      if (this.stats.isCharacterDevice() && isatty(fd)) throw IoError.InvalidSeek;
      const fromEnd = position.tag === 'End';
      // The size of a block device is stated as 0.
      if (fromEnd && this.stats.isBlockDevice()) throw IoError.NotSupported;
      const offset = resolveSeek(position, this.offset, fromEnd ? fstatSync(fd).size : 0);
      if (offset.isError()) throw offset.error;
      this.hasSought = true;
      this.offset = offset.value;
      return offset.value;
    });
  }

  metadata(): Result<Metadata, IoError> {
    return this.attempt((fd) => Metadata.fromStats(fstatSync(fd, { bigint: true })));
  }

  close(): Result<void, IoError> {
    if (this.fd === CLOSED) return Result.Ok();
    // The system frees the number even when it reports a failure, so it is never closed again.
    const closed = this.attempt(closeSync);
    this.fd = CLOSED;
    forgotten.unregister(this);
    return closed;
  }

  /** Closes a file that was written to where no caller can be told that the data was lost. */
  closeOrPanic(): void {
    const closed = this.close();
    if (closed.isOk()) return;
    panic(`the file failed as it was closed: ${closed.error.message}`, { cause: closed.error });
  }

  [INSPECT](): string {
    return this.fd === CLOSED ? '<closed>' : `<descriptor ${this.fd}, offset ${this.offset}>`;
  }

  private remaining(): number {
    return this.stats.isFile() ? Math.max(fstatSync(this.fd).size - this.offset, 0) : 0;
  }

  private readOnce(into: ByteArray, size: number): number {
    const position = this.hasSought ? this.offset : null;
    const fill = (room: Uint8Array) => readSome(this.fd, room, position);
    const count = into.appendWith(Math.min(size, LARGEST_TRANSFER), fill);
    this.offset += count;
    return count;
  }
}

/** Waits for the disk. What has none, such as a pipe or a terminal, holds nothing back. */
export function syncDescriptor(fd: number): void {
  try {
    fsyncSync(fd);
  } catch (thrown) {
    if (codeOf(thrown) !== 'EINVAL' && codeOf(thrown) !== 'ENOTSUP') throw thrown;
  }
}

function tooLarge(limit: number): IoError {
  return IoError.FileTooLarge.withContext({ detail: `the limit is ${limit} bytes` });
}

// Reading and copying a file in one call.
import { Buffer, constants as bufferLimits, isUtf8 } from 'node:buffer';
import { constants, fchmodSync, fstatSync, ftruncateSync } from 'node:fs';
import { ByteArray } from '@inko-ts/bytes';
import { detectBom, firstInvalidUtf8 } from '@inko-ts/bytes/internal';
import { Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import { copyUsing, IoError } from '@inko-ts/io';
import { attemptIo } from '@inko-ts/io/internal';
import { Handle, LARGEST_FILE } from './handle.js';

const COPY_SIZE = 256 * 1024;
const LINE_FEED = 0x0a;

/** All the bytes of a file that has at most `maxSize`. */
export function readBytes(path: string, maxSize = LARGEST_FILE): Result<ByteArray, IoError> {
  checkSize(maxSize, 'the maximum size');
  const bytes = ByteArray.new();
  const limit = Math.min(maxSize, LARGEST_FILE);
  return Handle.open(path, constants.O_RDONLY)
    .andThen((file) => file.closeAfter(() => file.readAll(bytes, limit)))
    .map(() => bytes);
}

/** All the text of a file that has at most `maxSize` bytes. */
export function readString(path: string, maxSize = LARGEST_FILE): Result<string, IoError> {
  checkSize(maxSize, 'the maximum size');
  return readBytes(path, Math.min(maxSize, bufferLimits.MAX_STRING_LENGTH)).andThen((bytes) =>
    attemptIo(() => decodeText(bytes.asUint8Array()), { path }),
  );
}

function decodeText(view: Uint8Array): string {
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.length);
  const { encoding, size } = detectBom(bytes) ?? { encoding: 'utf-8', size: 0 };
  if (encoding === 'utf-8') {
    if (isUtf8(bytes)) return bytes.toString('utf8', size);
    const offset = firstInvalidUtf8(bytes);
    let line = 1;
    for (let at = 0; at < offset; at++) if (bytes[at] === LINE_FEED) line++;
    throw invalidText(`invalid UTF-8 on line ${line}, at byte offset ${offset}`);
  }
  if (encoding.startsWith('utf-32')) throw invalidText("UTF-32 isn't supported");
  if (bytes.length % 2 === 1) throw invalidText('the UTF-16 ends in the middle of a character');
  const text = (encoding === 'utf-16be' ? bytes.swap16() : bytes).toString('utf16le', size);
  const invalid = text.search(/\p{Cs}/u);
  if (invalid >= 0) throw invalidText(`invalid UTF-16 at byte offset ${size + invalid * 2}`);
  return text;
}

function invalidText(detail: string): IoError {
  return IoError.InvalidData.withContext({ detail });
}

/**
 * Copies a file's bytes and permissions. Node's `copyFile` won't do: it trusts the stated size,
 * which is 0 for a pipe, and removes the destination after a failure.
 */
export function copyFile(from: string, to: string): Result<number, IoError> {
  return Handle.open(from, constants.O_RDONLY).andThen((source) =>
    source.closeAfter(() => {
      // Reading would tell this only after the destination had been emptied.
      if (source.stats.isDirectory()) {
        return Result.Error(IoError.IsADirectory.withContext({ path: from }));
      }
      const mode = source.stats.isFile() ? source.stats.mode & 0o777 : undefined;
      return Handle.open(to, constants.O_WRONLY | constants.O_CREAT, mode).andThen((target) =>
        target.closeAfter(() => empty(target, source, mode).andThen(() => pour(source, target))),
      );
    }),
  );
}

/** Empties `target`, unless it is `source` under another name. */
function empty(target: Handle, source: Handle, mode?: number): Result<void, IoError> {
  if (!target.stats.isFile()) return Result.Ok();
  return target.attempt((fd) => {
    // An inode number can be too large for a double.
    const [a, b] = [source.fd, fd].map((each) => fstatSync(each, { bigint: true }));
    if (a.dev === b.dev && a.ino === b.ino) {
      throw IoError.InvalidArgument.withContext({
        detail: `it is the same file as ${source.path}`,
      });
    }
    if (mode !== undefined && mode !== (target.stats.mode & 0o7777)) fchmodSync(fd, mode);
    ftruncateSync(fd);
  });
}

function pour(source: Handle, target: Handle): Result<number, IoError> {
  return copyUsing(ByteArray.new(), source, target, COPY_SIZE).mapError((error) => error.value);
}

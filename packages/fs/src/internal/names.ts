// A file name is any bytes, and Node turns those that aren't UTF-8 into U+FFFD, which names another
// file. Here such a byte is the lone surrogate U+DC00 + byte, which no UTF-8 decodes to.
import { Buffer } from 'node:buffer';
import { firstInvalidUtf8 } from '@inko-ts/bytes/internal';
import { IoError } from '@inko-ts/io';

const ESCAPE_BASE = 0xdc00;
/** With the `u` flag, half of a pair doesn't match. */
const LONE_SURROGATE = /(\p{Cs})/u;

/** A name from the system as text that `systemPath` turns back into the same bytes. */
export function decodeName(name: Buffer): string {
  const plain = name.toString();
  if (!plain.includes('\ufffd')) return plain;
  let text = '';
  for (let start = 0; ; ) {
    const invalid = firstInvalidUtf8(name, start);
    if (invalid < 0) return text + name.toString('utf8', start);
    text += name.toString('utf8', start, invalid);
    text += String.fromCharCode(ESCAPE_BASE + name[invalid]);
    start = invalid + 1;
  }
}

/**
 * A path as `node:fs` must be given it. It throws an `IoError` for a path that can't name a file,
 * so call it inside `attemptIo`.
 */
export function systemPath(path: string): string | Buffer {
  if (path.includes('\0')) throw invalidPath('a NUL byte');
  if (!LONE_SURROGATE.test(path)) return path;
  const parts = path.split(LONE_SURROGATE);
  return Buffer.concat(parts.map((part, index) => (index % 2 ? byteOf(part) : Buffer.from(part))));
}

function byteOf(surrogate: string): Uint8Array {
  const byte = surrogate.charCodeAt(0) - ESCAPE_BASE;
  if (byte < 0x80 || byte > 0xff) throw invalidPath('half of a surrogate pair');
  return Uint8Array.of(byte);
}

function invalidPath(what: string): IoError {
  return IoError.InvalidArgument.withContext({ detail: `a path can't contain ${what}` });
}

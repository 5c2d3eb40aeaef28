import type { Bytes } from '@inko-ts/core';
import { type FramedHasher, viewOf } from '@inko-ts/core/internal';
import { SipHasher13 } from '@inko-ts/hash';

const INT = 0;
const BYTES = 1;
const ESCAPED_TEXT = 2;
const FIRST_FRAME = 3;
/** How many tags there are: they fill one byte. */
const TAGS = 256;

const frameTags = /* @__PURE__ */ new Map<string, number>();

/**
 * Feeds a key to SipHash so that different writes are different input.
 *
 * Each write ends with its size and a tag, so the input can be read back from its end in only one
 * way, and `['a', 'bc']` is no likelier to collide with `['ab', 'c']` than with any other key.
 */
export class KeyHasher implements FramedHasher {
  private readonly hasher = SipHasher13.default();

  frame(type: string, size: number): void {
    let tag = frameTags.get(type);
    if (tag === undefined) {
      tag = Math.min(FIRST_FRAME + frameTags.size, TAGS - 1);
      frameTags.set(type, tag);
    }
    this.end(size, tag);
  }

  writeInt(value: number | bigint): void {
    this.hasher.writeInt(value);
    this.hasher.write(INT);
  }

  writeBytes(bytes: Bytes): void {
    const size = typeof bytes === 'string' ? utf8Size(bytes) : viewOf(bytes).length;
    if (size !== undefined) {
      this.hasher.writeBytes(bytes);
      this.end(size, BYTES);
      return;
    }
    // UTF-8 turns every lone surrogate into U+FFFD, so such strings would collide. JSON escapes them.
    this.writeBytes(JSON.stringify(bytes));
    this.hasher.write(ESCAPED_TEXT);
  }

  finish(): bigint {
    return this.hasher.finish();
  }

  /** Writes a size, as one byte if it is small, and a tag. */
  private end(size: number, tag: number): void {
    if (size >= 0xff) this.hasher.writeInt(size);
    this.hasher.write(Math.min(size, 0xff));
    this.hasher.write(tag);
  }
}

/** The size of `text` in UTF-8, unless it has a lone surrogate. */
function utf8Size(text: string): number | undefined {
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) < 0x80) continue;
    const point = text.codePointAt(i) as number;
    if (point >= 0xd800 && point <= 0xdfff) return undefined;
    size += point < 0x800 ? 1 : 2;
    if (point > 0xffff) i++;
  }
  return size;
}

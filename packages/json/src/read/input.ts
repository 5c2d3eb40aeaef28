import type { Bytes } from '@inko-ts/core';
import { addContext, viewOf } from '@inko-ts/core/internal';
import { JsonError } from '../error.js';
import { ErrorKind } from '../error-kind.js';
import { checkedLimit, DEFAULT_MAX_DEPTH, MAX_STRING_SIZE, type ParseOptions } from '../options.js';
import { Decoder } from './decoder.js';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const FOUR_SPACES = 0x20202020;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** What `peek` returns at the end of the input. */
export const END = -1;

/**
 * Thrown when the window has run out and only an `await` can refill it. Nothing of the current
 * token is consumed by then, so the caller appends a chunk and calls again.
 */
export const STARVED = { signal: 'starved' };
/** Thrown when the input is at fault. The error is in `Input.error`. */
export const FAILED = { signal: 'failed' };

/**
 * A window of UTF-8 that slides over the input, and what is known about the place in it.
 *
 * Scanning functions work on the fields directly and leave by throwing one of the two signals, which
 * never reach the user. That keeps Results and checks for them out of the hot loops.
 */
export class Input {
  bytes: Uint8Array = NO_BYTES;
  view: DataView;
  /** Where the next token starts. What comes before it is dropped when the window is refilled. */
  pos = 0;
  /** Where the bytes in the window end. */
  end = 0;
  /** How many bytes have been dropped. */
  base = 0;
  /** The line that `pos` is on. */
  line = 1;
  /** Whether nothing will follow the window. */
  ended = false;
  /** Whether the last error was one that nothing can be read after. */
  broken = false;
  /** Reads a chunk and appends it. An asynchronous source has none. */
  pull: (() => void) | undefined = undefined;
  error: JsonError<unknown> | undefined = undefined;

  maxDepth = DEFAULT_MAX_DEPTH;
  maxStringSize = MAX_STRING_SIZE;
  /** Whether a line break stops `peek`, as in JSON Lines. */
  byLine = false;

  /** Where the token that was last scanned starts; for a string, after its quote. */
  start = 0;
  /** The value of the number that was last scanned. A field holds it without allocating. */
  number = 0.5;
  big = 0n;

  /** The offset of the token that the window last cut short, so that its scan can resume. */
  cutAt = -1;
  /** How many bytes of that token are known to be valid, and what was seen in them. */
  cutSize = 0;
  cutFlags = 0;

  readonly decoder = new Decoder();
  private readError: ErrorKind<unknown> | undefined = undefined;
  /** How many characters come before the current line. */
  private lineStart = 0;
  /** The offset after the last CR, where an LF ends no further line. */
  private afterReturn = -1;
  /** How many of the consumed bytes continue a character, and how many start a surrogate pair. */
  private continuations = 0;
  private pairs = 0;

  /** An input that is all of `whole`, without copying bytes, or an empty one to append to. */
  constructor(whole?: Bytes) {
    if (whole !== undefined) {
      const { decoder } = this;
      this.bytes =
        typeof whole === 'string' ? decoder.decodeText(whole) : decoder.decode(plain(whole), true);
      this.end = this.bytes.length;
      this.ended = true;
    }
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  /** Sets the limits that `options` has. Panics for one that isn't a size. */
  limit({ maxDepth, maxStringSize }: ParseOptions = {}): this {
    if (maxDepth !== undefined) this.maxDepth = checkedLimit(maxDepth, 'maxDepth');
    if (maxStringSize !== undefined) {
      this.maxStringSize = Math.min(checkedLimit(maxStringSize, 'maxStringSize'), MAX_STRING_SIZE);
    }
    return this;
  }

  /** Adds a chunk of the source to the window. An empty chunk is the end. */
  append(chunk: Uint8Array): void {
    this.ended = chunk.length === 0;
    const added = this.decoder.decode(chunk, this.ended);
    const kept = this.end - this.pos;
    const size = kept + added.length;
    if (size > this.bytes.length) {
      const larger = new Uint8Array(size * 2);
      larger.set(this.bytes.subarray(this.pos, this.end));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    } else if (this.pos > 0) this.bytes.copyWithin(0, this.pos, this.end);
    this.bytes.set(added, kept);
    this.base += this.pos;
    this.pos = 0;
    this.end = size;
  }

  /** Ends the input with a failed read. It is reported only if the bytes before it are valid. */
  abort(error: unknown): void {
    this.ended = true;
    this.readError = ErrorKind.Read(error);
  }

  /** Asks for more bytes. After `true` the window may have moved, so read its fields again. */
  more(): boolean {
    if (this.readError !== undefined || this.decoder.unsupported) {
      this.broken = true;
      if (this.readError !== undefined) throw this.fail(this.readError, this.end);
      throw this.fail(ErrorKind.InvalidEncoding, 0, 'it is UTF-32; save the file as UTF-8');
    }
    if (this.ended) return false;
    if (this.pull === undefined) throw STARVED;
    this.pull();
    return true;
  }

  /** Skips whitespace and returns the first byte of the next token without consuming it. */
  peek(): number {
    if (this.pos < this.end) {
      const byte = this.bytes[this.pos];
      if (byte > SPACE) return byte;
    }
    return this.skipWhitespace();
  }

  private skipWhitespace(): number {
    do {
      const { bytes, view, end } = this;
      let i = this.pos;
      while (i < end) {
        const byte = bytes[i];
        if (byte === SPACE || byte === TAB) {
          i++;
          while (i + 4 <= end && view.getInt32(i, true) === FOUR_SPACES) i += 4;
        } else if ((byte === LINE_FEED || byte === RETURN) && !this.byLine) this.countLine(i++);
        else {
          this.pos = i;
          return byte;
        }
      }
      this.pos = i;
    } while (this.more());
    return END;
  }

  /** Notes that the byte at `at` is a CR or an LF. */
  countLine(at: number): void {
    const offset = this.base + at;
    if (this.bytes[at] === RETURN) {
      this.afterReturn = offset + 1;
      this.line++;
    } else if (offset !== this.afterReturn) this.line++;
    this.lineStart = offset + 1 - this.continuations;
  }

  /** Consumes the bytes up to `to`, among which are some that aren't ASCII. */
  consumeText(to: number): void {
    const { bytes } = this;
    let continuations = 0;
    for (let i = this.pos; i < to; i++) {
      if ((bytes[i] & 0xc0) === 0x80) continuations++;
      else if (bytes[i] >= 0xf0) this.pairs++;
    }
    this.continuations += continuations;
    this.pos = to;
  }

  /** The offset of `pos` in the source, whose mark and encoding the window no longer has. */
  offset(): number {
    const size = this.base + this.pos;
    return this.decoder.sourceOffset(size, size - this.continuations + this.pairs);
  }

  /** An error at the window's index `at`, which is `pos` or later on the same line. */
  errorAt<E>(kind: ErrorKind<E>, at: number, hint?: string): JsonError<E> {
    const { pos, continuations, pairs } = this;
    this.consumeText(at);
    const column = this.base + at - this.continuations - this.lineStart + 1;
    const error = JsonError.new(kind, this.offset());
    this.pos = pos;
    this.continuations = continuations;
    this.pairs = pairs;
    return addContext(error, { line: this.line, column, hint });
  }

  /** Records an error and returns the signal to throw. */
  fail(kind: ErrorKind<unknown>, at: number, hint?: string): typeof FAILED {
    this.error = this.errorAt(kind, at, hint);
    return FAILED;
  }

  /** The error behind a caught signal. Anything else came from the user's code, and is rethrown. */
  caught<E>(thrown: unknown): JsonError<E> {
    if (thrown !== FAILED) throw thrown;
    return this.error as JsonError<E>;
  }
}

/** The bytes as a plain Uint8Array. With Node's Buffer among them, every loop would see two types. */
function plain(bytes: Bytes): Uint8Array {
  const view = viewOf(bytes);
  return view.byteLength === 0
    ? NO_BYTES
    : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

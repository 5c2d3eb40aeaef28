import { ByteArray } from '@inko-ts/bytes';
import { detectBom, mayStartBom } from '@inko-ts/bytes/internal';
import type { Bytes, Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { type Encoding, encodingOf, looksLikeUtf16, utf8SizeOf } from './encodings.js';
import { ErrorKind, type Fault, readFault } from './error.js';

/** The next stretch of the input, as text. It never ends in the middle of a character. */
export interface Piece<E> {
  readonly text: string;
  /** Whether nothing follows. */
  readonly last: boolean;
  /** Why nothing follows, if that isn't the end of the input. */
  readonly fault?: Fault<E> | undefined;
}

/** Relates text to the bytes that it came from. */
export interface Ruler {
  /** The number of bytes before the end of the latest piece. */
  offset(): number;
  /** The number of bytes that some of the text took. */
  sizeOf(text: string): number;
}

/** Input that gives its pieces on demand. */
export interface Input<E> extends Ruler {
  next(): Piece<E>;
}

const LF = 0x0a;
/**
 * The size of a piece of input in memory, which is the most that a column can keep alive. A piece is
 * cut after its last LF, if it has one, only because rows that span two are slower to read.
 */
const PIECE_SIZE = 16 * 1024;
/** How many bytes to ask a reader for. */
export const READ_SIZE = 64 * 1024;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** The input for text or bytes in memory. */
export function memoryInput(bytes: Bytes, encoding: string | undefined): Input<never> {
  // This comes first so that a wrong label panics for a string too.
  const decoder = new Decoder<never>(encoding);
  return typeof bytes === 'string' ? new TextInput(bytes) : new BytesInput(viewOf(bytes), decoder);
}

/** Turns chunks of bytes into pieces. A byte-order mark overrules the encoding that was asked for. */
export class Decoder<E> implements Ruler {
  /** Where a reader puts its bytes, before `decodeRead`. */
  readonly buffer = ByteArray.new();
  private encoding: Encoding;
  private readonly isGuess: boolean;
  private isAtStart = true;
  private hasMark = false;
  private decoded = 0;
  /** The bytes of a character, or of a byte-order mark, that the last chunk cut short. */
  private carried: Uint8Array = NO_BYTES;

  constructor(label: string | undefined) {
    this.encoding = encodingOf(label ?? 'utf-8');
    this.isGuess = label === undefined;
  }

  offset(): number {
    return this.decoded;
  }

  sizeOf(text: string): number {
    return this.encoding.sizeOf(text);
  }

  /** The piece for what a read into `buffer` gave. */
  decodeRead(read: Result<number, E>): Piece<E> {
    if (read.isError()) return this.interrupt(readFault(read.error));
    const piece = this.decode(this.buffer.asUint8Array(), read.value === 0);
    this.buffer.clear();
    return piece;
  }

  /** The piece for the next chunk, which it doesn't keep. */
  decode(chunk: Uint8Array, last: boolean): Piece<E> {
    let bytes = this.carried.length > 0 ? concat(this.carried, chunk) : chunk;
    if (this.isAtStart) {
      if (!last && (mayStartBom(bytes) || (bytes.length < 4 && mayBeUtf16(bytes)))) {
        this.carried = new Uint8Array(bytes);
        return { text: '', last };
      }
      const advice = this.readMark(bytes);
      if (advice) return this.invalid('', advice);
      bytes = bytes.subarray(this.decoded);
    }

    const { text, size, isInvalid } = this.encoding.decode(bytes);
    this.decoded += size;
    if (isInvalid || (last && size < bytes.length)) return this.invalid(text, this.advice());
    this.carried = size < bytes.length ? new Uint8Array(bytes.subarray(size)) : NO_BYTES;
    return { text, last };
  }

  /** The last piece, when a read fails. Bytes that waited to be checked for a mark are in it. */
  private interrupt(fault: Fault<E>): Piece<E> {
    const { text } = this.isAtStart ? this.decode(NO_BYTES, true) : { text: '' };
    return { text, last: true, fault };
  }

  /** Settles the encoding from the first bytes, or says why they can't be read. */
  private readMark(bytes: Uint8Array): string | undefined {
    this.isAtStart = false;
    const mark = detectBom(bytes);
    if (mark?.encoding.startsWith('utf-32')) return 'it is UTF-32; save the file as UTF-8';
    if (mark) {
      this.encoding = encodingOf(mark.encoding);
      this.decoded = mark.size;
      this.hasMark = true;
    } else if (this.isGuess && looksLikeUtf16(bytes)) {
      const name = bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
      return `it looks like UTF-16 without a byte-order mark; set encoding: '${name}'`;
    }
    return undefined;
  }

  private advice(): string {
    return this.hasMark
      ? 'its byte-order mark names that encoding, so the file is damaged or mixes encodings'
      : "name the file's encoding with the encoding option, such as encoding: 'windows-1252' for a Western spreadsheet";
  }

  private invalid(text: string, advice: string): Piece<E> {
    const kind = ErrorKind.InvalidEncoding(this.encoding.name);
    return { text, last: true, fault: { kind, advice } };
  }
}

class BytesInput implements Input<never> {
  private readonly bytes: Uint8Array;
  private readonly decoder: Decoder<never>;
  private index = 0;

  constructor(bytes: Uint8Array, decoder: Decoder<never>) {
    this.bytes = bytes;
    this.decoder = decoder;
  }

  next(): Piece<never> {
    let chunk = this.bytes.subarray(this.index, this.index + PIECE_SIZE);
    if (chunk.length === PIECE_SIZE)
      chunk = chunk.subarray(0, chunk.lastIndexOf(LF) + 1 || PIECE_SIZE);
    this.index += chunk.length;
    return this.decoder.decode(chunk, this.index === this.bytes.length);
  }

  offset(): number {
    return this.decoder.offset();
  }

  sizeOf(text: string): number {
    return this.decoder.sizeOf(text);
  }
}

/** A string needs no decoding. Its offsets are those of its UTF-8, counted only if asked for. */
class TextInput implements Input<never> {
  readonly sizeOf = utf8SizeOf;
  private readonly text: string;
  private index: number;
  private countedIndex = 0;
  private countedSize = 0;

  constructor(text: string) {
    this.text = text;
    this.index = text.startsWith('\uFEFF') ? 1 : 0;
  }

  next(): Piece<never> {
    const { text, index } = this;
    const isCutPair = (text.codePointAt(index + PIECE_SIZE - 1) ?? 0) > 0xffff;
    let piece = text.slice(index, index + PIECE_SIZE + Number(isCutPair));
    if (piece.length >= PIECE_SIZE)
      piece = piece.slice(0, piece.lastIndexOf('\n') + 1 || undefined);
    this.index += piece.length;
    // Unlike `copy`, joining gives a string that isn't a view, and so is faster to search.
    return { text: [piece.slice(0, 1), piece.slice(1)].join(''), last: this.index === text.length };
  }

  offset(): number {
    this.countedSize += utf8SizeOf(this.text.slice(this.countedIndex, this.index));
    this.countedIndex = this.index;
    return this.countedSize;
  }
}

/** From this length V8 keeps a substring as a view, which holds its whole parent in memory. */
const SHORTEST_VIEW = 13;

/** The same text in memory of its own: to slice a concatenation, the engine has to copy it. */
export function copy(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** Whether more bytes could make `looksLikeUtf16` true of these few. */
function mayBeUtf16(bytes: Uint8Array): boolean {
  return bytes.length < 2 || bytes[0] === 0 || bytes[1] === 0;
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

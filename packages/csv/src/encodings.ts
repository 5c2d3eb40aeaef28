import { firstInvalidUtf8 } from '@inko-ts/bytes/internal';
import { fmt, panic, Result } from '@inko-ts/core';

/** The text at the start of some bytes. */
export interface Decoded {
  readonly text: string;
  /** How many bytes the text took. Any others are invalid, or a character that is cut short. */
  readonly size: number;
  readonly isInvalid: boolean;
}

/** A character encoding, with what `TextDecoder` lacks: the offsets of characters and of faults. */
export interface Encoding {
  /** The name that `TextDecoder` gives it. */
  readonly name: string;
  /** Decodes as many whole characters as there are. */
  decode(bytes: Uint8Array): Decoded;
  /** The number of bytes that some of the decoded text took. */
  sizeOf(text: string): number;
}

const FIRST_NON_ASCII = 0x80;
/** How many code units go to `String.fromCharCode` at once. Its arguments must fit on the stack. */
const UNITS_PER_CALL = 4096;

/** The encoding with this label. Panics if the runtime doesn't know it. */
export function encodingOf(label: string): Encoding {
  const name = Result.attempt(() => new TextDecoder(label).encoding).toUndefined();
  // In ISO-2022-JP the meaning of a byte depends on escape sequences before it.
  if (name === undefined || name === 'iso-2022-jp') {
    panic(`the encoding (${fmt(label)}) is not supported`);
  }
  if (name === 'utf-8') return new Utf8();
  return name.startsWith('utf-16') ? new Utf16(name) : new CodePage(name);
}

/** Whether bytes start as UTF-16 without a byte-order mark does: with a zero in every other one. */
export function looksLikeUtf16(bytes: Uint8Array): boolean {
  const [a, b, c, d] = [0, 1, 2, 3].map((index) => bytes[index] === 0);
  return bytes.length >= 4 && a !== b && a === c && b === d;
}

/** The number of bytes in the UTF-8 for `text`. */
export function utf8SizeOf(text: string): number {
  let size = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < FIRST_NON_ASCII) continue;
    size += code < 0x800 ? 1 : 2;
    if ((text.codePointAt(at) as number) > 0xffff) at++;
  }
  return size;
}

function strictDecoder(name: string) {
  // Without ignoreBOM the decoder would drop a U+FEFF that happens to start a piece.
  return new TextDecoder(name, { fatal: true, ignoreBOM: true });
}

class Utf8 implements Encoding {
  readonly name = 'utf-8';
  readonly sizeOf = utf8SizeOf;
  private readonly decoder = strictDecoder(this.name);

  decode(bytes: Uint8Array): Decoded {
    let size = bytes.length;
    // Leave out a last character if its first byte promises more bytes than there are.
    if (bytes[size - 1] >= 0xc0) size -= 1;
    else if (bytes[size - 2] >= 0xe0) size -= 2;
    else if (bytes[size - 3] >= 0xf0) size -= 3;
    try {
      return { text: this.decoder.decode(bytes.subarray(0, size)), size, isInvalid: false };
    } catch {
      size = firstInvalidUtf8(bytes);
      return { text: this.decoder.decode(bytes.subarray(0, size)), size, isInvalid: true };
    }
  }
}

class Utf16 implements Encoding {
  readonly name: string;
  private readonly decoder: ReturnType<typeof strictDecoder>;

  constructor(name: string) {
    this.name = name;
    this.decoder = strictDecoder(name);
  }

  decode(bytes: Uint8Array): Decoded {
    const high = this.name === 'utf-16le' ? 1 : 0;
    let size = 0;
    let isInvalid = false;
    while (size + 2 <= bytes.length && !isInvalid) {
      const half = bytes[size + high] & 0xfc;
      if (half !== 0xd8 && half !== 0xdc) size += 2;
      else if (half === 0xd8 && size + 4 > bytes.length) break;
      else if (half === 0xd8 && (bytes[size + 2 + high] & 0xfc) === 0xdc) size += 4;
      else isInvalid = true;
    }
    return { text: this.decoder.decode(bytes.subarray(0, size)), size, isInvalid };
  }

  sizeOf(text: string): number {
    return text.length * 2;
  }
}

/**
 * A legacy encoding, of one or more bytes a character. It asks `TextDecoder` about each character
 * once, which also tells it the size of that character.
 */
class CodePage implements Encoding {
  readonly name: string;
  /** The text for each sequence of bytes met so far: empty if it is incomplete, null if invalid. */
  private readonly sequences = new Map<number, string | null>();
  /** The size of each character met so far, under its last code unit. */
  private readonly sizes = new Uint8Array(0x10000).fill(1, 0, FIRST_NON_ASCII);

  constructor(name: string) {
    this.name = name;
  }

  decode(bytes: Uint8Array): Decoded {
    let text = '';
    const units: number[] = [];
    let size = 0;
    let key = 0;
    let character: string | null = '';
    for (let at = 0; at < bytes.length && character !== null; at++) {
      key = key * 0x100 + bytes[at];
      if (key < FIRST_NON_ASCII) {
        units.push(key);
      } else {
        character = this.sequences.get(key) ?? this.learn(key, bytes.subarray(size, at + 1));
        if (!character) continue;
        for (let unit = 0; unit < character.length; unit++) units.push(character.charCodeAt(unit));
      }
      key = 0;
      size = at + 1;
      if (units.length >= UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
    }
    return { text: text + String.fromCharCode(...units), size, isInvalid: character === null };
  }

  sizeOf(text: string): number {
    let size = 0;
    for (let at = 0; at < text.length; at++) size += this.sizes[text.charCodeAt(at)];
    return size;
  }

  private learn(key: number, sequence: Uint8Array): string | null {
    // Unless it is streaming, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
    const decode = () => strictDecoder(this.name).decode(sequence, { stream: true });
    const character = Result.attempt(decode).or(null);
    this.sequences.set(key, character);
    if (character) this.sizes[character.charCodeAt(character.length - 1)] ||= sequence.length;
    return character;
  }
}

import { Option } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';
import { Iter } from '@inko-ts/iter';
import { countGraphemes, splitGraphemes } from 'unicode-segmenter/grapheme';
import { repeat } from './transform.js';

const LF = 0x0a;
const CR = 0x0d;
const ASCII_END = 0x80;

/**
 * The length of the character at `unit` if ASCII alone decides it, and otherwise 0.
 *
 * Between two ASCII characters there is always a boundary, except in CRLF (UAX #29, GB3 and GB999).
 */
function asciiLength(text: string, unit: number): number {
  const code = text.charCodeAt(unit);
  const next = unit + 1 < text.length ? text.charCodeAt(unit + 1) : 0;
  if ((code | next) >= ASCII_END) return 0;
  return code === CR && next === LF ? 2 : 1;
}

/** Walks the characters of a text: by itself while they are ASCII, and then with the segmenter. */
class Chars extends Iter<string> {
  /** The UTF-16 index of the next character. */
  private unit = 0;
  private segments: Iterator<string> | undefined = undefined;

  constructor(private readonly text: string) {
    super();
  }

  next(): Option<string> {
    const start = this.unit;
    return this.advance() ? Option.Some(this.text.slice(start, this.unit)) : Option.None;
  }

  override close(): void {
    this.unit = this.text.length;
  }

  /** Passes up to `count` characters, and returns the UTF-16 index after them. */
  pass(count: number): number {
    for (let left = count; left > 0 && this.advance(); left--);
    return this.unit;
  }

  private advance(): boolean {
    const { text, unit } = this;
    if (unit === text.length) return false;
    let length = this.segments ? 0 : asciiLength(text, unit);
    if (length === 0) {
      this.segments ??= splitGraphemes(text.slice(unit));
      length = this.segments.next().value.length;
    }
    this.unit = unit + length;
    return true;
  }
}

function countChars(text: string): number {
  let count = 0;
  for (let unit = 0; unit < text.length; count++) {
    const length = asciiLength(text, unit);
    if (length === 0) return count + countGraphemes(text.slice(unit));
    unit += length;
  }
  return count;
}

/**
 * The characters of `text` as a reader sees them: its extended grapheme clusters.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.chars('a🇳🇱\r\n').toArray(); // => ['a', '🇳🇱', '\r\n']
 * str.chars('e\u0301').count(); // => 1
 * ```
 */
export function chars(text: string): Iter<string> {
  return new Chars(text);
}

/**
 * The characters (grapheme clusters) from `start` until `end`, or until the end of the text.
 *
 * Indexes outside the text are moved to its nearest end. Each call scans from the start, so use
 * {@link chars} to visit every character.
 *
 * Panics if an index isn't an integer.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.substring('👩‍🔬 at work', 0, 4); // => '👩‍🔬 at'
 * str.substring('abc', -5, 50); // => 'abc'
 * ```
 */
export function substring(text: string, start: number, end: number = text.length): string {
  checkInteger(start, 'the start');
  checkInteger(end, 'the end');
  const first = Math.max(start, 0);
  if (first >= end) return '';
  const walk = new Chars(text);
  const from = walk.pass(first);
  // No text has more characters than UTF-16 units.
  return end >= text.length ? text.slice(from) : text.slice(from, walk.pass(end - first));
}

/**
 * Adds `fill` before `text`, repeated and cut to make `width` characters (grapheme clusters) in all.
 *
 * Text that is wide enough, or an empty `fill`, leaves the text as it is.
 *
 * Panics if `width` isn't an integer, or the padding is longer than a string can be.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.padStart('😀', '-=', 4); // => '-=-😀'
 * ```
 */
export function padStart(text: string, fill: string, width: number): string {
  return padding(text, fill, width) + text;
}

/**
 * Adds `fill` after `text`, by the rules of {@link padStart}.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.padEnd('né', '.', 5); // => 'né...'
 * ```
 */
export function padEnd(text: string, fill: string, width: number): string {
  return text + padding(text, fill, width);
}

function padding(text: string, fill: string, width: number): string {
  checkInteger(width, 'the width');
  const missing = width - countChars(text);
  if (missing <= 0 || fill === '') return '';
  if (fill.length === 1) return repeat(fill, missing);
  // The padding is the first `missing` characters of `missing` copies. Fewer copies usually hold
  // them, but how many can't be known beforehand: a copy may merge with its neighbour.
  for (let copies = Math.ceil(missing / countChars(fill)) + 1; ; copies *= 2) {
    const all = repeat(fill, Math.min(copies, missing));
    const cut = substring(all, 0, missing);
    if (cut.length < all.length || copies >= missing) return cut;
  }
}

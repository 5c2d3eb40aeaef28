// Each parser makes one pass over character codes and allocates nothing but its result.
import type { Bytes } from '@inko-ts/core';
import { textOf, viewOf } from '@inko-ts/core/internal';

const DOT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const LOWER_A = 0x61;
const LOWER_CASE_BIT = 0x20;
const SEGMENTS = 8;

/** The size of `ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255/128`. */
const LONGEST_INPUT = 49;

/** The input as text. Input too long to be valid is not decoded, and gives the empty string. */
export function shortText(input: Bytes): string {
  if (typeof input === 'string') return input.length > LONGEST_INPUT ? '' : input;
  return viewOf(input).length > LONGEST_INPUT ? '' : textOf(input);
}

/** The four octets that `text` holds from `start` to its end. */
export function parseOctets(text: string, start: number): number[] | undefined {
  const octets = [0, 0, 0, 0];
  let count = 0;
  let octet = -1;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const digit = code - ZERO;
    if (digit >= 0 && digit <= 9) {
      // Other parsers read a leading zero as octal, so `010` has no safe meaning.
      if (octet === 0) return undefined;
      octet = octet < 0 ? digit : octet * 10 + digit;
      if (octet > 0xff) return undefined;
    } else if (code === DOT && octet >= 0 && count < 3) {
      octets[count++] = octet;
      octet = -1;
    } else {
      return undefined;
    }
  }
  if (count < 3 || octet < 0) return undefined;
  octets[3] = octet;
  return octets;
}

/** The eight segments that `text` holds, in any of the forms of RFC 4291, section 2.2. */
export function parseSegments(text: string): number[] | undefined {
  const segments = [0, 0, 0, 0, 0, 0, 0, 0];
  const end = text.length;
  let count = 0;
  let gap = -1; // how many segments come before `::`
  let i = 0;
  if (end >= 2 && text.charCodeAt(0) === COLON && text.charCodeAt(1) === COLON) {
    gap = 0;
    i = 2;
  }

  while (i < end) {
    const start = i;
    let segment = 0;
    let code = 0;
    for (; i < end; i++) {
      code = text.charCodeAt(i);
      const digit = hexDigit(code);
      if (digit < 0) break;
      segment = (segment << 4) | digit;
    }

    if (code === DOT) {
      const octets = parseOctets(text, start);
      if (octets === undefined || count > SEGMENTS - 2) return undefined;
      segments[count++] = (octets[0] << 8) | octets[1];
      segments[count++] = (octets[2] << 8) | octets[3];
      break;
    }
    if (i === start || i - start > 4 || count === SEGMENTS) return undefined;
    segments[count++] = segment;
    if (i === end) break;

    if (code !== COLON || ++i === end) return undefined;
    if (text.charCodeAt(i) === COLON) {
      if (gap >= 0) return undefined;
      gap = count;
      i++;
    }
  }

  if (gap < 0) return count === SEGMENTS ? segments : undefined;
  // `::` stands for at least one segment.
  if (count === SEGMENTS) return undefined;
  for (let from = count - 1, to = SEGMENTS - 1; from >= gap; from--, to--) {
    segments[to] = segments[from];
    segments[from] = 0;
  }
  return segments;
}

function hexDigit(code: number): number {
  const digit = code - ZERO;
  if (digit >= 0 && digit <= 9) return digit;
  const letter = (code | LOWER_CASE_BIT) - LOWER_A;
  return letter >= 0 && letter < 6 ? letter + 10 : -1;
}

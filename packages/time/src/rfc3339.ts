// RFC 3339 timestamps. Every part up to the fraction has a fixed place, so the parser needs no
// scanner, and it reads bytes where they are because all of the grammar is ASCII.
import { panic } from '@inko-ts/core';
import type { DateTime } from './date-time.js';
import { dateTimeText } from './iso8601.js';
import type { Fields } from './scanner.js';

const SPACE = 0x20;
const PLUS = 0x2b;
const HYPHEN = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const LOWER_T = 0x74;
const LOWER_Z = 0x7a;
const LOWER_CASE_BIT = 0x20;

/** Where the seconds of `YYYY-MM-DDTHH:MM:SS` end. */
const SECONDS_END = 19;
/** The length of `+HH:MM`. */
const OFFSET_SIZE = 6;
/** What a digit is worth at each place of a fraction, in nanoseconds. */
const PLACES = [1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];
/** Stands for a part that isn't digits. It stays negative in any sum of parts. */
const NOT_DIGITS = -1_000_000;

const MINUTES_PER_DAY = 1440;

type Input = string | Uint8Array;

function codeAt(input: Input, index: number): number {
  return typeof input === 'string' ? input.charCodeAt(index) : input[index];
}

function pairAt(input: Input, index: number): number {
  const tens = codeAt(input, index) - ZERO;
  const ones = codeAt(input, index + 1) - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : NOT_DIGITS;
}

/** The nanoseconds in the fraction that ends at `end`. Only zeros may follow its ninth digit. */
function fractionUntil(input: Input, end: number): number {
  const start = SECONDS_END + 1;
  if (end <= start || codeAt(input, SECONDS_END) !== POINT) return NOT_DIGITS;
  let nanos = 0;
  for (let place = 0; place < end - start; place++) {
    const digit = codeAt(input, start + place) - ZERO;
    if (digit >>> 0 > (place < PLACES.length ? 9 : 0)) return NOT_DIGITS;
    if (digit > 0) nanos += digit * PLACES[place];
  }
  return nanos;
}

/** The seconds in the `+HH:MM` at `start`. */
function offsetAt(input: Input, start: number): number | undefined {
  const sign = codeAt(input, start);
  const hours = pairAt(input, start + 1);
  const minutes = pairAt(input, start + 4);
  if (codeAt(input, start + 3) !== COLON || hours >>> 0 > 23 || minutes >>> 0 > 59)
    return undefined;
  const size = hours * 3600 + minutes * 60;
  if (sign === PLUS) return size;
  return sign === HYPHEN ? 0 - size : undefined;
}

/** Reads a timestamp by the grammar of section 5.6, which allows lower case and a space for the T. */
export function scanRfc3339(input: Input): Fields | undefined {
  const size = input.length;
  if (size <= SECONDS_END) return undefined;
  const isUtc = (codeAt(input, size - 1) | LOWER_CASE_BIT) === LOWER_Z;
  const zoneStart = size - (isUtc ? 1 : OFFSET_SIZE);
  const utcOffset = isUtc ? 0 : offsetAt(input, zoneStart);
  const between = codeAt(input, 10);
  const hasMarks =
    codeAt(input, 4) === HYPHEN &&
    codeAt(input, 7) === HYPHEN &&
    ((between | LOWER_CASE_BIT) === LOWER_T || between === SPACE) &&
    codeAt(input, 13) === COLON &&
    codeAt(input, 16) === COLON;
  const year = pairAt(input, 0) * 100 + pairAt(input, 2);
  if (!hasMarks || year < 0 || utcOffset === undefined) return undefined;

  // A part that isn't digits is out of range, which the caller checks.
  const fields = {
    year,
    month: pairAt(input, 5),
    day: pairAt(input, 8),
    hour: pairAt(input, 11),
    minute: pairAt(input, 14),
    second: pairAt(input, 17),
    nanosecond: zoneStart === SECONDS_END ? 0 : fractionUntil(input, zoneStart),
    utcOffset,
  };
  return isMisplacedLeapSecond(fields) ? undefined : fields;
}

/** Section 5.7: in every zone, a leap second is the one that ends a day in UTC. */
function isMisplacedLeapSecond({ hour, minute, second, utcOffset }: Fields): boolean {
  return second === 60 && (hour * 60 + minute + 1 - utcOffset / 60) % MINUTES_PER_DAY !== 0;
}

/** Writes a value whose offset is whole minutes, or panics if RFC 3339 can't express it. */
export function rfc3339Text(value: DateTime): string {
  if (value.year < 0 || value.year > 9999) panic(`RFC 3339 can't express the year of ${value}`);
  if (isMisplacedLeapSecond(value)) panic(`RFC 3339 can't express the leap second of ${value}`);
  return dateTimeText(value, 4, '');
}

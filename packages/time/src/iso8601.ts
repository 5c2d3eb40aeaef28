// ISO 8601 in its extended format.
import type { DateTime } from './date-time.js';
import { dateText, fractionText, offsetText, yearText } from './digits.js';
import { type Fields, Scanner } from './scanner.js';

const SPACE = 0x20;
const HYPHEN = 0x2d;
const ZERO = 0x30;
const COLON = 0x3a;
const UPPER_T = 0x54;
const UPPER_Z = 0x5a;
const LOWER_T = 0x74;
const LOWER_Z = 0x7a;

function readDate(scanner: Scanner): void {
  scanner.readYear(true);
  scanner.expect(HYPHEN);
  scanner.month = scanner.twoDigits();
  scanner.expect(HYPHEN);
  scanner.day = scanner.twoDigits();
}

function readTime(scanner: Scanner): void {
  scanner.hour = scanner.twoDigits();
  scanner.expect(COLON);
  scanner.minute = scanner.twoDigits();
  if (scanner.accept(COLON)) {
    scanner.second = scanner.twoDigits();
    scanner.readOptionalFraction();
  }
}

export function scanDate(text: string): Fields | undefined {
  const scanner = new Scanner(text);
  readDate(scanner);
  return scanner.finish();
}

export function scanTime(text: string): Fields | undefined {
  const scanner = new Scanner(text);
  readTime(scanner);
  return scanner.finish();
}

/** Reads a date, a time and an offset. Like RFC 3339, it takes lower case and a space for the T. */
export function scanDateTime(text: string): Fields | undefined {
  const scanner = new Scanner(text);
  readDate(scanner);
  if (!scanner.accept(UPPER_T) && !scanner.accept(SPACE)) scanner.expect(LOWER_T);
  readTime(scanner);
  if (!scanner.accept(UPPER_Z) && !scanner.accept(LOWER_Z)) scanner.readOffset();
  return scanner.finish();
}

/**
 * Writes a date, a time and an offset. A year with a sign has at least `yearWidth` digits, and
 * `noFraction` follows a second that is whole.
 */
export function dateTimeText(value: DateTime, yearWidth: number, noFraction: string): string {
  const { date, time, utcOffset } = value;
  const { year, month, day } = date;
  const { hour, minute, second, nanosecond } = time;
  const zone = utcOffset === 0 ? 'Z' : offsetText(utcOffset, ':');
  if (year < 0 || year > 9999) {
    const start = dateText(date, yearText(year, yearWidth));
    return `${start}T${time}${nanosecond === 0 ? noFraction : ''}${zone}`;
  }
  const century = (year / 100) | 0;
  // One call makes one string, where joining the parts would make a dozen.
  // biome-ignore format: one line for each part
  const start = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), HYPHEN,
    tens(month), ones(month), HYPHEN,
    tens(day), ones(day), UPPER_T,
    tens(hour), ones(hour), COLON,
    tens(minute), ones(minute), COLON,
    tens(second), ones(second),
  );
  return start + ((fractionText(nanosecond) || noFraction) + zone);
}

function tens(value: number): number {
  return ZERO + ((value / 10) | 0);
}

function ones(value: number): number {
  return ZERO + (value % 10);
}

/** Reads a duration as seconds and nanoseconds, which both have its sign. */
export function scanDuration(text: string): [secs: number, nanos: number] | undefined {
  const scanner = new Scanner(text);
  const sign = scanner.sign() || 1;
  if (!scanner.acceptWord('P') || /[PT]$/.test(text)) return undefined;
  let secs = readCount(scanner, 'D') * 86_400;
  if (scanner.accept(UPPER_T)) {
    secs += readCount(scanner, 'H') * 3600 + readCount(scanner, 'M') * 60;
    if (scanner.atDigit()) {
      secs += scanner.digits(1, Infinity);
      scanner.readOptionalFraction();
      if (!scanner.acceptWord('S')) return undefined;
    }
  }
  return scanner.finish() && [sign * secs, sign * scanner.nanosecond];
}

/** The number before `unit`. If something else comes next, it is 0 and nothing is read. */
function readCount(scanner: Scanner, unit: string): number {
  const start = scanner.position;
  const count = scanner.digits(0, Infinity);
  if (scanner.position > start && scanner.acceptWord(unit)) return count;
  scanner.position = start;
  return 0;
}

/** Writes a duration that isn't negative. */
export function durationText(secs: number, nanos: number): string {
  const hours = Math.floor(secs / 3600);
  const minutes = Math.floor(secs / 60) % 60;
  const text = `PT${hours > 0 ? `${hours}H` : ''}${minutes > 0 ? `${minutes}M` : ''}`;
  if (secs > 0 && secs % 60 === 0 && nanos === 0) return text;
  return `${text}${secs % 60}${fractionText(nanos)}S`;
}

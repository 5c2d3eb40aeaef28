// The `%` sequences of DateTime.format and DateTime.parse. A pattern is followed as it is read: one
// pass over its character codes costs about what looking up a compiled form would.
import type { DateTime } from './date-time.js';
import { fractionText, offsetText, twoDigits, yearText } from './digits.js';
import type { Locale } from './locale.js';
import { NameReader } from './name-reader.js';
import { type Fields, Scanner } from './scanner.js';

const PERCENT = 0x25;
const YEAR = 0x59; // Y
const SHORT_YEAR = 0x79; // y
const MONTH = 0x6d; // m
const DAY = 0x64; // d
const HOUR = 0x48; // H
const MINUTE = 0x4d; // M
const SECOND = 0x53; // S
const FRACTION = 0x66; // f
const ISO_OFFSET = 0x7a; // z
const MAIL_OFFSET = 0x5a; // Z
const SHORT_MONTH = 0x62; // b
const FULL_MONTH = 0x42; // B
const SHORT_DAY = 0x61; // a
const FULL_DAY = 0x41; // A

const UPPER_Z = 0x5a;

/** The last two-digit year that is read as one of the 2000s. */
const LAST_SHORT_YEAR = 69;

export function formatPattern(value: DateTime, pattern: string, locale: Locale): string {
  let text = '';
  let copied = 0;
  for (let i = 0; i < pattern.length - 1; i++) {
    if (pattern.charCodeAt(i) !== PERCENT) continue;
    const field = fieldText(value, pattern.charCodeAt(i + 1), locale);
    if (field === undefined) continue;
    if (copied < i) text += copied === i - 1 ? pattern[copied] : pattern.slice(copied, i);
    text += field;
    copied = ++i + 1;
  }
  return copied < pattern.length ? text + pattern.slice(copied) : text;
}

function fieldText(value: DateTime, letter: number, locale: Locale): string | undefined {
  const { date, time, utcOffset } = value;
  switch (letter) {
    case YEAR:
      return yearText(date.year, 4);
    case MONTH:
      return twoDigits(date.month);
    case DAY:
      return twoDigits(date.day);
    case HOUR:
      return twoDigits(time.hour);
    case MINUTE:
      return twoDigits(time.minute);
    case SECOND:
      return twoDigits(time.second);
    case FRACTION:
      return fractionText(time.nanosecond) || '.0';
    case ISO_OFFSET:
      return utcOffset === 0 ? 'Z' : offsetText(utcOffset, ':');
    case MAIL_OFFSET:
      return utcOffset === 0 ? 'GMT' : offsetText(utcOffset, ':');
    case SHORT_YEAR:
      return twoDigits(Math.abs(date.year % 100));
    case SHORT_MONTH:
      return locale.shortMonth(date.month - 1);
    case FULL_MONTH:
      return locale.fullMonth(date.month - 1);
    case SHORT_DAY:
      return locale.shortDayOfWeek(date.dayOfWeek - 1);
    case FULL_DAY:
      return locale.fullDayOfWeek(date.dayOfWeek - 1);
    case PERCENT:
      return '%';
    default:
      return undefined;
  }
}

export function scanPattern(text: string, pattern: string, locale: Locale): Fields | undefined {
  if (pattern.length === 0) return undefined;
  const scanner = new Scanner(text);
  let names: NameReader | undefined;
  for (let i = 0; i < pattern.length && !scanner.failed; ) {
    const code = pattern.charCodeAt(i++);
    if (code !== PERCENT) {
      scanner.expect(code);
      continue;
    }
    const letter = pattern.charCodeAt(i++);
    switch (letter) {
      case YEAR:
        // Where another sequence follows at once, as in %Y%m, a fifth digit may be its first.
        scanner.readYear(i === pattern.length || !mayStartWithDigit(pattern, i));
        break;
      case MONTH:
        scanner.month = scanner.twoDigits();
        break;
      case DAY:
        scanner.day = scanner.twoDigits();
        break;
      case HOUR:
        scanner.hour = scanner.twoDigits();
        break;
      case MINUTE:
        scanner.minute = scanner.twoDigits();
        break;
      case SECOND:
        scanner.second = scanner.twoDigits();
        break;
      case FRACTION:
        scanner.readFraction();
        break;
      case ISO_OFFSET:
        if (scanner.accept(UPPER_Z)) scanner.utcOffset = 0;
        else scanner.readOffset();
        break;
      case MAIL_OFFSET:
        if (scanner.acceptWord('GMT') || scanner.acceptWord('UT')) scanner.utcOffset = 0;
        else scanner.readOffset();
        break;
      case SHORT_YEAR: {
        const year = scanner.twoDigits();
        scanner.year = year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
        break;
      }
      case SHORT_MONTH:
      case FULL_MONTH:
        names ??= new NameReader(scanner, locale);
        scanner.month = names.month(letter === FULL_MONTH) + 1;
        break;
      case SHORT_DAY:
      case FULL_DAY:
        names ??= new NameReader(scanner, locale);
        names.dayOfWeek(letter === FULL_DAY);
        break;
      case PERCENT:
        scanner.expect(PERCENT);
        break;
      default:
        return undefined;
    }
  }
  return scanner.finish();
}

function mayStartWithDigit(pattern: string, index: number): boolean {
  const code = pattern.charCodeAt(index);
  return code === PERCENT || (code >= 0x30 && code <= 0x39);
}

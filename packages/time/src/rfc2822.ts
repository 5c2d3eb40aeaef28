// The date and time of RFC 2822: section 3.3, with the obsolete forms of section 4.3.
import { panic } from '@inko-ts/core';
import type { DateTime } from './date-time.js';
import { offsetText, pad } from './digits.js';
import { type Fields, Scanner } from './scanner.js';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const LOWER_A = 0x61;
const LOWER_CASE = 0x20;

/** Words have at most three letters, and are compared as numbers with five bits for each. */
const MAX_LETTERS = 3;
const LETTER_BITS = 5;
const LETTER_J = 10;
const LETTER_Z = 26;

const DAYS = /* @__PURE__ */ words('Mon Tue Wed Thu Fri Sat Sun');
const MONTHS = /* @__PURE__ */ words('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec');
const ZONES = /* @__PURE__ */ words('GMT UT UTC EDT EST CDT CST MDT MST PDT PST');
const ZONE_HOURS = [0, 0, 0, -4, -5, -5, -6, -6, -7, -7, -8];

function words(list: string): number[] {
  return list.split(' ').map((word) => readWord(new Scanner(word)));
}

/** Reads letters in either case. It gives 0 if none comes next. */
function readWord(scanner: Scanner): number {
  let word = 0;
  for (let count = 0; count < MAX_LETTERS; count++) {
    const letter = (scanner.peek() | LOWER_CASE) - LOWER_A + 1;
    if (letter < 1 || letter > LETTER_Z) break;
    word = (word << LETTER_BITS) | letter;
    scanner.position++;
  }
  return word;
}

/** Skips white space and comments, and tells whether there was any. */
function skipBlank(scanner: Scanner): boolean {
  const start = scanner.position;
  for (;;) {
    const code = scanner.peek();
    if (code === SPACE || code === TAB || code === RETURN || code === LINE_FEED) scanner.position++;
    else if (code === OPEN) skipComment(scanner);
    else return scanner.position > start;
  }
}

/** Comments nest, and a backslash quotes the character after it. */
function skipComment(scanner: Scanner): void {
  let depth = 0;
  do {
    const code = scanner.peek();
    if (code === OPEN) depth++;
    else if (code === CLOSE) depth--;
    scanner.position += code === BACKSLASH ? 2 : 1;
  } while (depth > 0 && scanner.position < scanner.text.length);
  if (depth > 0) scanner.failed = true;
}

function expectBlank(scanner: Scanner): void {
  if (!skipBlank(scanner)) scanner.failed = true;
}

function readDate(scanner: Scanner): void {
  scanner.day = scanner.digits(1, 2);
  expectBlank(scanner);
  scanner.month = MONTHS.indexOf(readWord(scanner)) + 1;
  expectBlank(scanner);
  const start = scanner.position;
  const year = scanner.digits(2, 10);
  const size = scanner.position - start;
  // Two digits are a year from 1950 to 2049, and three count from 1900.
  if (size >= 4) scanner.year = year;
  else scanner.year = year + (size === 2 && year < 50 ? 2000 : 1900);
}

function readTime(scanner: Scanner): void {
  scanner.hour = scanner.twoDigits();
  skipBlank(scanner);
  scanner.expect(COLON);
  skipBlank(scanner);
  scanner.minute = scanner.twoDigits();
  const blank = skipBlank(scanner);
  if (scanner.accept(COLON)) {
    skipBlank(scanner);
    scanner.second = scanner.twoDigits();
    expectBlank(scanner);
  } else if (!blank) scanner.failed = true;
}

function readZone(scanner: Scanner): void {
  const word = readWord(scanner);
  if (word === 0) scanner.readOffset();
  // RFC 822 gave the military letters the wrong sign, so they are all read as -0000. J is unused.
  else if (word > LETTER_Z || word === LETTER_J) {
    const zone = ZONES.indexOf(word);
    if (zone < 0) scanner.failed = true;
    else scanner.utcOffset = ZONE_HOURS[zone] * 3600;
  }
}

/** The parts of the date and time, and the day of the week from 1 to 7, or 0 if none is named. */
export function scanRfc2822(text: string): [fields: Fields | undefined, dayOfWeek: number] {
  const scanner = new Scanner(text);
  let dayOfWeek = 0;
  skipBlank(scanner);
  if (!scanner.atDigit()) {
    dayOfWeek = DAYS.indexOf(readWord(scanner)) + 1;
    if (dayOfWeek === 0) scanner.failed = true;
    skipBlank(scanner);
    scanner.expect(COMMA);
    skipBlank(scanner);
  }
  readDate(scanner);
  expectBlank(scanner);
  readTime(scanner);
  readZone(scanner);
  skipBlank(scanner);
  return [scanner.finish(), dayOfWeek];
}

/** Writes a value whose offset is whole minutes, or panics if RFC 2822 can't express it. */
export function rfc2822Text(value: DateTime): string {
  if (value.year < 0) panic(`RFC 2822 can't express the year of ${value}`);
  const zone = value.isUtc() ? 'GMT' : offsetText(value.utcOffset, '');
  return value.format('%a, %d %b ') + pad(value.year, 4) + value.format(' %H:%M:%S ') + zone;
}

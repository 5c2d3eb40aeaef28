const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;

/** What a digit is worth at each place of a fraction, in nanoseconds. */
const PLACES = [1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];

/** The digits of the largest year. */
const MAX_YEAR_DIGITS = 10;

/** The parts of a date and time as they were read, before their ranges are checked. */
export interface Fields {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
  utcOffset: number;
}

/**
 * Reads text from left to right into the parts of a date and time.
 *
 * A mismatch sets `failed` and reading goes on, so a grammar is a plain list of steps with one check
 * at the end, and allocates nothing on the way.
 */
export class Scanner implements Fields {
  position = 0;
  failed = false;
  year = 0;
  month = 1;
  day = 1;
  hour = 0;
  minute = 0;
  second = 0;
  nanosecond = 0;
  utcOffset = 0;

  constructor(readonly text: string) {}

  /** The parts, if every step matched and no text is left. */
  finish(): Fields | undefined {
    return this.failed || this.position !== this.text.length ? undefined : this;
  }

  /** The next UTF-16 unit, or -1 at the end. */
  peek(): number {
    return this.position < this.text.length ? this.text.charCodeAt(this.position) : -1;
  }

  atDigit(): boolean {
    return (this.peek() - ZERO) >>> 0 <= 9;
  }

  /** Skips `code` if it comes next. */
  accept(code: number): boolean {
    if (this.peek() !== code) return false;
    this.position++;
    return true;
  }

  expect(code: number): void {
    if (!this.accept(code)) this.failed = true;
  }

  /** Skips `word` if it comes next. */
  acceptWord(word: string): boolean {
    if (!this.text.startsWith(word, this.position)) return false;
    this.position += word.length;
    return true;
  }

  twoDigits(): number {
    const { text, position } = this;
    if (position + 2 <= text.length) {
      const tens = text.charCodeAt(position) - ZERO;
      const ones = text.charCodeAt(position + 1) - ZERO;
      this.position = position + 2;
      if (tens >>> 0 <= 9 && ones >>> 0 <= 9) return tens * 10 + ones;
    }
    this.failed = true;
    return 0;
  }

  /** A number of at least `min` digits, which stops after `max`. */
  digits(min: number, max: number): number {
    let value = 0;
    let count = 0;
    for (; count < max && this.atDigit(); count++) {
      value = value * 10 + this.text.charCodeAt(this.position++) - ZERO;
    }
    if (count < min) this.failed = true;
    return value;
  }

  /** 1 after a plus, -1 after a minus, and 0 if neither comes next. */
  sign(): number {
    if (this.accept(PLUS)) return 1;
    return this.accept(MINUS) ? -1 : 0;
  }

  /** Four digits, or a sign and four digits that more may follow if `long` is set. */
  readYear(long: boolean): void {
    if (this.atDigit()) {
      this.year = this.twoDigits() * 100 + this.twoDigits();
      return;
    }
    const sign = this.sign();
    this.year = sign * this.digits(4, long ? MAX_YEAR_DIGITS : 4);
  }

  /** A point and digits. Only zeros may follow the ninth, because others would be lost. */
  readFraction(): void {
    this.expect(POINT);
    let nanos = 0;
    let count = 0;
    for (; this.atDigit(); count++) {
      const digit = this.text.charCodeAt(this.position++) - ZERO;
      if (count < PLACES.length) nanos += digit * PLACES[count];
      else if (digit !== 0) this.failed = true;
    }
    if (count === 0) this.failed = true;
    this.nanosecond = nanos;
  }

  readOptionalFraction(): void {
    if (this.peek() === POINT) this.readFraction();
  }

  /** `+HH:MM`, `+HHMM` or `+HH:MM:SS`. */
  readOffset(): void {
    const sign = this.sign();
    const hours = this.twoDigits();
    const colon = this.accept(COLON);
    const minutes = this.twoDigits();
    const seconds = colon ? this.offsetSeconds() : 0;
    if (sign === 0 || hours > 23 || minutes > 59 || seconds > 59) {
      this.failed = true;
    }
    this.utcOffset = (sign * (hours * 3600 + minutes * 60 + seconds)) | 0;
  }

  /** A colon that no digit follows isn't part of the offset, as in `+01:00: started`. */
  private offsetSeconds(): number {
    if (!this.accept(COLON)) return 0;
    if (this.atDigit()) return this.twoDigits();
    this.position--;
    return 0;
  }
}

import { nearestFloat } from '../decimal.js';
import { ErrorKind } from '../error-kind.js';
import { fitsInt } from '../value.js';
import { NOT_A_WORD, tooLong, unexpected } from './faults.js';
import type { Input } from './input.js';
import { asciiText } from './text.js';

const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const UPPER_I = 0x49;
const LOWER_E = 0x65;
const NONE = -1;

/** Digits go into the head of a number while it is below this, so it has at most 15 and is exact. */
const HEAD_LIMIT = 1e14;
/** A number is never refused as too large below this size, whatever `maxStringSize` is. */
const LONG_NUMBER = 1024;
/** A head of 15 digits times ten to this power is still a finite float. */
const SURELY_FINITE = 290;

/** `'safe'` and `'float'` leave their value in `Input.number`, and `'big'` in `Input.big`. */
export type NumberKind = 'safe' | 'big' | 'float';

/**
 * Validates and consumes the number whose digit or minus sign is at `pos`. Unless it is `wanted`,
 * its value is worked out only if that may be out of range.
 *
 * The digits are added up as they are checked, so a number is rarely made into a string.
 */
export function scanNumber(input: Input, wanted: boolean): NumberKind {
  if (!input.ended && input.cutAt === input.base + input.pos) awaitLastDigit(input);
  const { bytes, end, pos: start } = input;
  const negative = bytes[start] === MINUS;
  let i = negative ? start + 1 : start;
  let byte = i < end ? bytes[i] : NONE;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let exponent = 0;

  let from = i;
  if (byte === ZERO) byte = ++i < end ? bytes[i] : NONE;
  else {
    for (; byte >= ZERO && byte <= NINE; byte = ++i < end ? bytes[i] : NONE) {
      if (head < HEAD_LIMIT) head = head * 10 + (byte - ZERO);
      else {
        tail = tail * 10 + (byte - ZERO);
        tailDigits++;
      }
    }
  }
  const integerEnd = i;

  if (byte === DOT && i > from) {
    from = ++i;
    byte = i < end ? bytes[i] : NONE;
    for (; byte >= ZERO && byte <= NINE; byte = ++i < end ? bytes[i] : NONE) {
      if (head < HEAD_LIMIT) head = head * 10 + (byte - ZERO);
      else {
        tail = tail * 10 + (byte - ZERO);
        tailDigits++;
      }
    }
    exponent = from - i;
  }

  if ((byte | 0x20) === LOWER_E && i > from) {
    const sign = ++i < end ? bytes[i] : NONE;
    from = sign === PLUS || sign === MINUS ? ++i : i;
    byte = i < end ? bytes[i] : NONE;
    let power = 0;
    for (; byte >= ZERO && byte <= NINE; byte = ++i < end ? bytes[i] : NONE) {
      power = power * 10 + (byte - ZERO);
    }
    exponent += sign === MINUS ? 0 - power : power;
  }

  if (i - start > LONG_NUMBER) checkLength(input, i);
  if (i === end) {
    input.cutAt = input.base + start;
    input.cutSize = i - start;
    // This recurses only a few times: `awaitLastDigit` takes in each run of digits.
    if (input.more()) return scanNumber(input, wanted);
  }
  if (i === from) throw unexpected(input, i, byte === UPPER_I ? NOT_A_WORD : 'expected a digit');
  if (byte >= ZERO && byte <= NINE) throw unexpected(input, i, 'JSON does not allow leading zeros');

  input.start = start;
  let kind: NumberKind = 'float';
  if (i === integerEnd && tailDigits === 0 && !(negative && head === 0)) {
    input.number = negative ? -head : head;
    kind = 'safe';
  } else if (wanted || tailDigits + exponent > SURELY_FINITE) {
    if (i === integerEnd) kind = longInteger(input, head, tail, tailDigits, negative);
    if (kind === 'float') {
      const magnitude = nearestFloat(head, tail, tailDigits, exponent);
      if (Number.isNaN(magnitude)) parseWithEngine(input, i);
      else input.number = negative ? -magnitude : magnitude;
    }
  }
  input.pos = i;
  return kind;
}

function checkLength(input: Input, stop: number): void {
  const limit = Math.max(LONG_NUMBER, input.maxStringSize);
  if (stop - input.pos > limit) throw tooLong(input, 'number', limit);
}

/**
 * Refills the window for as long as only digits follow a number that it cut short. Without this, a
 * long number would be scanned from its start once for each chunk.
 */
function awaitLastDigit(input: Input): void {
  // One more digit may be an error after a leading zero, and that must be seen at once.
  while (input.cutSize > 2) {
    const { bytes, end, pos } = input;
    let i = pos + input.cutSize;
    while (i < end && bytes[i] >= ZERO && bytes[i] <= NINE) i++;
    checkLength(input, i);
    input.cutSize = i - pos;
    if (i < end || !input.more()) return;
  }
}

/** Works out an integer of more than 15 digits. Beyond 64 bits it is a float, and so is -0. */
function longInteger(
  input: Input,
  head: number,
  tail: number,
  tailDigits: number,
  negative: boolean,
): NumberKind {
  if (tailDigits === 0 || tailDigits > 5) return 'float';
  const magnitude = head * 10 + tail;
  if (tailDigits === 1 && magnitude <= Number.MAX_SAFE_INTEGER) {
    input.number = negative ? -magnitude : magnitude;
    return 'safe';
  }
  const exact = BigInt(head) * 10n ** BigInt(tailDigits) + BigInt(tail);
  input.big = negative ? -exact : exact;
  return fitsInt(input.big) ? 'big' : 'float';
}

function parseWithEngine(input: Input, stop: number): void {
  input.number = Number(asciiText(input.bytes, input.pos, stop));
  if (!Number.isFinite(input.number)) {
    throw input.fail(ErrorKind.OutOfRange, input.pos, 'the largest float is about 1.8e308');
  }
}

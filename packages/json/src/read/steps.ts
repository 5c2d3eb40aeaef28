import { type Err, fmt, panic, Result } from '@inko-ts/core';
import { ErrorKind } from '../error-kind.js';
import type { Json } from '../json.js';
import { type JsonNumber, JsonNumberCase } from '../number.js';
import { Type } from '../type.js';
import { tooDeep, unexpectedToken } from './faults.js';
import { END, type Input } from './input.js';
import { type NumberKind, scanNumber } from './scan-number.js';
import { scanString } from './scan-string.js';
import { scanWord } from './scan-word.js';
import { asciiText, readString } from './text.js';
import { missingKey, missingSeparator, missingValue, ValueReader } from './value-reader.js';

const QUOTE = 0x22;
const COMMA = 0x2c;
const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const LOWER_F = 0x66;
const LOWER_N = 0x6e;
const LOWER_T = 0x74;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Callbacks nest on the call stack, so their depth is limited whatever `maxDepth` is. */
const MAX_CALLBACK_DEPTH = 500;

/** The error that a user's callback returned, if it returned one. */
export type Failure = Err<unknown> | undefined;

/**
 * What PullParser and ObjectParser are made of: their steps without the Results. Each step throws
 * the signal `FAILED` for bad input, and consumes nothing if the next value has another type.
 */
export class Steps {
  readonly input: Input;
  /** How many arrays and objects are open. */
  private depth = 0;
  /** How many of those are being read through callbacks. */
  callbackDepth = 0;
  private readonly reader: ValueReader;

  constructor(input: Input) {
    this.input = input;
    this.reader = new ValueReader(input);
  }

  type(): Type {
    const byte = this.input.peek();
    if (byte === QUOTE) return Type.String;
    if (startsNumber(byte)) return Type.Number;
    if (byte === OPEN_ARRAY) return Type.Array;
    if (byte === OPEN_OBJECT) return Type.Object;
    if (byte === LOWER_T || byte === LOWER_F) return Type.Bool;
    if (byte === LOWER_N) return Type.Null;
    throw missingValue(this.input, byte, false);
  }

  /** Consumes the bracket that opens an object, or else an array. */
  open(isObject: boolean): void {
    const { input } = this;
    if (input.peek() !== (isObject ? OPEN_OBJECT : OPEN_ARRAY)) {
      throw unexpectedToken(input, isObject ? 'expected an object' : 'expected an array');
    }
    if (this.depth >= input.maxDepth) throw tooDeep(input, input.maxDepth);
    if (this.callbackDepth > MAX_CALLBACK_DEPTH) throw tooDeep(input, MAX_CALLBACK_DEPTH);
    input.pos++;
    const byte = input.peek();
    if (byte === COMMA || byte === END) throw missingMember(input, byte, isObject, false);
    this.depth++;
  }

  /** Whether a key or an element comes next. If not, it consumes the closing bracket. */
  hasMember(isObject: boolean): boolean {
    const { input } = this;
    const byte = input.peek();
    if (byte === (isObject ? CLOSE_OBJECT : CLOSE_ARRAY)) {
      input.pos++;
      if (this.depth > 0) this.depth--;
      return false;
    }
    if (isObject ? byte !== QUOTE : byte === END) throw missingMember(input, byte, isObject, false);
    return true;
  }

  /** Consumes the comma after a member, unless the closing bracket comes next. */
  separator(isObject: boolean): void {
    const { input } = this;
    const close = isObject ? CLOSE_OBJECT : CLOSE_ARRAY;
    let byte = input.peek();
    if (byte === close) return;
    if (byte !== COMMA) throw missingSeparator(input, close);
    input.pos++;
    byte = input.peek();
    if (byte === close || byte === COMMA || byte === END) {
      throw missingMember(input, byte, isObject, true);
    }
  }

  string(): string {
    if (this.input.peek() !== QUOTE) throw unexpectedToken(this.input, 'expected a string');
    return readString(this.input);
  }

  bool(): boolean {
    const byte = this.input.peek();
    if (byte !== LOWER_T && byte !== LOWER_F) {
      throw unexpectedToken(this.input, 'expected true or false');
    }
    scanWord(this.input, byte === LOWER_T ? 'true' : 'false');
    return byte === LOWER_T;
  }

  null(): void {
    if (!this.isNull()) throw unexpectedToken(this.input, 'expected null');
    scanWord(this.input, 'null');
  }

  isNull(): boolean {
    return this.input.peek() === LOWER_N;
  }

  number(): JsonNumber {
    const kind = this.anyNumber();
    if (kind === 'float') return new JsonNumberCase('Float', this.input.number);
    return new JsonNumberCase('Int', kind === 'big' ? this.input.big : this.input.number);
  }

  float(): number {
    return this.anyNumber() === 'big' ? Number(this.input.big) : this.input.number;
  }

  int(): number {
    const kind = this.anyNumber();
    if (kind === 'safe') return this.input.number;
    if (kind === 'big') throw this.refuse('it is not safe as a number; read it with bigInt');
    return this.wholeFloat();
  }

  bigInt(): bigint {
    const kind = this.anyNumber();
    if (kind === 'big') return this.input.big;
    return BigInt(kind === 'safe' ? this.input.number : this.wholeFloat());
  }

  value(): Json {
    return this.reader.read(this.depth, true);
  }

  skip(): void {
    // Most skipped values are strings and numbers, which don't need the reader's stack.
    const byte = this.input.peek();
    if (byte === QUOTE) scanString(this.input);
    else if (startsNumber(byte)) scanNumber(this.input, false);
    else this.reader.read(this.depth, false);
  }

  /** Reads a whole object or array, calling `member` at each key or element. It doesn't throw. */
  members(isObject: boolean, member: (steps: Steps) => Failure): Result<void, unknown> {
    this.callbackDepth++;
    try {
      this.open(isObject);
      while (this.hasMember(isObject)) {
        const failure = member(this);
        if (failure !== undefined) return failure;
        this.separator(isObject);
      }
      return Result.Ok();
    } catch (thrown) {
      return Result.Error(this.input.caught(thrown));
    } finally {
      this.callbackDepth--;
    }
  }

  /** Lets the user's callback read the next value, and skips the value if it doesn't. */
  visit(read: () => Result<unknown, unknown>): Failure {
    const { input } = this;
    input.peek();
    const place = input.base + input.pos;
    const result = read();
    if (result?.tag === 'Error') return result;
    if (result?.tag !== 'Ok') panic(`the callback must return a Result, not ${fmt(result)}`);
    if (input.base + input.pos === place) this.skip();
    return undefined;
  }

  private anyNumber(): NumberKind {
    if (!startsNumber(this.input.peek())) throw unexpectedToken(this.input, 'expected a number');
    return scanNumber(this.input, true);
  }

  /** The float just scanned, if it is an integer in another spelling, such as `2.0` or `1e3`. */
  private wholeFloat(): number {
    const { bytes, start, pos, number } = this.input;
    if (!isWhole(asciiText(bytes, start, pos))) throw this.refuse('it is not an integer');
    if (!Number.isSafeInteger(number)) throw this.refuse('it is too large to be read exactly');
    return number + 0; // -0 + 0 is 0
  }

  /** Puts back the number just scanned, so that it can still be read as another type, and fails. */
  private refuse(hint: string): unknown {
    this.input.pos = this.input.start;
    return this.input.fail(ErrorKind.OutOfRange, this.input.pos, hint);
  }
}

function startsNumber(byte: number): boolean {
  return (byte >= ZERO && byte <= NINE) || byte === MINUS;
}

function missingMember(
  input: Input,
  byte: number,
  isObject: boolean,
  afterComma: boolean,
): unknown {
  return isObject ? missingKey(input, byte, afterComma) : missingValue(input, byte, afterComma);
}

/** Whether a number has no fraction. Its float can't tell: that of 1.00000000000000001 is 1. */
function isWhole(literal: string): boolean {
  const [mantissa, exponent = 0] = literal.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const point = whole.length + Number(exponent);
  return !/[1-9]/.test((whole + fraction).slice(Math.max(point, 0)));
}

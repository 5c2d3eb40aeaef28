import { ErrorKind } from '../error-kind.js';
import type { Json } from '../json.js';
import { JsonCase, NULL } from '../value.js';
import { NOT_A_WORD, TRAILING_COMMA, tooDeep, unexpectedToken } from './faults.js';
import { END, type Input, STARVED } from './input.js';
import { scanNumber } from './scan-number.js';
import { scanString } from './scan-string.js';
import { scanWord } from './scan-word.js';
import { readString } from './text.js';

const QUOTE = 0x22;
const COMMA = 0x2c;
const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const LOWER_F = 0x66;
const LOWER_N = 0x6e;
const LOWER_T = 0x74;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

// What must come next.
const FIRST_KEY = 0;
const NEXT_KEY = 1;
const KEY_COLON = 2;
const VALUE = 3;
const FIRST_ELEMENT = 4;
const NEXT_ELEMENT = 5;
const SEPARATOR = 6;

// V8 throws for a larger Map, and ends the process for an array that isn't much longer.
const MAX_KEYS = 2 ** 24;
const MAX_ELEMENTS = 100_000_000;
/** Each level takes two entries of an array. */
const MAX_LEVELS = MAX_ELEMENTS / 2;

// Scalars never change, so the common ones are shared.
const TRUE = /* @__PURE__ */ new JsonCase('Bool', true);
const FALSE = /* @__PURE__ */ new JsonCase('Bool', false);
const SMALL_INTS = /* @__PURE__ */ Array.from({ length: 256 }, (_, n) => new JsonCase('Int', n));
/** Stands for every object while skipping, and stays empty. */
const NO_MEMBERS = /* @__PURE__ */ new Map<string, Json>();

/** An open object is its Map. An open array is the index of its first element in `elements`. */
type Open = Map<string, Json> | number;

/**
 * The grammar of a value, for every kind of source.
 *
 * It is a loop over an explicit stack, for two reasons: depth can't overflow the call stack, and
 * when an asynchronous source runs dry the loop can stop and later go on from the same token.
 */
export class ValueReader {
  private readonly input: Input;
  private state = VALUE;
  private depth = 0;
  private open: Open = 0;
  private key = '';
  /** The container and the key at each level above the innermost. */
  private readonly outer: (Open | string)[] = [];
  /** The elements of all open arrays, so that each array can be made at its exact size. */
  private readonly elements: Json[] = [];
  private count = 0;

  constructor(input: Input) {
    this.input = input;
  }

  /**
   * Reads one value that lies inside `level` containers. Unless it is `wanted`, it is only checked,
   * and the result means nothing. After `STARVED`, the next call goes on where this one stopped.
   */
  read(level: number, wanted: boolean): Json {
    const { input, outer, elements } = this;
    const maxDepth = Math.min(input.maxDepth, MAX_LEVELS);
    let { state, depth, open, key, count } = this;
    if (state !== VALUE || depth !== 0) this.remember(VALUE, 0, 0, '', 0);

    try {
      for (;;) {
        let byte = input.peek();
        if (state <= KEY_COLON) {
          if (state === FIRST_KEY && byte === CLOSE_OBJECT) state = SEPARATOR;
          else {
            if (state !== KEY_COLON) {
              if (byte !== QUOTE) throw missingKey(input, byte, state === NEXT_KEY);
              if (wanted) key = readString(input);
              else scanString(input);
              state = KEY_COLON;
            }
            scanColon(input);
            state = VALUE;
            byte = input.peek();
          }
        }

        let value: Json = NULL;
        if (state === SEPARATOR || (byte === CLOSE_ARRAY && state === FIRST_ELEMENT)) {
          if (byte === COMMA) {
            input.pos++;
            state = typeof open === 'number' ? NEXT_ELEMENT : NEXT_KEY;
            continue;
          }
          if (typeof open === 'number') {
            if (byte !== CLOSE_ARRAY) throw missingSeparator(input, CLOSE_ARRAY);
            // Never a literal, even for a pair: V8 would learn to make those in the old generation,
            // where they keep their young elements alive through every minor collection.
            if (wanted) value = new JsonCase('Array', elements.slice(open, count));
            count = open;
          } else {
            if (byte !== CLOSE_OBJECT) throw missingSeparator(input, CLOSE_OBJECT);
            if (wanted) value = new JsonCase('Object', open);
          }
          input.pos++;
          depth--;
          open = outer[depth * 2] as Open;
          key = outer[depth * 2 + 1] as string;
        } else if (byte === QUOTE) {
          if (wanted) value = new JsonCase('String', readString(input));
          else scanString(input);
        } else if ((byte >= ZERO && byte <= NINE) || byte === MINUS) {
          if (wanted) value = readNumber(input);
          else scanNumber(input, false);
        } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
          if (level + depth >= maxDepth) throw tooDeep(input, maxDepth);
          input.pos++;
          outer[depth * 2] = open;
          outer[depth * 2 + 1] = key;
          depth++;
          if (byte === OPEN_ARRAY) open = count;
          else open = wanted ? new Map() : NO_MEMBERS;
          state = byte === OPEN_ARRAY ? FIRST_ELEMENT : FIRST_KEY;
          continue;
        } else if (byte === LOWER_N) scanWord(input, 'null');
        else if (byte === LOWER_T || byte === LOWER_F) {
          scanWord(input, byte === LOWER_T ? 'true' : 'false');
          value = byte === LOWER_T ? TRUE : FALSE;
        } else throw missingValue(input, byte, state === NEXT_ELEMENT);

        if (depth === 0) return value;
        state = SEPARATOR;
        if (!wanted) continue;
        if (typeof open === 'number') {
          if (count === MAX_ELEMENTS) throw tooMany(input, `${MAX_ELEMENTS} elements in an array`);
          elements[count++] = value;
        } else {
          if (open.size === MAX_KEYS) throw tooMany(input, `${MAX_KEYS} keys in an object`);
          open.set(key, value);
        }
      }
    } catch (thrown) {
      if (thrown === STARVED) this.remember(state, depth, open, key, count);
      throw thrown;
    }
  }

  private remember(state: number, depth: number, open: Open, key: string, count: number): void {
    this.state = state;
    this.depth = depth;
    this.open = open;
    this.key = key;
    this.count = count;
  }
}

function readNumber(input: Input): Json {
  const kind = scanNumber(input, true);
  if (kind === 'big') return new JsonCase('Int', input.big);
  const value = input.number;
  if (kind === 'float') return new JsonCase('Float', value);
  return value >= 0 && value < SMALL_INTS.length
    ? SMALL_INTS[value | 0]
    : new JsonCase('Int', value);
}

function tooMany(input: Input, limit: string): unknown {
  return input.fail(ErrorKind.TooLarge, input.pos, `a tree has room for ${limit}`);
}

/** Consumes the colon after a key. */
export function scanColon(input: Input): void {
  if (input.peek() !== COLON) throw unexpectedToken(input, "expected ':' after the key");
  input.pos++;
}

/** Checks that only whitespace is left. */
export function scanEnd(input: Input): void {
  if (input.peek() === END) return;
  throw unexpectedToken(input, 'a document has one value; Json.parseLines reads one on each line');
}

/** Fails for `byte`, which stands where a key should. */
export function missingKey(input: Input, byte: number, afterComma: boolean): unknown {
  const trailing = afterComma && byte === CLOSE_OBJECT;
  return unexpectedToken(input, trailing ? TRAILING_COMMA : 'expected a key in double quotes');
}

/** Fails for `byte`, which stands where a value should. */
export function missingValue(input: Input, byte: number, afterComma: boolean): unknown {
  if (afterComma && byte === CLOSE_ARRAY) return unexpectedToken(input, TRAILING_COMMA);
  const isWord = /[a-z]/i.test(String.fromCharCode(byte));
  return unexpectedToken(input, isWord ? NOT_A_WORD : 'expected a value');
}

/** Fails for what stands where a comma or the bracket `close` should. */
export function missingSeparator(input: Input, close: number): unknown {
  return unexpectedToken(input, `expected ',' or '${String.fromCharCode(close)}'`);
}

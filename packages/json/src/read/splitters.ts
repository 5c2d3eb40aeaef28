// The two ways that one input holds many values. Like ValueReader, both keep their state in fields,
// so that they can stop for an asynchronous source at any token.
import { Result } from '@inko-ts/core';
import type { JsonError } from '../error.js';
import type { Json } from '../json.js';
import { tooDeep, unexpectedToken } from './faults.js';
import { END, type Input } from './input.js';
import { missingSeparator, missingValue, scanEnd, ValueReader } from './value-reader.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const COMMA = 0x2c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;

/** Takes values from an input one at a time. */
export interface Splitter {
  /** The next value or error, or `undefined` after the last. It may throw `STARVED`. */
  next(): Result<Json, JsonError<unknown>> | undefined;
}

/** Reads JSON Lines. A bad line gives an error, and the lines after it are still read. */
export class LineSplitter implements Splitter {
  private state: 'between' | 'value' | 'line end' | 'bad line' = 'between';
  private readonly input: Input;
  private readonly reader: ValueReader;
  private value: Json | undefined = undefined;

  constructor(input: Input) {
    this.input = input;
    this.reader = new ValueReader(input);
  }

  next(): Result<Json, JsonError<unknown>> | undefined {
    const { input } = this;
    if (input.broken) return undefined;
    try {
      if (this.state === 'bad line') this.skipLine();
      if (this.state === 'between') {
        input.byLine = false;
        if (input.peek() === END) return undefined;
        input.byLine = true;
        this.state = 'value';
      }
      if (this.state === 'value') {
        this.value = this.reader.read(0, true);
        this.state = 'line end';
      }
      const byte = input.peek();
      if (byte !== LINE_FEED && byte !== RETURN && byte !== END) {
        throw unexpectedToken(input, 'expected the end of the line');
      }
      this.state = 'between';
      return Result.Ok(this.value as Json);
    } catch (thrown) {
      const error = input.caught(thrown);
      this.state = 'bad line';
      return Result.Error(error);
    }
  }

  private skipLine(): void {
    const { input } = this;
    do {
      const { bytes, end } = input;
      let i = input.pos;
      while (i < end && bytes[i] !== LINE_FEED && bytes[i] !== RETURN) i++;
      input.consumeText(i);
    } while (input.pos === input.end && input.more());
    this.state = 'between';
  }
}

/** Reads the elements of an array that is the whole document. An error is the last item. */
export class ElementSplitter implements Splitter {
  private state: 'start' | 'first' | 'next' | 'value' | 'separator' | 'end' | 'done' = 'start';
  private readonly input: Input;
  private readonly reader: ValueReader;

  constructor(input: Input) {
    this.input = input;
    this.reader = new ValueReader(input);
  }

  next(): Result<Json, JsonError<unknown>> | undefined {
    try {
      while (this.state !== 'value') {
        if (this.state === 'done') return undefined;
        this.step();
      }
      return Result.Ok(this.element());
    } catch (thrown) {
      const error = this.input.caught(thrown);
      this.state = 'done';
      return Result.Error(error);
    }
  }

  private element(): Json {
    const { input } = this;
    const json = this.reader.read(1, true);
    // If the input stops right after a number, it may have lost the number's last digits.
    if (input.pos === input.end && (json.tag === 'Int' || json.tag === 'Float')) {
      throw missingSeparator(input, CLOSE_ARRAY);
    }
    this.state = 'separator';
    return json;
  }

  /** Deals with one token between the elements. */
  private step(): void {
    const { input, state } = this;
    const byte = input.peek();
    if (state === 'end') {
      scanEnd(input);
      this.state = 'done';
    } else if (state === 'start') {
      if (byte !== OPEN_ARRAY) throw unexpectedToken(input, 'expected an array');
      if (input.maxDepth === 0) throw tooDeep(input, 0);
      input.pos++;
      this.state = 'first';
    } else if (byte === CLOSE_ARRAY) {
      if (state === 'next') throw missingValue(input, byte, true);
      input.pos++;
      this.state = 'end';
    } else if (state === 'separator') {
      if (byte !== COMMA) throw missingSeparator(input, CLOSE_ARRAY);
      input.pos++;
      this.state = 'next';
    } else this.state = 'value';
  }
}

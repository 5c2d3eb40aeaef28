import { fmt, panic } from '@inko-ts/core';
import { textOf } from '@inko-ts/core/internal';
import { Cursor } from '../cursor.js';
import type { Json } from '../json.js';
import { MAX_STRING_SIZE } from '../options.js';
import { CHUNK_SIZE, Output } from './output.js';

const SPACE = 0x20;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Where whitespace goes. */
export interface Layout {
  /** Spaces for each level. With 0, everything stays on one line. */
  readonly indent: number;
  /** Whether a space follows a colon, and a comma within a line. */
  readonly spaced: boolean;
}

/** The layout without whitespace. */
export const COMPACT: Layout = { indent: 0, spaced: false };

/** Inko's layout for an indent of `indent` spaces. */
export function indented(indent: number): Layout {
  return { indent, spaced: true };
}

/** Turns a tree into UTF-8 a chunk at a time, so that the whole text needn't be held. */
export class Printer {
  /** Whether the last chunk has been taken. */
  done = false;
  private readonly output = new Output();
  private readonly layout: Layout;
  private readonly ending: string;
  private readonly root: Json;
  private cursor: Cursor | undefined = undefined;

  constructor(root: Json, layout: Layout, ending = '') {
    this.layout = layout;
    this.ending = ending;
    this.root = root;
  }

  /** The next chunk, which ends between characters. It is valid until any Printer is next used. */
  next(): Uint8Array {
    const { output } = this;
    const { indent, spaced } = this.layout;
    const limit = CHUNK_SIZE;
    let { cursor } = this;
    if (cursor === undefined) cursor = this.write(this.root, undefined);

    while (cursor !== undefined && output.size < limit) {
      if (!cursor.advance()) {
        if (indent > 0 && cursor.index >= 0) output.line(indent * (cursor.depth - 1));
        output.byte(cursor.isArray ? CLOSE_ARRAY : CLOSE_OBJECT);
        cursor = cursor.parent;
        continue;
      }
      if (cursor.index > 0) output.byte(COMMA);
      if (indent > 0) output.line(indent * cursor.depth);
      else if (spaced && cursor.index > 0) output.byte(SPACE);
      if (!cursor.isArray) {
        output.key(cursor.key, cursor.depth * 37 + cursor.index);
        output.byte(COLON);
        if (spaced) output.byte(SPACE);
      }
      cursor = this.write(cursor.value, cursor);
    }

    this.cursor = cursor;
    this.done = cursor === undefined;
    if (this.done) output.ascii(this.ending);
    return output.take();
  }

  /** Writes a scalar or opens a container, and returns the cursor to go on with. */
  private write(json: Json, cursor: Cursor | undefined): Cursor | undefined {
    const { output } = this;
    switch (json?.tag) {
      case 'String':
        output.string(json.value);
        return cursor;
      case 'Int':
        output.int(json.value);
        return cursor;
      case 'Float':
        output.float(json.value);
        return cursor;
      case 'Array':
      case 'Object':
        output.byte(json.tag === 'Array' ? OPEN_ARRAY : OPEN_OBJECT);
        return new Cursor(json, cursor, undefined);
      case 'Bool':
        output.ascii(json.value ? 'true' : 'false');
        return cursor;
      case 'Null':
        output.ascii('null');
        return cursor;
      default:
        return panic(`${fmt(json)} is not a Json value; Json.from converts plain values`);
    }
  }
}

/** The whole of a tree as one string. */
export function print(root: Json, layout: Layout): string {
  const printer = new Printer(root, layout);
  let text = '';
  while (!printer.done) {
    const chunk = textOf(printer.next());
    if (text.length + chunk.length > MAX_STRING_SIZE) {
      panic('the JSON is too long for a string; JsonGenerator.write has no such limit');
    }
    text += chunk;
  }
  return text;
}

import { type Bytes, fmt, panic } from '@inko-ts/core';
import { isBytes, textOf, viewOf } from '@inko-ts/core/internal';
import { looksLikeUtf16 } from './encodings.js';
import { characterOf, type Separator } from './separator.js';

/**
 * What a column can be written from. A number or a boolean is written as `String` gives it, and
 * `null` or `undefined` as an empty column.
 */
export type Cell = Bytes | number | bigint | boolean | null | undefined;

/** A record to write, by the names of its columns. */
export type Cells<Column extends string> = { readonly [Name in Column]?: Cell };

/** How to write CSV. */
export interface GeneratorOptions {
  /** What stands between columns. The default is a comma. */
  readonly separator?: Separator | string | undefined;
  /**
   * Writes a file that is safe to open in a spreadsheet. It starts with a byte-order mark, and an
   * apostrophe goes before each column that would run as a formula: one that starts with `=`, `+`,
   * `-`, `@`, a tab or a CR and isn't a plain number. The apostrophe is there when it is read back.
   */
  readonly spreadsheet?: boolean | undefined;
}

/** How many bytes to gather for each write, when there are many rows. */
export const BATCH_SIZE = 32 * 1024;

const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const FIRST_NON_ASCII = 0x80;
const BYTE_ORDER_MARK = '\uFEFF';
const MAX_BYTES_PER_UNIT = 3;
const FIRST_BLOCK_SIZE = 1024;
const BLOCK_SIZE = 64 * 1024;
/** From this length the platform's search and encoder outrun a loop. */
const LONG_TEXT = 96;

/** Besides the separator in use, these are quoted: all that detection could take for one. */
const SPECIAL = '"\r\n,;\t';
const ANY_SPECIAL = /["\r\n,;\t]/;
const FORMULA_START = '=+-@\t\r';
const NUMBER = /^[+-](?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

const encoder = /* @__PURE__ */ new TextEncoder();

/**
 * Turns rows into UTF-8.
 *
 * It writes straight into a block of bytes, and a block is never reused: so what `take` gives stays
 * valid, even if the writer that gets it keeps it.
 */
export class RowEncoder {
  separator = ',';
  private separatorBytes: Uint8Array = new Uint8Array(0);
  /** 1 for each ASCII character that makes a column need quotes. */
  private readonly special = new Uint8Array(FIRST_NON_ASCII);
  private readonly spreadsheet: boolean;
  private isFirstRow = true;
  private block = new Uint8Array(0);
  /** The bytes of `block` from `start` until `end` are whole rows, not yet taken. */
  private start = 0;
  private end = 0;

  constructor(options: GeneratorOptions) {
    this.spreadsheet = options.spreadsheet ?? false;
    this.setSeparator(options.separator ?? ',');
  }

  /** The number of bytes that `take` would give. */
  get size(): number {
    return this.end - this.start;
  }

  /** Changes the separator for the rows that follow. */
  setSeparator(separator: Separator | string): void {
    this.separator = characterOf(separator);
    this.separatorBytes = encoder.encode(this.separator);
    this.special.fill(0);
    for (const character of SPECIAL + this.separator) this.special[character.charCodeAt(0)] = 1;
  }

  /** Adds a row. If it panics, it has added nothing. */
  add(row: readonly Cell[]): void {
    if (!Array.isArray(row)) panic(`a row (${fmt(row)}) must be an array`);
    if (row.length === 0) return;
    this.end = this.isFirstRow ? this.putFirstRow(row) : this.putRow(row, this.end, false);
    this.isFirstRow = false;
  }

  /** The rows added since the last call. */
  take(): Uint8Array {
    const bytes = new Uint8Array(this.block.buffer, this.start, this.size);
    this.start = this.end;
    return bytes;
  }

  /** The start of a file is special: it can hold a byte-order mark, or name the separator. */
  private putFirstRow(row: readonly Cell[]): number {
    const end = this.putRow(row, this.end, false);
    const opening = this.block.subarray(this.end, Math.min(end, this.end + 4));
    const isMisleading = /^(?:\uFEFF|sep=)/i.test(textOf(opening));
    const needsMark = this.spreadsheet || looksLikeUtf16(opening);
    if (!isMisleading && !needsMark) return end;
    const at = needsMark ? this.putText(BYTE_ORDER_MARK, this.end) : this.end;
    return this.putRow(row, at, isMisleading);
  }

  /** Like every `put` method, this writes at an index and returns the index after. */
  private putRow(row: readonly Cell[], from: number, quoteFirst: boolean): number {
    const { special, separatorBytes, spreadsheet } = this;
    // Unquoted, a lone column of spaces or of nothing would read as an empty line.
    let mustQuote = quoteFirst || (row.length === 1 && !/[^ ]/.test(textOfCell(row[0])));
    let at = from;

    for (let index = 0; index < row.length; index++) {
      const cell = row[index];
      if (typeof cell !== 'string' || mustQuote || spreadsheet || cell.length >= LONG_TEXT) {
        at = this.putCell(cell, at, mustQuote);
        mustQuote = false;
      } else {
        // The usual column is short, ASCII and needs no quotes: copy it, and start over if not.
        const { length } = cell;
        at = this.reserve(at, length);
        const { block } = this;
        let copied = 0;
        for (; copied < length; copied++) {
          const code = cell.charCodeAt(copied);
          if (code >= FIRST_NON_ASCII || special[code] === 1) break;
          block[at + copied] = code;
        }
        at = copied === length ? at + length : this.putCell(cell, at, false);
      }

      at = this.reserve(at, separatorBytes.length + 1);
      const { block } = this;
      if (index === row.length - 1) {
        block[at++] = CR;
        block[at++] = LF;
      } else {
        for (let byte = 0; byte < separatorBytes.length; byte++) block[at++] = separatorBytes[byte];
      }
    }
    return at;
  }

  private putCell(cell: Cell, at: number, mustQuote: boolean): number {
    const text = textOfCell(cell);
    const isFormula = this.spreadsheet && this.isFormula(text);
    const isQuoted =
      mustQuote || isFormula || ANY_SPECIAL.test(text) || text.includes(this.separator);
    // Bytes are written as they are, so that those of another encoding survive.
    if (typeof cell === 'object' && cell !== null) {
      return this.putBytes(viewOf(cell), at, isQuoted, isFormula);
    }
    if (!isQuoted) return this.putText(text, at);
    return this.putText(`${isFormula ? `"'` : '"'}${text.replaceAll('"', '""')}"`, at);
  }

  private putText(text: string, from: number): number {
    const at = this.reserve(from, text.length * MAX_BYTES_PER_UNIT);
    return at + encoder.encodeInto(text, this.block.subarray(at)).written;
  }

  private putBytes(bytes: Uint8Array, from: number, isQuoted: boolean, isFormula: boolean): number {
    let at = this.reserve(from, bytes.length * 2 + 3);
    const { block } = this;
    if (isQuoted) block[at++] = QUOTE;
    if (isFormula) block[at++] = APOSTROPHE;
    for (const byte of bytes) {
      block[at++] = byte;
      if (byte === QUOTE) block[at++] = QUOTE;
    }
    if (isQuoted) block[at++] = QUOTE;
    return at;
  }

  private isFormula(text: string): boolean {
    if (text === '' || !FORMULA_START.includes(text[0])) return false;
    // Semicolons go with decimal commas.
    return !NUMBER.test(this.separator === ';' ? text.replace(',', '.') : text);
  }

  /** Makes room for `size` bytes at an index, and returns the index that it then is. */
  private reserve(at: number, size: number): number {
    return at + size <= this.block.length ? at : this.moveToNewBlock(at, size);
  }

  private moveToNewBlock(at: number, size: number): number {
    const kept = this.block.subarray(this.start, at);
    const usual = Math.min(Math.max(this.block.length * 2, FIRST_BLOCK_SIZE), BLOCK_SIZE);
    this.block = new Uint8Array(Math.max(usual, kept.length * 2 + size));
    this.block.set(kept);
    this.end -= this.start;
    this.start = 0;
    return kept.length;
  }
}

function textOfCell(cell: Cell): string {
  if (isBytes(cell)) return textOf(cell);
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number' || typeof cell === 'bigint' || typeof cell === 'boolean') {
    return String(cell);
  }
  return panic(`a column (${fmt(cell)}) must be text, bytes, a number, a boolean or nothing`);
}

/** The columns of a record, in the order of their names. */
export function rowOf(names: readonly string[], record: object): Cell[] {
  const cells = record as Record<string, Cell>;
  // A record that lacks a column named `constructor` must not give the one that it inherits.
  return names.map((name) =>
    name in Object.prototype && !Object.hasOwn(record, name) ? undefined : cells[name],
  );
}

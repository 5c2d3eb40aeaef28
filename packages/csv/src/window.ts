import type { Fault, Place } from './error.js';
import type { Piece, Ruler } from './input.js';

const LF = 0x0a;
const CR = 0x0d;
/** No encoding spends more bytes on one UTF-16 code unit. */
export const MAX_UNIT_SIZE = 4;

/**
 * The text that the scanner is looking at, a cursor in it, and their place in the whole input.
 *
 * Each new piece replaces the text. What an unfinished column had so far is set aside, and joined
 * to the text once, when the column ends: so a huge column is neither rescanned nor recopied.
 * Byte offsets are worked out only when someone asks.
 */
export class Window<E> {
  text = '';
  /** The cursor. */
  index = 0;
  /** Where the column being read starts. Nothing before it is needed again. */
  start = 0;
  /** Whether `text` is the last there is. */
  last = false;
  /** Why the input stops after `text`, if that isn't its end. */
  fault: Fault<E> | undefined = undefined;
  /** The line that `start` is on. */
  line = 1;
  /** The line on which the latest row started. */
  rowLine = 0;

  private readonly ruler: Ruler;
  /** The start of the unfinished column, from earlier pieces. */
  private aside = '';
  /** A CR that ended a piece. It waits for the next one, so that no CRLF is ever split. */
  private held = '';
  /** The current line has `lineWidth` code points before `text[lineIndex]`. */
  private lineIndex = 0;
  private lineWidth = 0;
  /** The current row has `rowSize` bytes before `text[rowIndex]`. */
  private rowIndex = 0;
  private rowSize = 0;
  /** The last offset worked out in this text, from which the next is measured. */
  private known: { index: number; offset: number } | undefined = undefined;

  constructor(ruler: Ruler) {
    this.ruler = ruler;
  }

  /** Moves on to the next piece. Text that the cursor hasn't reached stays ahead of it. */
  append(piece: Piece<E>): void {
    const { text, start } = this;
    const unread = text.length - this.index;
    this.measureRow(text.length);
    this.lineWidth += countCodePoints(text, this.lineIndex, start);
    this.aside += text.slice(start);

    const next = this.held + piece.text;
    this.held = !piece.last && next.endsWith('\r') ? '\r' : '';
    this.text = this.held ? next.slice(0, -1) : next;
    this.last = piece.last;
    this.fault = piece.fault;
    this.index = this.start = this.lineIndex = this.rowIndex = 0;
    this.known = undefined;
    if (unread > 0) {
      this.join();
      this.index -= unread;
    }
  }

  /** Makes `text` hold all of the current column. */
  join(): void {
    const { length } = this.aside;
    if (length === 0) return;
    this.text = this.aside + this.text;
    this.aside = '';
    this.index += length;
    this.rowIndex += length;
    this.known = undefined;
  }

  /** Drops all that follows the cursor, and takes no more pieces. */
  truncate(): void {
    this.release();
    this.measureRow(this.index);
    this.known = { index: this.index, offset: this.offset() };
    this.text = this.text.slice(0, this.index);
    this.last = true;
    this.fault = undefined;
  }

  /** Takes the cursor back to the start of the current column. */
  rewind(): void {
    this.join();
    this.index = this.start;
  }

  /** Lets go of the text before the cursor, and counts the line breaks in it. */
  release(): void {
    this.join();
    const { text, index } = this;
    for (let at = this.start; at < index; at++) {
      const code = text.charCodeAt(at);
      if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) this.startLine(at + 1);
    }
    this.start = index;
  }

  /** Whether a CR is at `index`, and no LF follows it. */
  isLoneCr(index: number): boolean {
    return this.text.charCodeAt(index) === CR && !this.text.startsWith('\n', index + 1);
  }

  /** Moves past the line break at `index`, if the input doesn't end there. */
  passLineBreak(index: number): void {
    const { text } = this;
    let next = index;
    if (index < text.length) {
      const isPair = text.charCodeAt(index) === CR && text.startsWith('\n', index + 1);
      next += isPair ? 2 : 1;
      this.startLine(next);
    }
    this.index = this.start = next;
  }

  /** Notes that a row starts at the cursor. */
  startRow(): void {
    this.rowLine = this.line;
    this.rowIndex = this.index;
    this.rowSize = 0;
  }

  /** Whether the current row has more than `limit` bytes before the cursor. */
  rowExceeds(limit: number): boolean {
    const unmeasured = Math.max(this.index - this.rowIndex, 0);
    return this.rowSize + unmeasured * MAX_UNIT_SIZE > limit && this.measureRow(this.index) > limit;
  }

  /** The number of bytes of input before the cursor. */
  offset(): number {
    this.known ??= {
      index: this.text.length,
      offset: this.ruler.offset() - this.ruler.sizeOf(this.held),
    };
    this.known.offset += this.distance(this.known.index, this.index);
    this.known.index = this.index;
    return this.known.offset;
  }

  /** The cursor's offset, with the line and column of `start`. */
  place(): Place {
    const column = 1 + this.lineWidth + countCodePoints(this.text, this.lineIndex, this.start);
    return { offset: this.offset(), line: this.line, column };
  }

  /** The place of the lone CR at the cursor. As in Inko, its offset counts what stands for the LF. */
  loneCrPlace(isLast: boolean): Place {
    const place = this.place();
    return { ...place, offset: place.offset + this.ruler.sizeOf(isLast ? '\r' : '\r\n') };
  }

  /** Where the latest row starts. */
  rowPlace(): Place {
    return { offset: this.offset() - this.measureRow(this.index), line: this.rowLine, column: 1 };
  }

  private startLine(index: number): void {
    this.line++;
    this.lineIndex = index;
    this.lineWidth = 0;
  }

  private measureRow(index: number): number {
    this.rowSize += this.distance(this.rowIndex, index);
    this.rowIndex = index;
    return this.rowSize;
  }

  /** The number of bytes from one index to another, which is negative going backwards. */
  private distance(from: number, to: number): number {
    return from <= to ? this.ruler.sizeOf(this.text.slice(from, to)) : -this.distance(to, from);
  }
}

function countCodePoints(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; count++) at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

import { type Err, Result } from '@inko-ts/core';
import { ColumnScanner } from './column-scanner.js';
import { type CsvError, ErrorKind, errorAt, type Fault, type Place } from './error.js';
import { copy, type Piece, type Ruler } from './input.js';
import type { Dialect } from './options.js';
import { QuickRows } from './quick-rows.js';
import { MAX_UNIT_SIZE, Window } from './window.js';

/**
 * The outcome of a step, or `undefined` if it needs the next piece of input and is then to be tried
 * again. Nothing else differs between reading synchronously and asynchronously.
 */
export type Attempt<T, E> = Result<T, CsvError<E>> | undefined;

/** What is at the cursor. */
export type Ahead = 'column' | 'lineBreak' | 'end';

/** Where in its line the cursor is. At `lineStart` the line may yet turn out to be a comment. */
type State = 'lineStart' | 'skipping' | 'rowStart' | 'column' | 'separator' | 'rowEnd';

const LF = 0x0a;
const CR = 0x0d;
/** Far past this, an engine can no longer hold a row in an array, or its names in an object. */
const MAX_COLUMNS = 2 ** 20;

const LENIENT = 'set lenientQuotes: true to read it as text';
const STRAY_QUOTE = `a quote stands inside an unquoted column; ${LENIENT}, or trim: true if only spaces precede it`;
const LONE_CR = 'the line ends in a CR without an LF; rows and records read such files';
const TOO_LARGE = 'look for an unclosed quote in it, or raise maxRowSize';

/** The grammar of lines and rows, behind every way to read CSV. It does no I/O. */
export class Scanner<E> {
  readonly window: Window<E>;
  readonly dialect: Dialect;
  /** The error that stopped the scanner. Every later step gives it again. */
  error: CsvError<E> | undefined = undefined;
  /** Whether `stop` has been called. */
  isStopped = false;

  private readonly columns: ColumnScanner;
  private readonly quick = new QuickRows();
  /** A row of up to this many code units is within every limit, with no need to measure it. */
  private readonly longestQuickRow: number;
  private readonly copiesColumns: boolean;
  private state: State = 'lineStart';
  /** The columns so far of a row that `row` hasn't finished. */
  private partial: string[] | undefined = undefined;

  /** With `copiesColumns`, a column that the caller keeps holds no other text in memory. */
  constructor(ruler: Ruler, dialect: Dialect, copiesColumns: boolean) {
    this.window = new Window(ruler);
    this.dialect = dialect;
    this.columns = new ColumnScanner(this.window, dialect);
    this.longestQuickRow = Math.min(
      Math.floor(dialect.maxRowSize / MAX_UNIT_SIZE),
      MAX_COLUMNS - 1,
    );
    this.copiesColumns = copiesColumns;
  }

  /** Hands over the piece of input that a step asked for. */
  append(piece: Piece<E>): void {
    if (this.window.last) return;
    this.window.append(piece);
    this.quick.reset();
  }

  /** Makes the input end at the cursor. */
  stop(): void {
    this.isStopped = true;
    this.window.truncate();
    this.quick.reset();
    this.state = 'rowEnd';
    this.partial = undefined;
  }

  /** Changes the separator for what follows. */
  setSeparator(separator: string): void {
    this.dialect.separator = separator;
    this.quick.reset();
  }

  /** The number of bytes that have been parsed. After an error, it is the error's offset. */
  offset(): number {
    return this.error?.offset ?? this.window.offset();
  }

  /** Passes the lines that are to be skipped, and says what comes next. */
  peek(): Attempt<Ahead, E> {
    if (this.error) return Result.Error(this.error);
    const { window } = this;
    for (;;) {
      if (this.state === 'skipping' && this.moveToLineBreak()) {
        const failure = this.endLine();
        if (failure) return failure;
      }
      const { text, index } = window;
      if (index === text.length) return this.atEdge(this.state === 'separator' ? 'column' : 'end');
      if (this.state !== 'lineStart') {
        return Result.Ok(this.state !== 'separator' && this.isAtLineEnd() ? 'lineBreak' : 'column');
      }
      if (this.mayBeCutComment()) return undefined;
      this.state = this.isSkipped() ? 'skipping' : 'rowStart';
      if (this.state === 'rowStart') window.startRow();
    }
  }

  /** Whether any input is left. */
  hasInput(): Attempt<boolean, E> {
    return this.window.index < this.window.text.length ? Result.Ok(true) : this.atEdge(false);
  }

  /** Whether a line break or the end is at the cursor. Call `peek` first. */
  isAtLineEnd(): boolean {
    const { text, index } = this.window;
    return index === text.length || isLineBreak(text.charCodeAt(index));
  }

  /** Reads one column and the separator after it. */
  column(): Attempt<string, E> {
    if (this.state !== 'column') {
      const ahead = this.peek();
      if (ahead?.tag !== 'Ok') return ahead;
      if (ahead.value !== 'column') return this.refuse({ kind: ErrorKind.MissingColumn });
      this.columns.begin();
      this.state = 'column';
    }

    const { window, columns, dialect } = this;
    for (;;) {
      const stop = columns.scan();
      if (window.rowExceeds(dialect.maxRowSize)) {
        const kind = ErrorKind.RowTooLarge(dialect.maxRowSize);
        return this.fail(window.rowPlace(), { kind, advice: TOO_LARGE });
      }
      if (stop === 'edge' && (!window.last || window.fault)) return this.atEdge('');
      if (stop === 'end' || (stop === 'edge' && !columns.inQuotes)) return this.endColumn();
      if (!dialect.lenientQuotes) return this.failOnQuote(stop);
      columns.beginAgainAsPlain();
    }
  }

  /** Reads the rest of the row and its line break. Gives `null` at the end of the input. */
  row(): Attempt<string[], E> | null {
    if (this.state === 'lineStart') {
      const row = this.quickRow();
      if (row) return Result.Ok(row);
    }
    for (;;) {
      if (!this.partial) {
        const ahead = this.peek();
        if (ahead?.tag !== 'Ok') return ahead;
        if (ahead.value === 'end') return null;
        if (ahead.value === 'lineBreak') {
          const isKept = this.state === 'rowStart' && this.dialect.keepEmptyLines;
          const failure = this.endLine();
          if (failure) return failure;
          if (isKept) return Result.Ok(['']);
          continue;
        }
        this.partial = [];
      }
      const row = this.partial;
      do {
        const column = this.column();
        if (column?.tag !== 'Ok') return column;
        if (row.push(column.value) > MAX_COLUMNS) {
          return this.fail(this.window.rowPlace(), { kind: ErrorKind.TooManyColumns(MAX_COLUMNS) });
        }
      } while (this.state === 'separator');
      this.partial = undefined;
      const failure = this.endLine();
      if (failure) return failure;
      if (this.columns.isQuoted || !this.isBlank(row)) return Result.Ok(row);
    }
  }

  /** Moves past the line break at the cursor, or fails if the dialect has no such line break. */
  endLine(): Err<CsvError<E>> | undefined {
    const { window } = this;
    if (!this.dialect.acceptsLoneCr && window.isLoneCr(window.index)) return this.failOnLoneCr();
    window.passLineBreak(window.index);
    this.state = 'lineStart';
    return undefined;
  }

  /** Gives up on the current line. `skipped` then passes the rest of it. */
  startSkipping(): void {
    this.state = 'skipping';
    this.partial = undefined;
  }

  /** Passes the line that is being skipped. As in Inko, only an LF ends it. */
  skipped(): Attempt<void, E> {
    const { window } = this;
    while (this.moveToLineBreak()) {
      if (!window.isLoneCr(window.index)) return this.endLine() ?? Result.Ok();
      window.passLineBreak(window.index);
    }
    return this.atEdge(undefined);
  }

  /** An error at the cursor that leaves the scanner as it is. */
  refuse(fault: Fault<E>): Attempt<never, E> {
    return Result.Error(errorAt(this.window.place(), fault));
  }

  /** An error that stops the scanner. */
  fail(place: Place, fault: Fault<E>): Err<CsvError<E>> {
    this.error = errorAt(place, fault);
    this.state = 'rowEnd';
    return Result.Error(this.error);
  }

  private quickRow(): string[] | undefined {
    const { window, dialect } = this;
    if (dialect.trim || this.isSkipped()) return undefined;
    const row = this.quick.read(window, dialect, this.longestQuickRow);
    if (row && this.copiesColumns) {
      for (let index = 0; index < row.length; index++) row[index] = copy(row[index]);
    }
    return row;
  }

  private endColumn(): Attempt<string, E> {
    const { window, dialect } = this;
    const value = this.columns.value();
    if (this.columns.isQuoted) window.release();
    const hasMore = window.text.startsWith(dialect.separator, window.index);
    if (hasMore) window.index += dialect.separator.length;
    window.start = window.index;
    this.state = hasMore ? 'separator' : 'rowEnd';
    return Result.Ok(this.copiesColumns ? copy(value) : value);
  }

  private failOnQuote(stop: 'edge' | 'strayQuote' | 'afterQuote'): Attempt<never, E> {
    const { window } = this;
    window.join();
    const opening = window.place();
    window.release();
    if (stop === 'edge') {
      const advice = `the quote that opens here is never closed; close it, or ${LENIENT}`;
      return this.fail(opening, { kind: ErrorKind.EndOfInput, advice });
    }
    const advice =
      stop === 'strayQuote'
        ? STRAY_QUOTE
        : `text follows the quoted column that opens at line ${opening.line}, column ${opening.column}, so a quote is stray or unclosed; ${LENIENT}`;
    return this.fail(window.place(), { kind: ErrorKind.UnexpectedCharacter, advice });
  }

  private failOnLoneCr(): Err<CsvError<E>> {
    const { window } = this;
    const isLast = window.last && window.index + 1 === window.text.length;
    const kind = isLast ? ErrorKind.EndOfInput : ErrorKind.UnexpectedCharacter;
    // If the input breaks off after the CR, an LF may have been on its way.
    const fault = (isLast && window.fault) || { kind, advice: LONE_CR };
    return this.fail(window.loneCrPlace(isLast), fault);
  }

  /** What a step gives at the end of the window: `value`, if the input really ends there. */
  private atEdge<T>(value: T): Attempt<T, E> {
    const { window } = this;
    if (!window.last) return undefined;
    if (!window.fault) return Result.Ok(value) as Attempt<T, E>;
    window.release();
    return this.fail(window.place(), window.fault);
  }

  /** Moves to the next line break, or to the end of the window if it has none. */
  private moveToLineBreak(): boolean {
    const { window } = this;
    const { text } = window;
    let at = window.index;
    while (at < text.length && !isLineBreak(text.charCodeAt(at))) at++;
    window.index = window.start = at;
    return at < text.length;
  }

  private isSkipped(): boolean {
    const { text, index, line } = this.window;
    const { skipLines, comment } = this.dialect;
    return line <= skipLines || (comment !== '' && text.startsWith(comment, index));
  }

  private mayBeCutComment(): boolean {
    const { text, index, last } = this.window;
    const { comment } = this.dialect;
    return !last && text.length - index < comment.length && comment.startsWith(text.slice(index));
  }

  private isBlank(row: string[]): boolean {
    return this.dialect.skipBlankLines && row.length === 1 && !/[^ \t]/.test(row[0]);
  }
}

function isLineBreak(code: number): boolean {
  return code === LF || code === CR;
}

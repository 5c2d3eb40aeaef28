import { fmt, panic, Result } from '@inko-ts/core';
import { settleSeparator } from './detect.js';
import { type CsvError, ErrorKind, errorAt } from './error.js';
import { duplicateFault, Header, missingFault, repeatedName } from './header.js';
import type { RecordOptions } from './options.js';
import type { Attempt, Scanner } from './scanner.js';

/** A title is suspected only if the width changes within this many rows. */
const MAX_TITLE_ROWS = 10;

/** What `rows` and `records` add: CR line ends, a detected separator, one width and a header. */
export class Table<E> {
  private readonly scanner: Scanner<E>;
  private readonly options: RecordOptions;
  /** The search for the separator, until it is over. */
  private settling: Generator<undefined, Attempt<void, E>> | undefined;
  private header: Header | undefined = undefined;
  /** The width of the first row, or 0 before it. */
  private width = 0;
  private evenRows = 0;
  /** The first row of another width, if it may be the real header. */
  private suspect: { line: number; width: number } | undefined = undefined;

  constructor(scanner: Scanner<E>, options: RecordOptions) {
    checkNames(options);
    scanner.dialect.acceptsLoneCr = true;
    this.scanner = scanner;
    this.options = { ...options };
    this.settling = settleSeparator(scanner, options.separator !== undefined);
  }

  /** Reads a row. Gives `null` at the end of the input. */
  row(): Attempt<string[], E> | null {
    if (this.settling) {
      const settled = this.settling.next().value;
      if (!settled) return undefined;
      this.settling = undefined;
    }
    let row = this.scanner.row();
    while (this.options.skipEmptyRows && row?.tag === 'Ok' && row.value.every(isEmpty)) {
      row = this.scanner.row();
    }
    if (row?.tag !== 'Ok') return row;
    const { length } = row.value;
    if (length !== this.width) {
      if (this.width === 0) this.setWidth(length);
      else if (!this.options.unevenRows) return Result.Error(this.uneven(row.value));
    }
    this.evenRows++;
    return row;
  }

  /** Reads a record. Gives `null` at the end of the input. */
  record(): Attempt<Record<string, string>, E> | null {
    if (!this.header) {
      const names = this.names();
      if (names?.tag !== 'Ok') return names;
    }
    const row = this.row();
    if (row?.tag !== 'Ok') return row;
    return Result.Ok((this.header as Header).recordOf(row.value));
  }

  /** Reads the header, if that hasn't been done, and gives its names. */
  names(): Attempt<readonly string[], E> {
    if (this.header) return Result.Ok(this.header.names);
    const { scanner, options } = this;
    if (options.header) {
      this.header = new Header(options.header);
      this.setWidth(options.header.length);
      return Result.Ok(this.header.names);
    }

    // An empty line is never the header.
    scanner.dialect.keepEmptyLines = false;
    const row = this.row();
    if (row !== null && row?.tag !== 'Ok') return row;
    scanner.dialect.keepEmptyLines = options.keepEmptyLines ?? false;

    const { window } = scanner;
    const names = (row?.value ?? []).map((name) => options.mapHeader?.(name) ?? name);
    const lastLine = Math.max(window.line - 1, window.rowLine);
    const duplicate = options.renameDuplicates ? undefined : duplicateFault(names, lastLine);
    if (duplicate) return scanner.fail(window.rowPlace(), duplicate);
    const header = new Header(names);
    const missing = missingFault(header.names, options.columns ?? [], lastLine);
    if (missing) return scanner.fail(row ? window.rowPlace() : window.place(), missing);
    this.header = header;
    return Result.Ok(header.names);
  }

  private setWidth(width: number): void {
    this.width = width;
    this.scanner.dialect.skipBlankLines = width > 1 && !this.options.keepEmptyLines;
  }

  private uneven(row: string[]): CsvError<E> {
    const { scanner, options } = this;
    const width = row.length;
    const place = scanner.window.rowPlace();
    // A comma in a title makes detection miss the semicolons or tabs of the header below it.
    const hasSeparator = width > 1 || /[,;\t]/.test(row[0]);
    const mayBeHeader = width > this.width || (this.evenRows === 1 && hasSeparator);
    if (mayBeHeader && this.evenRows <= MAX_TITLE_ROWS && !options.header) {
      this.suspect ??= { line: place.line, width };
    }

    const remedies = ['set unevenRows: true to accept it'];
    if (this.suspect?.width === width) {
      const { line } = this.suspect;
      remedies.push(`skipLines: ${line - 1} if a title stands above a header on line ${line}`);
    }
    if (options.separator === undefined && Math.min(width, this.width) === 1) {
      remedies.push(`separator if ${fmt(scanner.dialect.separator)} is not the right one`);
    }
    const kind = ErrorKind.UnevenRow(this.width, width);
    return errorAt<E>(place, { kind, advice: remedies.join(', or ') });
  }
}

function isEmpty(column: string): boolean {
  return column === '';
}

function checkNames({ header, columns }: RecordOptions): void {
  for (const [option, names] of Object.entries({ header, columns })) {
    const isList = Array.isArray(names) && names.every((name) => typeof name === 'string');
    if (names !== undefined && !isList) panic(`${option} (${fmt(names)}) must be a list of names`);
  }
  if (!header) return;
  if (header.length === 0 || repeatedName(header) !== undefined) {
    panic(`header (${fmt(header)}) must have at least one name, and none twice`);
  }
  const missing = columns?.find((name) => !header.includes(name));
  if (missing !== undefined) panic(`header (${fmt(header)}) lacks the column ${fmt(missing)}`);
}

import { Result } from '@inko-ts/core';
import type { Attempt, Scanner } from './scanner.js';
import { canSeparate } from './separator.js';

const SAMPLE_ROWS = 10;
const SAMPLE_LENGTH = 64 * 1024;
/** `sep=`, a character of up to two code units, and the first of the line break. */
const DECLARATION_LENGTH = 7;

type Candidate = '\t' | ',' | ';';
/** In the order in which they win a tie. */
const CANDIDATES: readonly Candidate[] = ['\t', ',', ';'];

/** How often each candidate stands outside the quotes of a row. */
type Counts = Record<Candidate, number>;

/**
 * Settles the separator before the first row is read: from Excel's `sep=;` line, which is then
 * skipped, or else from the first rows. It yields whenever it needs more input, and looks at
 * characters one by one, so where the pieces end makes no difference.
 */
export function* settleSeparator<E>(
  scanner: Scanner<E>,
  isGiven: boolean,
): Generator<undefined, Attempt<void, E>> {
  const { window, dialect } = scanner;
  while (!window.last && window.text.length < DECLARATION_LENGTH && !/[\r\n]/.test(window.text)) {
    yield;
  }
  const declared = /^[Ss][Ee][Pp]=(.)(?:[\r\n]|$)/su.exec(window.text)?.[1];
  const isDeclared = declared !== undefined && canSeparate(declared);
  if (isDeclared) dialect.skipLines ||= 1;
  if (isDeclared && !isGiven) scanner.setSeparator(declared);
  if (isDeclared || isGiven) return Result.Ok();

  for (;;) {
    const ahead = scanner.peek();
    if (!ahead) yield;
    else if (ahead.isError()) return ahead;
    else if (ahead.value === 'lineBreak' && !dialect.keepEmptyLines) scanner.endLine();
    else break;
  }

  const sample = new Sample(dialect.comment, dialect.maxRowSize);
  while (!sample.add(window.text, window.index) && !window.last) {
    window.index = window.text.length;
    yield;
  }
  window.rewind();
  scanner.setSeparator(sample.separator(dialect.lenientQuotes));
  return Result.Ok();
}

/** Counts the candidates in the first rows. */
class Sample {
  private readonly comment: string;
  private readonly maxRowSize: number;
  private readonly rows: Counts[] = [];
  private counts = noCounts();
  private length = 0;
  private rowLength = 0;
  /** How much of the comment prefix the current row starts with. */
  private matched = 0;
  /** A quote opens a column only at its `start`; anywhere else it is text, or an error. */
  private state: 'start' | 'plain' | 'quoted' | 'closed' = 'start';
  private previous = '';
  /** Those that look like text in the first row: a comma before a space, a tab after a comma. */
  private readonly doubtful = new Set<Candidate>();
  /** The counts of the first line with no regard to quotes, for when its quotes make no sense. */
  private readonly firstLine = noCounts();
  private isOnFirstLine = true;
  private hasBadQuote = false;

  constructor(comment: string, maxRowSize: number) {
    this.comment = comment;
    this.maxRowSize = maxRowSize;
  }

  /** Takes in `text` from an index. Returns true once more text would make no difference. */
  add(text: string, from: number): boolean {
    for (let at = from; at < text.length; at++) {
      const character = text[at];
      const isLineBreak = character === '\n' || character === '\r';
      this.length++;
      if (isLineBreak && this.rowLength > 0) this.isOnFirstLine = false;
      if (isLineBreak && this.state !== 'quoted') {
        this.endRow();
        if (this.isEnough()) return true;
      } else {
        if (!this.isComment()) this.count(character);
        if (++this.rowLength > this.maxRowSize) return true;
      }
    }
    return false;
  }

  /** The likeliest separator. */
  separator(lenientQuotes: boolean): string {
    this.hasBadQuote ||= this.rows.length === 0 && this.state === 'quoted';
    this.endRow();
    const { rows } = this;
    if (lenientQuotes && this.hasBadQuote) rows[0] = this.firstLine;
    if (rows.length === 0) return ',';

    const [first] = rows;
    const agreeing = (it: Candidate) => rows.filter((row) => row[it] === first[it]).length;
    const doubt = (it: Candidate) => Number(this.doubtful.has(it));
    const [best] = presentIn(first).sort(
      (a, b) => agreeing(b) - agreeing(a) || doubt(a) - doubt(b) || first[b] - first[a],
    );
    // A first row without any is a title if a table follows it. Finding the table's separator
    // makes that an error, where a comma would read each of its rows as a single column.
    return best ?? CANDIDATES.find((it) => it !== ',' && endsInTable(rows, it)) ?? ',';
  }

  private count(character: string): void {
    const { state } = this;
    const isFirstRow = this.rows.length === 0;
    const isCandidate = character === ',' || character === ';' || character === '\t';
    if (this.matched === this.rowLength && character === this.comment[this.matched]) this.matched++;
    if (isCandidate && this.isOnFirstLine) this.firstLine[character]++;

    if (state === 'quoted') {
      if (character === '"') this.state = 'closed';
    } else if (isCandidate) {
      this.counts[character]++;
      this.state = 'start';
    } else if (character === '"' && state !== 'plain' && !this.isComment()) {
      this.state = 'quoted';
    } else if (character !== ' ') {
      this.hasBadQuote ||= isFirstRow && state === 'closed';
      this.state = 'plain';
    }
    if (isFirstRow && this.previous === ',' && state !== 'quoted') {
      if (character === ' ') this.doubtful.add(',');
      if (character === '\t') this.doubtful.add('\t');
    }
    this.previous = character;
  }

  private isComment(): boolean {
    return this.comment !== '' && this.matched === this.comment.length;
  }

  private endRow(): void {
    if (this.rowLength > 0 && !this.isComment()) this.rows.push(this.counts);
    this.counts = noCounts();
    this.rowLength = this.matched = 0;
    this.state = 'start';
  }

  private isEnough(): boolean {
    const { rows } = this;
    if (rows.length === 1 && presentIn(rows[0]).length === 1) return true;
    return rows.length === SAMPLE_ROWS || this.length > SAMPLE_LENGTH;
  }
}

function noCounts(): Counts {
  return { '\t': 0, ',': 0, ';': 0 };
}

function presentIn(row: Counts): Candidate[] {
  return CANDIDATES.filter((it) => row[it] > 0);
}

/** Whether the rows from the first with this candidate are two or more, and equally wide. */
function endsInTable(rows: Counts[], candidate: Candidate): boolean {
  const start = rows.findIndex((row) => row[candidate] > 0);
  const table = start < 0 ? [] : rows.slice(start);
  return table.length > 1 && table.every((row) => row[candidate] === table[0][candidate]);
}

import { unescapeQuotes } from './column-scanner.js';
import type { Dialect } from './options.js';
import type { Window } from './window.js';

const QUOTE = 0x22;
/** No encoding spends more bytes on one UTF-16 code unit. */
const MAX_UNIT_SIZE = 4;

/**
 * A shortcut for the usual row: well-formed, on one line, and wholly inside the window.
 *
 * It decides nothing about any other row, which it leaves untouched for the scanner. It is fast
 * because `indexOf` does the looking, and because it remembers where the next separator, quote, CR
 * and LF are: text without quotes or CRs is searched for them once a window, not once a row.
 */
export class QuickRows {
  // Each is the index of the next such character, or the text's length. One that is behind the
  // cursor is out of date.
  private nextSeparator = -1;
  private nextQuote = -1;
  private nextCr = -1;
  private nextLf = -1;
  /** The width of the previous row, so that the next array seldom has to grow. */
  private width = 1;

  /** Forgets what it knows, when the window's text or the separator has changed. */
  reset(): void {
    this.nextSeparator = this.nextQuote = this.nextCr = this.nextLf = -1;
  }

  /** Reads the row at the cursor and its line break, or does nothing if it is not a usual row. */
  read(window: Window<unknown>, dialect: Dialect): string[] | undefined {
    const { separator, maxRowSize } = dialect;
    const { text } = window;
    let at = window.index;
    if (this.nextLf < at) this.nextLf = find(text, '\n', at);
    if (this.nextCr < at) this.nextCr = find(text, '\r', at);
    const lineEnd = Math.min(this.nextLf, this.nextCr);
    if (lineEnd === at || lineEnd === text.length) return undefined;
    if ((lineEnd - at) * MAX_UNIT_SIZE > maxRowSize) return undefined;

    if (this.nextQuote < at) this.nextQuote = find(text, '"', at);
    if (this.nextSeparator < at) this.nextSeparator = find(text, separator, at);
    let quote = this.nextQuote;
    let end = this.nextSeparator;
    const step = separator.length;
    const columns = new Array<string>(this.width);
    let count = 0;

    for (;;) {
      if (at === quote) {
        let close = find(text, '"', at + 1);
        const firstClose = close;
        while (close < lineEnd && text.charCodeAt(close + 1) === QUOTE) {
          close = find(text, '"', close + 2);
        }
        if (close > lineEnd) return undefined;
        if (end < close) end = find(text, separator, close);
        if (close + 1 !== end && close + 1 !== lineEnd) return undefined;
        const inside = text.slice(at + 1, close);
        columns[count++] = close === firstClose ? inside : unescapeQuotes(inside);
        quote = find(text, '"', close + 1);
      } else {
        const stop = Math.min(end, lineEnd);
        if (quote < stop) return undefined;
        columns[count++] = text.slice(at, stop);
      }
      if (end > lineEnd) break;
      at = end + step;
      end = find(text, separator, at);
    }

    if (count === 1 && dialect.skipBlankLines) return undefined;
    if (count !== this.width) columns.length = this.width = count;
    this.nextQuote = quote;
    this.nextSeparator = end;
    window.startRow();
    window.passLineBreak(lineEnd);
    return columns;
  }
}

function find(text: string, wanted: string, from: number): number {
  const index = text.indexOf(wanted, from);
  return index < 0 ? text.length : index;
}

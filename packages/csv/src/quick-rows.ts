import { unescapeQuotes } from './column-scanner.js';
import type { Dialect } from './options.js';
import type { Window } from './window.js';

const QUOTE = 0x22;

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
  /**
   * A row as wide as the previous one, to be copied: the copy seldom has to grow, and, unlike an
   * array from `new Array`, V8 never moves it to the old generation ahead of its strings.
   */
  private blank = [''];

  /** Forgets what it knows, when the window's text or the separator has changed. */
  reset(): void {
    this.nextSeparator = this.nextQuote = this.nextCr = this.nextLf = -1;
  }

  /** Reads the row at the cursor and its line break, or does nothing if it is not a usual row. */
  read(window: Window<unknown>, dialect: Dialect, maxLength: number): string[] | undefined {
    const { separator } = dialect;
    const { text } = window;
    let at = window.index;
    if (this.nextLf < at) this.nextLf = find(text, '\n', at);
    if (this.nextCr < at) this.nextCr = find(text, '\r', at);
    const lineEnd = Math.min(this.nextLf, this.nextCr);
    if (lineEnd === at || lineEnd === text.length) return undefined;
    if (lineEnd - at > maxLength || separator.length > 1) return undefined;
    if (!dialect.acceptsLoneCr && window.isLoneCr(lineEnd)) return undefined;

    const separatorCode = separator.charCodeAt(0);
    let quote = this.nextQuote;
    let end = this.nextSeparator;
    const columns = this.blank.slice();
    let count = 0;

    if (quote < at) quote = find(text, '"', at);
    if (quote > lineEnd) {
      // Most lines have no quote, and then no column needs a look at its first character.
      if (end < at) end = find(text, separator, at);
      for (; end < lineEnd; end = find(text, separator, at)) {
        columns[count++] = text.slice(at, end);
        at = end + 1;
      }
      columns[count++] = text.slice(at, lineEnd);
      at = lineEnd + 1;
    }

    for (; at <= lineEnd; at++) {
      const code = text.charCodeAt(at);
      if (code === separatorCode) {
        columns[count++] = '';
      } else if (code === QUOTE) {
        const start = at + 1;
        let isEscaped = false;
        at = find(text, '"', start);
        while (at < lineEnd && text.charCodeAt(at + 1) === QUOTE) {
          at = find(text, '"', at + 2);
          isEscaped = true;
        }
        if (at > lineEnd) return undefined;
        const inside = text.slice(start, at++);
        if (at !== lineEnd && text.charCodeAt(at) !== separatorCode) return undefined;
        columns[count++] = isEscaped ? unescapeQuotes(inside) : inside;
      } else {
        if (end < at) end = find(text, separator, at);
        if (quote < at) quote = find(text, '"', at);
        const stop = Math.min(end, lineEnd);
        if (quote < stop) return undefined;
        columns[count++] = text.slice(at, stop);
        at = stop;
      }
    }

    if (count === 1 && dialect.skipBlankLines) return undefined;
    if (count !== this.blank.length) {
      columns.length = count;
      this.blank = columns.map(() => '');
    }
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

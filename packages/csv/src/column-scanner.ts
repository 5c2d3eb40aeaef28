import type { Dialect } from './options.js';
import type { Window } from './window.js';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;

/** How a scan stopped. The window's cursor is on the character, or the end, that stopped it. */
export type Stop =
  /** At the separator or line break that ends the column. */
  | 'end'
  /** At the end of the window, from where the scan can go on. */
  | 'edge'
  /** At a quote inside an unquoted column. */
  | 'strayQuote'
  /** At text that follows the closing quote. */
  | 'afterQuote';

/** `closed` follows a quote that either ends the column or is the first half of an escaped one. */
type State = 'start' | 'plain' | 'quoted' | 'closed' | 'padding';

/** The grammar of one column (RFC 4180, section 2), as a machine that can pause anywhere. */
export class ColumnScanner {
  private readonly window: Window<unknown>;
  private readonly dialect: Dialect;
  private state: State = 'start';

  constructor(window: Window<unknown>, dialect: Dialect) {
    this.window = window;
    this.dialect = dialect;
  }

  /** Whether the cursor is between an opening quote and its closing one. */
  get inQuotes(): boolean {
    return this.state === 'quoted';
  }

  /** Whether the column started with a quote. */
  get isQuoted(): boolean {
    return this.state !== 'start' && this.state !== 'plain';
  }

  /** Starts a new column at the cursor. */
  begin(): void {
    this.state = 'start';
  }

  /** Starts the current column again, as one that isn't quoted. */
  beginAgainAsPlain(): void {
    this.window.rewind();
    this.state = 'plain';
  }

  /** Moves the cursor on until something stops it. */
  scan(): Stop {
    const { text } = this.window;
    const { separator, lenientQuotes, trim } = this.dialect;
    const first = separator.charCodeAt(0);
    let { state } = this;
    let stop: Stop = 'edge';
    let at = this.window.index;

    for (; at < text.length; at++) {
      if (state === 'quoted') {
        at = text.indexOf('"', at);
        if (at < 0) {
          at = text.length;
          break;
        }
        state = 'closed';
        continue;
      }
      const code = text.charCodeAt(at);
      if (code === LF || code === CR || (code === first && text.startsWith(separator, at))) {
        stop = 'end';
        break;
      }
      if (state === 'plain') {
        if (code !== QUOTE || lenientQuotes) continue;
        stop = 'strayQuote';
        break;
      }
      if (trim && isPadding(code)) {
        if (state === 'closed') state = 'padding';
      } else if (code === QUOTE && state !== 'padding') {
        state = 'quoted';
      } else if (state === 'start') {
        state = 'plain';
      } else {
        stop = 'afterQuote';
        break;
      }
    }

    this.window.index = at;
    this.state = state;
    return stop;
  }

  /** The value of the column that has just ended. */
  value(): string {
    this.window.join();
    const { text } = this.window;
    let { start, index: end } = this.window;
    if (this.dialect.trim) {
      while (start < end && isPadding(text.charCodeAt(start))) start++;
      while (start < end && isPadding(text.charCodeAt(end - 1))) end--;
    }
    return this.isQuoted ? unescapeQuotes(text.slice(start + 1, end - 1)) : text.slice(start, end);
  }
}

/** The inside of a quoted column, with each doubled quote made single. */
export function unescapeQuotes(text: string): string {
  return text.includes('"') ? text.split('""').join('"') : text;
}

function isPadding(code: number): boolean {
  return code === SPACE || code === TAB;
}

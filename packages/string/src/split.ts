import { Option } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import { find, finder, isPlain } from './find.js';

class Split extends Iter<string> {
  /** Where the next part starts: beyond the text once the last part is out. */
  private start = 0;
  private readonly nextSeparator: () => number;

  constructor(
    private readonly text: string,
    private readonly separator: string,
  ) {
    super();
    this.nextSeparator = finder(text, separator);
  }

  next(): Option<string> {
    const { text, start } = this;
    if (start > text.length) return Option.None;
    const end = this.nextSeparator();
    if (end < 0) {
      this.close();
      return Option.Some(text.slice(start));
    }
    this.start = end + this.separator.length;
    return Option.Some(text.slice(start, end));
  }

  override close(): void {
    this.start = this.text.length + 1;
  }
}

/**
 * The parts of `text` between the occurrences of `separator`, found as they are asked for.
 *
 * There is always at least one part. An empty separator occurs nowhere, so it gives the whole text.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.split('a;;b;', ';').toArray(); // => ['a', '', 'b', '']
 * str.split('ab', '').toArray(); // => ['ab']
 * ```
 */
export function split(text: string, separator: string): Iter<string> {
  return new Split(text, separator);
}

/**
 * What comes before and after the first `separator`, or `None` if it is absent or empty.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.splitOnce('q=a=b', '='); // => Some(["q", "a=b"])
 * ```
 */
export function splitOnce(
  text: string,
  separator: string,
): Option<[before: string, after: string]> {
  const index = find(text, separator);
  if (index < 0) return Option.None;
  return Option.Some([text.slice(0, index), text.slice(index + separator.length)]);
}

/**
 * `text` with every occurrence of `pattern` replaced. An empty pattern replaces nothing.
 *
 * Both are plain text: `$` has no meaning, as it has in the native `replaceAll`.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.replace('5 USD, 7 USD', ' USD', '$$'); // => '5$$, 7$$'
 * ```
 */
export function replace(text: string, pattern: string, replacement: string): string {
  if (isPlain(pattern)) return text.replaceAll(pattern, replacement.replaceAll('$', '$$$$'));
  return split(text, pattern).toArray().join(replacement);
}

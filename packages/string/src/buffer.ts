/**
 * Collects pieces of text into one string.
 *
 * @example
 * ```ts
 * import { StringBuffer } from '@inko-ts/string';
 *
 * const buffer = StringBuffer.fromArray(['one', ', ']);
 * buffer.push('two');
 * buffer.intoString(); // => 'one, two'
 * ```
 */
export class StringBuffer {
  // Engines join strings lazily, so `+=` copies nothing until the text is read.
  private constructor(private text: string) {}

  /** An empty buffer. */
  static new(): StringBuffer {
    return new StringBuffer('');
  }

  /** A buffer that starts with `strings`, in order. */
  static fromArray(strings: readonly string[]): StringBuffer {
    return new StringBuffer(strings.join(''));
  }

  /** Adds `text` at the end. */
  push(text: string): void {
    this.text += text;
  }

  /** Removes all the text. */
  clear(): void {
    this.text = '';
  }

  /** Whether the text so far is empty. */
  isEmpty(): boolean {
    return this.text === '';
  }

  /** The text so far. The buffer keeps it, and can still be used. */
  intoString(): string {
    return this.text;
  }

  /** The same as `intoString`. */
  toString(): string {
    return this.text;
  }
}

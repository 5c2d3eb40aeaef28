import { Buffer } from 'node:buffer';
import { detectBom, mayStartBom } from '@inko-ts/bytes/internal';

/** The most characters in a line, a certificate or a key. */
export const LARGEST_TEXT = 1024 * 1024;

/** Splits bytes, which may arrive in any pieces, into lines that end in LF, CRLF or CR. */
export class Lines {
  /** Whether all of the input has arrived. */
  hasEnded = false;
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private head = new Uint8Array(0);
  private ready: string[] = [];
  private partial = '';
  private isAfterReturn = false;

  /** Adds bytes once `next` has run out of lines. None at all are the end of the input. */
  feed(bytes: Uint8Array): void {
    this.hasEnded = bytes.length === 0;
    let text = this.decode(bytes);
    if (text !== '') {
      if (this.isAfterReturn && text[0] === '\n') text = text.slice(1);
      this.isAfterReturn = text.endsWith('\r');
    }
    const lines = text.split(/\r\n?|\n/);
    lines[0] = this.partial + lines[0];
    this.partial = lines.pop() as string;
    // A line that is too long is passed on unfinished, to be refused.
    if (this.hasEnded ? this.partial !== '' : this.partial.length > LARGEST_TEXT) {
      lines.push(this.partial);
    }
    this.ready = lines.reverse();
  }

  /** The next line, if all of it has arrived. */
  next(): string | undefined {
    return this.ready.pop();
  }

  /** Text between sections may be in any code page, so bytes that aren't UTF-8 are no error here. */
  private decode(bytes: Uint8Array): string {
    const options = { stream: !this.hasEnded };
    if (this.decoder) return this.decoder.decode(bytes, options);
    this.head = Buffer.concat([this.head, bytes]);
    if (!this.hasEnded && mayStartBom(this.head)) return '';
    const encoding = detectBom(this.head)?.encoding;
    this.decoder = new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8');
    return this.decoder.decode(this.head, options);
  }
}

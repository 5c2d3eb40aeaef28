import { chars } from '@inko-ts/string';

/** One defined option. A name that it doesn't have is empty. */
export interface Definition {
  readonly kind: 'flag' | 'single' | 'multiple';
  readonly short: string;
  readonly long: string;
  readonly hint: string;
  readonly description: string;
}

const CR = 0x0d;
const ASCII_END = 0x80;

/** The grapheme cluster that starts at `index`, which must be within `text`. */
export function charAt(text: string, index: number): string {
  const next = index + 1;
  if (next === text.length) return text[index];
  // An ASCII character stands alone before another one, except in CRLF.
  const code = text.charCodeAt(index);
  if ((code | text.charCodeAt(next)) < ASCII_END && code !== CR) return text[index];
  return chars(text.slice(index)).next().get();
}

/** Whether `name`, which must not be empty, is one grapheme cluster. */
export function isShort(name: string): boolean {
  return charAt(name, 0).length === name.length;
}

/** A name as it is typed: `-v` or `--verbose`. */
export function spell(name: string): string {
  return isShort(name) ? `-${name}` : `--${name}`;
}

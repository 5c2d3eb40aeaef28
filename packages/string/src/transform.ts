import { panic } from '@inko-ts/core';
import { checkInteger, escapeString } from '@inko-ts/core/internal';

/** `text` itself. */
export function toString(text: string): string {
  return text;
}

/** `text` in upper case, by Unicode's rules and in no particular language: `ß` becomes `SS`. */
export function toUpper(text: string): string {
  return text.toUpperCase();
}

/** `text` in lower case, by Unicode's rules and in no particular language. */
export function toLower(text: string): string {
  return text.toLowerCase();
}

/**
 * The text of each value, with `separator` between them.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.join(new Set([1, 2, 3]), ' < '); // => '1 < 2 < 3'
 * str.join(str.chars('abc'), '-'); // => 'a-b-c'
 * ```
 */
export function join(values: Iterable<{ toString(): string }>, separator: string): string {
  const parts: string[] = [];
  for (const value of values) parts.push(String(value));
  return parts.join(separator);
}

/**
 * `text` written `times` times. As in Inko, a negative count gives `''`.
 *
 * Panics if `times` isn't an integer, or the result is longer than a string can be.
 */
export function repeat(text: string, times: number): string {
  checkInteger(times, 'the count');
  try {
    return text.repeat(Math.max(times, 0));
  } catch (cause) {
    return panic(`${times} copies of the text are longer than a string can be`, { cause });
  }
}

/**
 * `text` with a backslash escape for each `"`, `\`, backspace, tab, newline, form feed and
 * carriage return. Other control characters stay as they are, so the result isn't always JSON.
 */
export function escaped(text: string): string {
  return escapeString(text);
}

function isSpaceAt(text: string, unit: number): boolean {
  const code = text.charCodeAt(unit);
  return code === 0x20 || code === 0x09 || code === 0x0a || code === 0x0d;
}

/** `text` without the spaces, tabs, newlines and carriage returns at its start. */
export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isSpaceAt(text, start)) start++;
  return text.slice(start);
}

/** `text` without the spaces, tabs, newlines and carriage returns at its end. */
export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpaceAt(text, end - 1)) end--;
  return text.slice(0, end);
}

/**
 * `text` without the spaces, tabs, newlines and carriage returns at either end.
 *
 * Unlike the native `trim`, it keeps form feeds, no-break spaces and all other white space.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.trim('\t a b\r\n'); // => 'a b'
 * str.trim(' a\f ').length; // => 2
 * ```
 */
export function trim(text: string): string {
  return trimEnd(trimStart(text));
}

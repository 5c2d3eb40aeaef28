import { fmt, panic } from '@inko-ts/core';
import { EnumCase, enumName } from '@inko-ts/core/internal';

const CHARACTERS = { Comma: ',', Semicolon: ';', Tab: '\t' } as const;

/** One case of {@link Separator}. */
export class SeparatorCase<Tag extends 'Comma' | 'Semicolon' | 'Tab'> extends EnumCase<Tag> {
  /** The name of the enum. */
  get name(): 'Separator' {
    return 'Separator';
  }

  /** The character that stands between columns. */
  override toString(): string {
    return CHARACTERS[this.tag];
  }

  /** The code of that character. */
  toInt(): number {
    return this.toString().charCodeAt(0);
  }
}

/** A common column separator. Whatever takes one also takes any single character as a string. */
export type Separator = SeparatorCase<'Comma'> | SeparatorCase<'Semicolon'> | SeparatorCase<'Tab'>;

/**
 * The cases of `Separator`.
 *
 * @example
 * ```ts
 * import { Separator } from '@inko-ts/csv';
 *
 * Separator.Semicolon.toString(); // => ';'
 * ```
 */
export const Separator = {
  /** A comma, as in RFC 4180. */
  Comma: /* @__PURE__ */ new SeparatorCase('Comma'),
  /** A semicolon, which spreadsheets use where the comma is the decimal sign. */
  Semicolon: /* @__PURE__ */ new SeparatorCase('Semicolon'),
  /** A tab. */
  Tab: /* @__PURE__ */ new SeparatorCase('Tab'),
} as const;

/** Whether `text` is one character that has no other meaning in a CSV file. */
export function canSeparate(text: string): boolean {
  return /^[^"\r\n\uFEFF\p{Surrogate}]$/u.test(text);
}

/** The character of a separator. Panics if it can't be one. */
export function characterOf(separator: Separator | string): string {
  const text = enumName(separator) === 'Separator' ? separator.toString() : separator;
  if (typeof text === 'string' && canSeparate(text)) return text;
  return panic(
    `the separator (${fmt(separator)}) must be one character other than a quote or a line break`,
  );
}

/** The `Separator` for a character, or the character itself if there is none. */
export function separatorOf(character: string): Separator | string {
  return Object.values(Separator).find((it) => it.toString() === character) ?? character;
}

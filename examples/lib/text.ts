// Text from a file is never trusted to be fit for a terminal.

/** Controls, line separators, and the characters that reorder the text around them. */
const UNPRINTABLE = /[\p{Control}\p{Bidi_Control}\u2028\u2029]/gu;
const MAX_QUOTED = 60;

/** `text` on one line, with a JSON escape for each character that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A value as a message shows it: in quotes, and cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

/** The first few of `names`, quoted. */
export function quoteSome(names: readonly string[], limit = 12): string {
  const more = names.length > limit ? ` and ${names.length - limit} more` : '';
  return names.slice(0, limit).map(quote).join(', ') + more;
}

/** A number and its noun: `1 row`, `2 rows`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

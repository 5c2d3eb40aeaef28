const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** The character `=`. */
export const PADDING = 0x3d;

/** An alphabet as lookup tables. */
export interface Alphabet {
  /** The two characters for each 12 bits, the first in the high byte. */
  readonly pairs: Uint16Array;
  /** The 6 bits for each character, or -1 if it isn't in the alphabet. */
  readonly values: Int8Array;
}

let standard: Alphabet | undefined;
let url: Alphabet | undefined;

/** The alphabet of section 4 of RFC 4648, or the URL-safe one of section 5, built on first use. */
export function alphabet(urlSafe: boolean): Alphabet {
  if (urlSafe) {
    url ??= build(`${LETTERS_AND_DIGITS}-_`);
    return url;
  }
  standard ??= build(`${LETTERS_AND_DIGITS}+/`);
  return standard;
}

function build(characters: string): Alphabet {
  const pairs = new Uint16Array(64 * 64).map(
    (_, bits) => (characters.charCodeAt(bits >> 6) << 8) | characters.charCodeAt(bits & 63),
  );
  const values = new Int8Array(256).map((_, code) => characters.indexOf(String.fromCharCode(code)));
  return { pairs, values };
}

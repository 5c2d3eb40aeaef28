// Which ASCII characters may stand unescaped where. Each set is a bit in one table, so scanning
// costs a load and a mask for each character.

/** A scheme. */
export const SCHEME = 1 << 0;
/** What means the same escaped or not (RFC 3986, section 2.3). */
export const UNRESERVED = 1 << 1;
/** The usual host name, which needs no decoding and no change of case. */
export const PLAIN_HOST = 1 << 2;
/** A host name, a user name or a password. */
export const NAME = 1 << 3;
/** A user name with its password. */
export const USER_INFO = 1 << 4;
/** One segment of a path. */
export const SEGMENT = 1 << 5;
/** A path. */
export const PATH = 1 << 6;
/** A key or a value in a query. It lacks `+`, which forms read as a space. */
export const PAIR = 1 << 7;
/** A query. Unlike the RFC, and like Inko and browsers, it has the square brackets. */
export const QUERY = 1 << 8;
/** A fragment as it is read, in which a second `#` is tolerated. */
export const FRAGMENT = 1 << 9;

const PERCENT = 0x25;
const DELETE = 0x7f;
const SURROGATE_MASK = 0xfc00;
const HIGH_SURROGATE = 0xd800;
const LOW_SURROGATE = 0xdc00;

const SETS = /* @__PURE__ */ buildSets();

// Paths and queries are long enough to repay a call of the regular expression engine, whose loop is
// about twice as fast as one over `charCodeAt`.
const PATH_RUN = /* @__PURE__ */ runOf(PATH);
const QUERY_RUN = /* @__PURE__ */ runOf(QUERY);

/** Matches as many characters of `set` as there are at `lastIndex`. */
function runOf(set: number): RegExp {
  const codes = [...SETS.keys()].filter((code) => isIn(code, set));
  return new RegExp(`[${codes.map((code) => `\\x${code.toString(16)}`).join('')}]*`, 'y');
}

function skipRun(run: RegExp, text: string, start: number): number {
  run.lastIndex = start;
  return run.test(text) ? run.lastIndex : start;
}

function buildSets(): Uint16Array {
  const lower = 'abcdefghijklmnopqrstuvwxyz0123456789';
  const unreserved = `${lower}${lower.toUpperCase()}-._~`;
  const name = `${unreserved}!$&'()*+,;=`;
  const members: [set: number, characters: string][] = [
    [SCHEME, `${lower}${lower.toUpperCase()}+-.`],
    [UNRESERVED, unreserved],
    [PLAIN_HOST, `${lower}-._`],
    [NAME, name],
    [USER_INFO, `${name}:`],
    [SEGMENT, `${name}:@`],
    [PATH, `${name}:@/`],
    [PAIR, `${unreserved}!$'()*,;:@/?[]`],
    [QUERY, `${name}:@/?[]`],
    [FRAGMENT, `${name}:@/?[]#`],
  ];
  const sets = new Uint16Array(DELETE + 1);
  for (const [set, characters] of members) {
    for (const character of characters) sets[character.charCodeAt(0)] |= set;
  }
  return sets;
}

/** Whether the character `code` is in `set`. */
export function isIn(code: number, set: number): boolean {
  return code <= DELETE && (SETS[code] & set) !== 0;
}

/** The value of a hexadecimal digit, or -1 for any other code. */
export function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}

/** The index of the first character from `start` that is not in `set`. */
export function scanAscii(text: string, start: number, set: number): number {
  const sets = SETS;
  const end = text.length;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code > DELETE || (sets[code] & set) === 0) return i;
  }
  return end;
}

/** Like `scanAscii`, but it also passes whole escapes and all of Unicode beyond ASCII. */
export function scan(text: string, start: number, set: number): number {
  let i: number;
  if (set === PATH) i = skipRun(PATH_RUN, text, start);
  else if (set === QUERY) i = skipRun(QUERY_RUN, text, start);
  else i = scanAscii(text, start, set);
  while (i < text.length) {
    const size = wideSize(text, i);
    if (size === 0) break;
    i = scanAscii(text, i + size, set);
  }
  return i;
}

/** The length of the escape or the non-ASCII character at `index`, or 0 if neither is there. */
function wideSize(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code === PERCENT) {
    const digits = hexDigit(text.charCodeAt(index + 1)) | hexDigit(text.charCodeAt(index + 2));
    return digits < 0 ? 0 : 3;
  }
  if (code <= DELETE || (code & SURROGATE_MASK) === LOW_SURROGATE) return 0;
  if ((code & SURROGATE_MASK) !== HIGH_SURROGATE) return 1;
  return (text.charCodeAt(index + 1) & SURROGATE_MASK) === LOW_SURROGATE ? 2 : 0;
}

/** Whether the whole of `text` is valid where `set` applies. */
export function isValid(text: string, set: number): boolean {
  return scan(text, 0, set) === text.length;
}

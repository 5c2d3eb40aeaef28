import { ErrorKind, type Fault, quoteName } from './error.js';

/** How many names a message lists. */
const MAX_LISTED = 12;

/** The names of a table's columns, which turn its rows into records. */
export class Header {
  readonly names: readonly string[];
  /**
   * A record with every name, to copy when `{}` won't do: for a short row, and for a name such as
   * `__proto__`, which is harmless to set only on an object that has it as its own.
   */
  private readonly blank: Record<string, string>;
  private readonly hasInheritedName: boolean;
  /** The names, then those made up for the extra columns of wider rows. */
  private readonly keys: string[];
  private readonly taken: Set<string>;

  /** A name that is repeated gets its position added. */
  constructor(names: readonly string[]) {
    this.taken = new Set(names);
    const seen = new Set<string>();
    this.keys = names.map((name, index) => {
      const isRepeated = seen.has(name);
      seen.add(name);
      return isRepeated ? this.makeUp(name, index) : name;
    });
    this.names = Object.freeze([...this.keys]);
    this.blank = Object.fromEntries(this.keys.map((name) => [name, '']));
    this.hasInheritedName = names.some((name) => name in Object.prototype);
  }

  /** The record for a row of any width. */
  recordOf(row: readonly string[]): Record<string, string> {
    const { keys } = this;
    while (keys.length < row.length) keys.push(this.makeUp('', keys.length));
    const isPlain = !this.hasInheritedName && row.length >= this.names.length;
    const record = isPlain ? {} : { ...this.blank };
    for (let index = 0; index < row.length; index++) record[keys[index]] = row[index];
    return record;
  }

  private makeUp(name: string, index: number): string {
    let key = `${name}_${index + 1}`;
    while (this.taken.has(key)) key += `_${index + 1}`;
    this.taken.add(key);
    return key;
  }
}

/** The first name that comes twice. */
export function repeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** The fault of a header that repeats a name. `line` is the last line that the header is on. */
export function duplicateFault(names: readonly string[], line: number): Fault<never> | undefined {
  const name = repeatedName(names);
  if (name === undefined) return undefined;
  const first = names.indexOf(name);
  const columns = `columns ${first + 1} and ${names.indexOf(name, first + 1) + 1}`;
  // A spreadsheet pads a title with empty columns.
  const title = name === '' ? `, or, if this line is a title, skipLines: ${line}` : '';
  return {
    kind: ErrorKind.DuplicateHeader(name),
    advice: `${columns} share it; set renameDuplicates: true to keep both${title}`,
  };
}

/** The fault of a header that lacks some of the required names. */
export function missingFault(
  names: readonly string[],
  required: readonly string[],
  line: number,
): Fault<never> | undefined {
  const present = new Set(names);
  const missing = required.filter((name) => !present.has(name));
  if (missing.length === 0) return undefined;

  const lacks = `the header lacks ${list(missing)}, which the columns option requires`;
  const kind = ErrorKind.MissingColumn;
  if (names.length === 0) return { kind, advice: `${lacks}, because the input has no rows` };

  let remedy = '';
  const hasMissing = (tidy: (name: string) => string) =>
    names.some((name) => missing.some((wanted) => tidy(wanted) === tidy(name)));
  if (hasMissing((name) => name.trim())) {
    remedy = '; set trim: true to drop the spaces around names';
  } else if (hasMissing((name) => name.trim().toLowerCase().normalize())) {
    remedy = '; names must match in case and accents too; mapHeader can change them';
  } else if (missing.length === required.length) {
    remedy = `; if this line is a title, set skipLines: ${line}, and if it is not split right, separator`;
  }
  return { kind, advice: `${lacks}; it has ${list(names)}${remedy}` };
}

function list(names: readonly string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return names.slice(0, MAX_LISTED).map(quoteName).join(', ') + more;
}

import { EnumCase } from '@inko-ts/core/internal';
import { Path } from '@inko-ts/fs';
import type { Test } from './test.js';

/** One case of {@link Filter}. */
export class FilterCase<Tag extends string, Value = undefined> extends EnumCase<Tag, Value> {
  /** Always `'Filter'`. */
  get name(): 'Filter' {
    return 'Filter';
  }
}

/** Which tests to run. */
export type Filter =
  FilterCase<'Pattern', string> | FilterCase<'Location', Path> | FilterCase<'None'>;

/** The cases of {@link Filter}. */
export const Filter = {
  /** The tests whose name contains `text`. */
  Pattern(text: string): FilterCase<'Pattern', string> {
    return new FilterCase('Pattern', text);
  },

  /** The tests defined in a file, or anywhere below a directory. */
  Location(path: Path | string): FilterCase<'Location', Path> {
    return new FilterCase('Location', Path.new(path));
  },

  /** Every test. */
  None: /* @__PURE__ */ new FilterCase('None'),

  /**
   * `None` for empty text, a `Location` for a path that exists, and a `Pattern` for anything else.
   *
   * @example
   * ```ts
   * import { Filter } from '@inko-ts/test';
   *
   * Filter.fromString('kittens'); // => Pattern("kittens")
   * Filter.fromString('.').tag; // => 'Location'
   * ```
   */
  fromString(text: string): Filter {
    if (text === '') return Filter.None;
    const path = Path.new(text).expand();
    return path.isOk() ? Filter.Location(path.value) : Filter.Pattern(text);
  },
};

/** A function that tells whether `filter` lets a test run. */
export function selector(filter: Filter): (test: Test) => boolean {
  if (filter.tag === 'None') return () => true;
  if (filter.tag === 'Pattern') return ({ name }) => name.includes(filter.value);
  const location = filter.value.expand().or(filter.value);
  return ({ path }) => path.stripPrefix(location).isSome();
}

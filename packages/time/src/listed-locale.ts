import { type Bytes, checkBounds, fmt, Option, panic } from '@inko-ts/core';
import { checkSize, viewOf } from '@inko-ts/core/internal';
import type { Locale, LocaleNames } from './locale.js';

/** A locale that is four lists of names. */
export class ListedLocale implements Locale {
  /**
   * `DateTime.parse` matches these against its text, which saves encoding either.
   * @internal
   */
  readonly nameLists: Required<LocaleNames>;

  /** @internal */
  constructor(lists: Required<LocaleNames>) {
    this.nameLists = lists;
  }

  /**
   * A checked and complete copy of a user's lists.
   * @internal
   */
  static check(names: LocaleNames): Required<LocaleNames> {
    const { fullMonths, fullDaysOfWeek } = names;
    return {
      fullMonths: checkList(fullMonths, 12, 'fullMonths'),
      shortMonths: checkList(names.shortMonths ?? fullMonths, 12, 'shortMonths'),
      fullDaysOfWeek: checkList(fullDaysOfWeek, 7, 'fullDaysOfWeek'),
      shortDaysOfWeek: checkList(names.shortDaysOfWeek ?? fullDaysOfWeek, 7, 'shortDaysOfWeek'),
    };
  }

  /** Reads the short name of a month at the byte offset `start`. */
  parseShortMonth(input: Bytes, start: number): Option<[index: number, size: number]> {
    return findName(this.nameLists.shortMonths, input, start);
  }

  /** Reads the full name of a month at the byte offset `start`. */
  parseFullMonth(input: Bytes, start: number): Option<[index: number, size: number]> {
    return findName(this.nameLists.fullMonths, input, start);
  }

  /** Reads the short name of a day of the week at the byte offset `start`. */
  parseShortDayOfWeek(input: Bytes, start: number): Option<[index: number, size: number]> {
    return findName(this.nameLists.shortDaysOfWeek, input, start);
  }

  /** Reads the full name of a day of the week at the byte offset `start`. */
  parseFullDayOfWeek(input: Bytes, start: number): Option<[index: number, size: number]> {
    return findName(this.nameLists.fullDaysOfWeek, input, start);
  }

  /** The short name of a month, from 0 for January. */
  shortMonth(index: number): string {
    return nameAt(this.nameLists.shortMonths, index);
  }

  /** The full name of a month, from 0 for January. */
  fullMonth(index: number): string {
    return nameAt(this.nameLists.fullMonths, index);
  }

  /** The short name of a day of the week, from 0 for Monday. */
  shortDayOfWeek(index: number): string {
    return nameAt(this.nameLists.shortDaysOfWeek, index);
  }

  /** The full name of a day of the week, from 0 for Monday. */
  fullDayOfWeek(index: number): string {
    return nameAt(this.nameLists.fullDaysOfWeek, index);
  }
}

function checkList(names: readonly string[], size: number, what: string): string[] {
  if (names?.length === size && new Set(names).size === size && names.every(Boolean)) {
    return [...names];
  }
  return panic(`${what} (${fmt(names)}) must be ${size} different names that aren't empty`);
}

function nameAt(names: readonly string[], index: number): string {
  if (names[index] === undefined) checkBounds(index, names.length).orPanic();
  return names[index];
}

function findName(names: readonly string[], input: Bytes, start: number): Option<[number, number]> {
  checkSize(start, 'the start');
  const bytes = viewOf(input);
  let longest: [index: number, size: number] | undefined;
  names.map(viewOf).forEach((name, index) => {
    if (name.length > (longest?.[1] ?? 0) && name.every((byte, i) => bytes[start + i] === byte)) {
      longest = [index, name.length];
    }
  });
  return Option.from(longest);
}

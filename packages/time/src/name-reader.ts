import { textOf, viewOf } from '@inko-ts/core/internal';
import type { ListedLocale } from './listed-locale.js';
import type { Locale, LocaleNames } from './locale.js';
import type { Scanner } from './scanner.js';

/** Reads the names of a locale from a scanner. Each method gives the name's index, or fails it. */
export class NameReader {
  private readonly lists: Required<LocaleNames> | undefined;
  // A user's own `parse` methods count in bytes. These follow the scanner, so that the text is
  // encoded once and not for every name.
  private bytes: Uint8Array | undefined = undefined;
  private position = 0;
  private offset = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly locale: Locale,
  ) {
    this.lists = (locale as Partial<ListedLocale>).nameLists;
  }

  month(full: boolean): number {
    if (this.lists) return this.match(full ? this.lists.fullMonths : this.lists.shortMonths);
    return this.ask(full ? 'parseFullMonth' : 'parseShortMonth');
  }

  dayOfWeek(full: boolean): number {
    const { lists } = this;
    if (lists) return this.match(full ? lists.fullDaysOfWeek : lists.shortDaysOfWeek);
    return this.ask(full ? 'parseFullDayOfWeek' : 'parseShortDayOfWeek');
  }

  private match(names: readonly string[]): number {
    const { scanner } = this;
    const first = scanner.peek();
    let found = -1;
    let size = 0;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      if (name.charCodeAt(0) !== first || name.length <= size) continue;
      if (scanner.text.startsWith(name, scanner.position)) {
        found = index;
        size = name.length;
      }
    }
    if (found < 0) scanner.failed = true;
    scanner.position += size;
    return found;
  }

  private ask(method: keyof Locale & `parse${string}`): number {
    const { scanner } = this;
    this.bytes ??= viewOf(scanner.text);
    const start = this.offset + viewOf(scanner.text.slice(this.position, scanner.position)).length;
    const found = this.locale[method](this.bytes, start);
    if (found.isNone()) {
      scanner.failed = true;
      return -1;
    }
    const [index, size] = found.value;
    this.offset = start + size;
    scanner.position += textOf(this.bytes.subarray(start, this.offset)).length;
    this.position = scanner.position;
    return index;
  }
}

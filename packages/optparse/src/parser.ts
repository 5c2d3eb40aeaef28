import { Result } from '@inko-ts/core';
import { addContext } from '@inko-ts/core/internal';
import { charAt } from './definition.js';
import { OptparseError } from './error.js';
import { type Match, Matches } from './matches.js';
import { suggest } from './suggest.js';
import type { Table } from './table.js';

const HYPHEN = 0x2d;
const EQUALS = 0x3d;
const ASCII_END = 0x80;
const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Whether `arg` is an option or `--`. A lone `-` is a value. */
function isDashed(arg: string): boolean {
  return arg.length > 1 && arg.charCodeAt(0) === HYPHEN;
}

/** Reads one command line. Its steps return an error, or nothing if all is well. */
export class Parser {
  private position = 0;
  private readonly remaining: string[] = [];
  private readonly matches: Match[] = [];
  /** The matches again, each at the position of its definition. */
  private readonly byDefinition: (Match | undefined)[];

  constructor(
    private readonly table: Table,
    private readonly args: readonly string[],
    private readonly groupShortFlags: boolean,
  ) {
    this.byDefinition = new Array(table.definitions.length);
  }

  parse(stopAtFirstNonOption: boolean): Result<Matches, OptparseError> {
    const { args, remaining } = this;
    while (this.position < args.length) {
      const arg = args[this.position++];
      let error: OptparseError | undefined;
      if (!isDashed(arg)) remaining.push(arg);
      else if (arg.charCodeAt(1) !== HYPHEN) error = this.readShort(arg);
      else if (arg.length > 2) error = this.readLong(arg);
      else break;
      if (error) return Result.Error(error);
      if (stopAtFirstNonOption && remaining.length > 0) break;
    }
    for (let index = this.position; index < args.length; index++) remaining.push(args[index]);
    return Result.Ok(new Matches(remaining, this.matches));
  }

  private readLong(arg: string): OptparseError | undefined {
    const equals = arg.indexOf('=', 2);
    const name = equals < 0 ? arg.slice(2) : arg.slice(2, equals);
    const index = this.table.indexOf(name);
    if (index < 0) return this.unknown(name, name);
    if (equals < 0) return this.record(index, name, undefined);
    if (this.isFlag(index)) return OptparseError.UnexpectedValue(name);
    return this.record(index, name, arg.slice(equals + 1));
  }

  private readShort(arg: string): OptparseError | undefined {
    let end = 1;
    do {
      const name = this.shortName(arg, end);
      const index = this.table.indexOf(name);
      if (index < 0) return this.unknown(name, arg.slice(1).split('=', 1)[0]);
      end += name.length;
      if (end === arg.length) return this.record(index, name, undefined);
      if (!this.isFlag(index)) return this.record(index, name, arg.slice(end));
      const error = this.record(index, name, undefined);
      if (error) return error;
      if (this.groupShortFlags && arg.charCodeAt(end) === EQUALS) {
        return OptparseError.UnexpectedValue(name);
      }
    } while (this.groupShortFlags);
    // Inko reads `-vq` as `-v q`.
    this.remaining.push(arg.slice(end));
    return undefined;
  }

  private shortName(arg: string, start: number): string {
    const char = charAt(arg, start);
    if (char.length === 1 || this.table.indexOf(char) >= 0) return char;
    // A value that starts with a combining mark forms one character with the name before it.
    const alone = arg.charCodeAt(start) < ASCII_END && this.table.indexOf(arg[start]) >= 0;
    return alone ? arg[start] : char;
  }

  private isFlag(index: number): boolean {
    return this.table.definitions[index].kind === 'flag';
  }

  /** Notes one use of an option. If it needs a value and has none attached, it takes the next. */
  private record(
    index: number,
    name: string,
    attached: string | undefined,
  ): OptparseError | undefined {
    const { kind, short, long } = this.table.definitions[index];
    const earlier = this.byDefinition[index];
    if (earlier && kind !== 'multiple') return OptparseError.DuplicateOption(name);
    let values: string[] = [];
    if (kind !== 'flag') {
      const value = attached ?? this.takeValue();
      if (value === undefined) return OptparseError.MissingValue(name);
      if (earlier) {
        earlier.values.push(value);
        return undefined;
      }
      values = [value];
    }
    const match = { short, long, values };
    this.byDefinition[index] = match;
    this.matches.push(match);
    return undefined;
  }

  private takeValue(): string | undefined {
    if (this.position === this.args.length) return undefined;
    const arg = this.args[this.position++];
    const isValue = !isDashed(arg) || (NEGATIVE_NUMBER.test(arg) && this.table.indexOf(arg[1]) < 0);
    return isValue ? arg : undefined;
  }

  /** The error for `name`. `word` is all that follows the dashes, for those who type `-force`. */
  private unknown(name: string, word: string): OptparseError {
    const { definitions } = this.table;
    const suggestion = suggest(definitions, word) ?? suggest(definitions, name);
    return addContext(OptparseError.InvalidOption(name), { suggestion });
  }
}

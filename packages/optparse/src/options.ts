import type { Result } from '@inko-ts/core';
import type { OptparseError } from './error.js';
import { DEFAULT_USAGE, heading, optionList } from './layout.js';
import type { Matches } from './matches.js';
import { Parser } from './parser.js';
import { Table } from './table.js';

/**
 * The options of a program: it parses command lines and writes the help text.
 *
 * @example
 * ```ts
 * import { Options } from '@inko-ts/optparse';
 *
 * const options = Options.new('ship');
 * options.flag('n', 'dry-run', 'Only say what would be sent');
 * options.single('z', 'zip', 'CODE', 'Where to send it');
 *
 * const matches = options.parse(['-n', '--zip', '00501', 'box.txt']).get();
 * matches.contains('dry-run'); // => true
 * matches.value('zip'); // => Some("00501")
 * matches.remaining; // => ['box.txt']
 * ```
 */
export class Options {
  /** The name of the program, or `''` if it has none. */
  readonly name: string;
  /** What the help text starts with. The default is `'Usage: '`. */
  usageLabel = 'Usage: ';
  /** What follows the program's name in the help text. The default is `'[OPTIONS]'`. */
  usage: string = DEFAULT_USAGE;
  /** The paragraph below the usage line. The default is none. */
  description = '';
  /** The line above the list of options. The default is `'Options:'`. */
  optionsTitle = 'Options:';
  /**
   * Whether the first argument that is no option ends the parsing, as a subcommand needs. It and
   * all that follow go into `remaining` unchanged. The default is `false`.
   */
  stopAtFirstNonOption = false;
  /**
   * Whether `-vq` means `-v -q`, and `-vofile` means `-v -o file`. The default is `false`, with
   * which `-vq` means `-v q`, as in Inko.
   */
  groupShortFlags = false;
  /** @internal */
  readonly table = new Table();

  private constructor(name: string) {
    this.name = name;
  }

  /** No options yet, for the program `name`. Without a name, `toString` gives only the list. */
  static new(name = ''): Options {
    return new Options(name);
  }

  /**
   * Defines an option that takes no value and may be given once.
   *
   * The names have no dashes, and one of them may be `''`. `short` is one character (a grapheme
   * cluster) and `long` is two or more.
   *
   * Panics if both names are empty, or if one has the wrong length or is taken.
   */
  flag(short: string, long: string, description: string): this {
    this.table.add({ kind: 'flag', short, long, hint: '', description });
    return this;
  }

  /**
   * Defines an option that takes a value and may be given once.
   *
   * `hint` stands for the value in the help text, as in `--output=PATH`. The names and panics are
   * those of {@link Options.flag}.
   */
  single(short: string, long: string, hint: string, description: string): this {
    this.table.add({ kind: 'single', short, long, hint, description });
    return this;
  }

  /** Defines an option like {@link Options.single} that may be given any number of times. */
  multiple(short: string, long: string, hint: string, description: string): this {
    this.table.add({ kind: 'multiple', short, long, hint, description });
    return this;
  }

  /**
   * Parses a command line without the program's name, such as `process.argv.slice(2)`.
   *
   * A value is attached (`--name=value`, `-nvalue`) or is the next argument. That argument can't
   * start with a dash, unless it is `-` or a negative number whose first digit isn't an option.
   * Every argument after `--` goes into `remaining`.
   *
   * The first mistake in the command line gives an {@link OptparseError}.
   */
  parse(args: readonly string[]): Result<Matches, OptparseError> {
    return new Parser(this.table, args, this.groupShortFlags).parse(this.stopAtFirstNonOption);
  }

  /**
   * The help text, which ends in a newline.
   *
   * If the program has no name it is only the list of options, with no final newline.
   *
   * @example
   * ```ts
   * import { Options } from '@inko-ts/optparse';
   *
   * const options = Options.new('ship').flag('q', 'quiet', 'Say less');
   * options.toString(); // => 'Usage: ship [OPTIONS]\n\nOptions:\n\n  -q, --quiet    Say less\n'
   * ```
   */
  toString(): string {
    const list = optionList(this.table.definitions);
    if (this.name === '') return list;
    const top = heading(`${this.usageLabel}${this.name} ${this.usage}`, this.description);
    return `${top}\n${this.optionsTitle}\n\n${list === '' ? '' : `${list}\n`}`;
  }
}

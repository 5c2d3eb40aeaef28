import { DEFAULT_USAGE, heading, INDENT, optionList } from './layout.js';
import type { Options } from './options.js';

/**
 * Builds a help text that has more sections than the list of options.
 *
 * @example
 * ```ts
 * import { Help, Options } from '@inko-ts/optparse';
 *
 * const options = Options.new().flag('q', 'quiet', 'Say less');
 * const help = Help.new('ship')
 *   .usage('[OPTIONS] COMMAND')
 *   .section('Commands')
 *   .line('track    Find a parcel')
 *   .section('Options')
 *   .options(options);
 *
 * help.toString().split('\n').at(4); // => '  track    Find a parcel'
 * ```
 */
export class Help {
  private usageText = DEFAULT_USAGE;
  private descriptionText = '';
  private body = '';

  private constructor(private readonly name: string) {}

  /** A help text for the program `name` that has only the usage line. */
  static new(name: string): Help {
    return new Help(name);
  }

  /** Sets what follows the program's name. The default is `'[OPTIONS]'`. */
  usage(text: string): this {
    this.usageText = text;
    return this;
  }

  /** Sets the paragraph below the usage line. */
  description(text: string): this {
    this.descriptionText = text;
    return this;
  }

  /** Starts a section: its title and a colon, between blank lines. */
  section(title: string): this {
    this.body += `\n${title}:\n\n`;
    return this;
  }

  /** Adds an indented line. */
  line(text: string): this {
    this.body += `${INDENT}${text}\n`;
    return this;
  }

  /** Adds the list of the options defined so far, without their own usage line and title. */
  options(options: Options): this {
    this.body += `${optionList(options.table.definitions)}\n`;
    return this;
  }

  /** The help text, which ends in a newline. */
  toString(): string {
    return heading(`Usage: ${this.name} ${this.usageText}`, this.descriptionText) + this.body;
  }
}

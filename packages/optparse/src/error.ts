import { ErrorCase, ErrorValue } from '@inko-ts/core/internal';

const PROBLEMS = {
  InvalidOption: 'is unrecognized',
  DuplicateOption: 'is already specified',
  MissingValue: 'requires an argument',
  UnexpectedValue: "doesn't accept any arguments",
};

/** One case of {@link OptparseError}. Its `value` is the option's name as given, without dashes. */
export class OptparseErrorCase<Tag extends string> extends ErrorCase<Tag, string> {
  /** For an unknown option, the defined one that it most resembles, such as `--verbose`. */
  declare readonly suggestion?: string;

  /** Always `'OptparseError'`. */
  get name(): 'OptparseError' {
    return 'OptparseError';
  }

  /** The error in Inko's words, and the suggestion if there is one. */
  override get message(): string {
    return this.suggestion ? `${this}; did you mean '${this.suggestion}'?` : this.toString();
  }

  /** The error in Inko's words. */
  toString(): string {
    return `the option '${this.value}' ${PROBLEMS[this.tag as keyof typeof PROBLEMS]}`;
  }
}

/** Why a command line can't be parsed. It may gain cases. */
export type OptparseError =
  | OptparseErrorCase<'InvalidOption'>
  | OptparseErrorCase<'DuplicateOption'>
  | OptparseErrorCase<'MissingValue'>
  | OptparseErrorCase<'UnexpectedValue'>;

/**
 * Makes the cases of an {@link OptparseError}, each from an option's name without dashes.
 *
 * @example
 * ```ts
 * import { OptparseError, Options } from '@inko-ts/optparse';
 *
 * const error = Options.new().flag('', 'force', '').parse(['--froce']).err().get();
 * error.equals(OptparseError.InvalidOption('froce')); // => true
 * error.message; // => "the option 'froce' is unrecognized; did you mean '--force'?"
 * ```
 */
export const OptparseError = {
  /** No option has this name. */
  InvalidOption(name: string): OptparseErrorCase<'InvalidOption'> {
    return new OptparseErrorCase('InvalidOption', name);
  },
  /** A flag or a single-valued option is given twice. */
  DuplicateOption(name: string): OptparseErrorCase<'DuplicateOption'> {
    return new OptparseErrorCase('DuplicateOption', name);
  },
  /** No value follows an option that needs one. */
  MissingValue(name: string): OptparseErrorCase<'MissingValue'> {
    return new OptparseErrorCase('MissingValue', name);
  },
  /** A flag is given a value. */
  UnexpectedValue(name: string): OptparseErrorCase<'UnexpectedValue'> {
    return new OptparseErrorCase('UnexpectedValue', name);
  },
};

/** The error for an option whose value isn't of the type that was asked for. */
export class InvalidValue extends ErrorValue {
  private constructor(
    /** The option's name, without dashes. */
    readonly option: string,
    /** The value on the command line. */
    readonly value: string,
    /** What the value had to be, such as `an integer`. */
    readonly expected: string,
  ) {
    super();
  }

  /** The error for `value`, given to `option` where `expected` was required. */
  static new(option: string, value: string, expected: string): InvalidValue {
    return new InvalidValue(option, value, expected);
  }

  /** Always `'InvalidValue'`. */
  get name(): 'InvalidValue' {
    return 'InvalidValue';
  }

  /** The option, what it requires and what it was given. */
  toString(): string {
    return `the option '${this.option}' requires ${this.expected}, not '${this.value}'`;
  }
}

import type { Formatter } from '@inko-ts/core';

/** The error for an environment variable that isn't set. */
export class MissingVariable {
  private constructor(
    /** The name of the variable. Unlike that of other errors, it isn't the name of the type. */
    readonly name: string,
  ) {}

  /** The error for the variable called `name`. */
  static new(name: string): MissingVariable {
    return new MissingVariable(name);
  }

  /** Always `'MissingVariable'`. */
  get [Symbol.toStringTag](): 'MissingVariable' {
    return 'MissingVariable';
  }

  /** A sentence that names the variable. */
  get message(): string {
    return this.toString();
  }

  /** A sentence that names the variable. */
  toString(): string {
    return `the environment variable '${this.name}' is missing`;
  }

  /** Whether `other` is the same error for the same variable. */
  equals(other: unknown): boolean {
    const that: MissingVariable = Object(other);
    return that[Symbol.toStringTag] === 'MissingVariable' && that.name === this.name;
  }

  /** Writes the error's type and the variable's name. */
  fmt(formatter: Formatter): void {
    formatter.object('MissingVariable').field('name', this.name).finish();
  }
}

import { constants } from 'node:os';
import { type Formatter, Option } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';

/** Shells report a signal as this plus its number. */
const SIGNAL_BASE = 128;

/**
 * How a process ended: with a code of its own, or by a signal.
 *
 * @example
 * ```ts
 * import { ExitStatus } from '@inko-ts/sys';
 *
 * ExitStatus.new(3).isSuccess(); // => false
 * ExitStatus.new(3).toString(); // => 'exited with status 3'
 * ```
 */
export class ExitStatus {
  private constructor(
    private readonly code: number,
    /** The name of the signal that ended the process, such as `'SIGKILL'`, if one did. */
    readonly signal: Option<string>,
  ) {}

  /** The status of a process that exited with `code`. Panics unless that is an integer. */
  static new(code: number): ExitStatus {
    checkInteger(code, 'the exit code');
    return new ExitStatus(code, Option.None);
  }

  /** @internal */
  static fromSignal(name: keyof typeof constants.signals): ExitStatus {
    return new ExitStatus(SIGNAL_BASE + constants.signals[name], Option.Some(name));
  }

  /** Whether the process exited with the code 0. */
  isSuccess(): boolean {
    return this.code === 0;
  }

  /** The exit code or, as in a shell, 128 plus the number of the signal that ended the process. */
  toInt(): number {
    return this.code;
  }

  /** Whether `other` has the same code and signal. */
  equals(other: ExitStatus): boolean {
    const { code, signal } = Object(other);
    return code === this.code && this.signal.equals(signal);
  }

  /** Writes the code, or the name of the signal. */
  fmt(formatter: Formatter): void {
    formatter.tuple('ExitStatus').field(this.signal.or(this.code)).finish();
  }

  /** What happened, to follow "the process": `exited with status 1` or `was killed by SIGTERM`. */
  toString(): string {
    return this.signal.map((name) => `was killed by ${name}`).or(`exited with status ${this.code}`);
  }
}

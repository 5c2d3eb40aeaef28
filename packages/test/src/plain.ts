import * as float from '@inko-ts/core/float';
import type { Write } from '@inko-ts/io';
import * as env from '@inko-ts/sys/env';
import { Stdout } from '@inko-ts/sys/stdio';
import type { Duration } from '@inko-ts/time';
import type { Failure } from './failure.js';
import { emit, type Reporter } from './reporter.js';
import type { Test } from './test.js';

const RED = 31;
const GREEN = 32;

/** The default reporter: a `.` or an `F` for each test, then the failures and a summary. */
export class Plain implements Reporter {
  private count = 0;
  private failures: [Test, Failure][] = [];
  private success = true;

  private constructor(
    private readonly out: Write,
    private readonly colors: boolean,
  ) {}

  /**
   * A reporter that writes to `out`, with ANSI colours if `colors` is true.
   *
   * Its methods panic if a write fails with anything but `Closed`.
   */
  static new(out: Write, colors: boolean): Plain {
    return new Plain(out, colors);
  }

  /** Writes a dot. */
  passed(_test: Test): void {
    this.count++;
    emit(this.out, this.paint(GREEN, '.'));
  }

  /** Writes an `F`, and keeps the failures for the end. */
  failed(test: Test): void {
    this.count++;
    this.success = false;
    for (const failure of test.failures) this.failures.push([test, failure]);
    emit(this.out, this.paint(RED, 'F'));
  }

  /** Writes the failures and the summary, returns whether every test passed, and starts afresh. */
  finished(duration: Duration, seed: number | bigint): boolean {
    const { out, count, failures, success } = this;
    this.count = 0;
    this.failures = [];
    this.success = true;
    if (!success) emit(out, '\n\nFailures:\n');
    for (const [index, entry] of failures.entries()) emit(out, this.describe(index + 1, ...entry));
    const secs = duration.toSecs();
    const time =
      secs >= 1
        ? `${float.toString(float.round(secs, 4))} seconds`
        : `${duration.toMillis()} milliseconds`;
    const verdict = this.paint(success ? GREEN : RED, `${failures.length} failures`);
    emit(out, `\nFinished running ${count} tests in ${time}, ${verdict}, seed: ${seed}\n`);
    return success;
  }

  private describe(number: number, test: Test, { path, line, expected, got }: Failure): string {
    const margin = ' '.repeat(`${number}.`.length);
    const align = (text: string) => text.replaceAll('\n', `\n${margin}${' '.repeat(13)}`);
    return [
      '',
      `${number}. Test: ${test.name}`,
      `${margin} Line: ${path}${line > 0 ? `:${line}` : ''}`,
      '',
      `${margin}   ${this.paint(GREEN, 'expected:')} ${align(expected)}`,
      `${margin}        ${this.paint(RED, 'got:')} ${align(got)}`,
      '',
    ].join('\n');
  }

  private paint(color: number, text: string): string {
    return this.colors ? `\x1b[${color}m${text}\x1b[0m` : text;
  }
}

/** A `Plain` on standard output, with colours only on a terminal and without `NO_COLOR`. */
export function defaultReporter(): Plain {
  const out = Stdout.new();
  return Plain.new(out, out.isTerminal() && env.get('NO_COLOR').or('') === '');
}

import type { Write } from '@inko-ts/io';
import type { Duration } from '@inko-ts/time';
import { emit, type Reporter } from './reporter.js';
import type { Test } from './test.js';

const HEADER = 'TAP version 13\n';

/** What some consumer takes for the end of a line, and what YAML forbids. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/**
 * A reporter for other programs to read, in version 13 of the Test Anything Protocol.
 *
 * A failed test is followed by its failures in YAML. What tests print becomes comments.
 *
 * @example
 * ```ts process
 * import { Stdout } from '@inko-ts/sys';
 * import { Tap, Tests } from '@inko-ts/test';
 *
 * const tests = Tests.new();
 * tests.reporter = Tap.new(Stdout.new());
 * tests.test('adds', (t) => t.equal(1 + 1, 2));
 * await tests.run();
 * ```
 */
export class Tap implements Reporter {
  private header = HEADER;
  private count = 0;
  private success = true;
  /** Whether a comment has been started and not ended. */
  private midLine = false;

  private constructor(private readonly out: Write) {}

  /** A reporter that writes to `out`. Its methods panic if a write fails with anything but `Closed`. */
  static new(out: Write): Tap {
    return new Tap(out);
  }

  /** Writes an `ok` line. */
  passed(test: Test): void {
    this.writeLines([`ok ${this.pointOf(test)}`]);
  }

  /** Writes a `not ok` line and the failures. */
  failed(test: Test): void {
    this.success = false;
    const failures = test.failures.flatMap(({ expected, got, path, line }) => [
      `    - expected: ${JSON.stringify(expected)}`,
      `      got: ${JSON.stringify(got)}`,
      `      file: ${JSON.stringify(path)}`,
      `      line: ${line}`,
    ]);
    this.writeLines([`not ok ${this.pointOf(test)}`, '  ---', '  failures:', ...failures, '  ...']);
  }

  /** Writes the text as comments. */
  printed(text: string): void {
    let comments = '';
    for (const [, line, end] of text.matchAll(/(?!$)([^\n]*)(\n?)/g)) {
      comments += `${this.midLine ? '' : '# '}${printable(line.replace(/\r$/, ''))}${end}`;
      this.midLine = end === '';
    }
    this.write(comments);
  }

  /** Writes the plan and the seed, returns whether every test passed, and starts afresh. */
  finished(duration: Duration, seed: number | bigint): boolean {
    this.writeLines([`1..${this.count}`, `# seed: ${seed}`, `# time: ${duration.toMillis()} ms`]);
    const { success } = this;
    this.header = HEADER;
    this.count = 0;
    this.success = true;
    return success;
  }

  /** A `#` would start a directive such as `# SKIP`, and to some consumers a last `{` opens a subtest. */
  private pointOf({ name }: Test): string {
    return `${++this.count} - ${name.replace(/[\\#]/g, '\\$&').replace(/\{(?=\s*$)/, '\\u007b')}`;
  }

  private writeLines(lines: string[]): void {
    this.write(`${this.midLine ? '\n' : ''}${lines.map(printable).join('\n')}\n`);
    this.midLine = false;
  }

  private write(text: string): void {
    emit(this.out, this.header + text);
    this.header = '';
  }
}

/** The escape is also the right one inside a quoted string of YAML. */
function printable(line: string): string {
  return line.replace(UNPRINTABLE, (unit) =>
    unit === '\n' ? '\\n' : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

import type { Path } from '@inko-ts/fs';
import { callerOf, explain, type Place } from './internal/place.js';

/** An expectation that didn't hold. */
export class Failure {
  private constructor(
    /** What happened. */
    readonly got: string,
    /** What should have happened. */
    readonly expected: string,
    /** The source file of the expectation. */
    readonly path: Path,
    /** Its line, counted from 1, or 0 for a failure of the whole file. */
    readonly line: number,
  ) {}

  /**
   * A failure at the nearest call in a `test_*` file, or else at this call. Push it onto a test's
   * `failures` to write an expectation of your own.
   *
   * @example
   * ```ts
   * import { Failure, type Test } from '@inko-ts/test';
   *
   * export function matches(t: Test, text: string, pattern: RegExp) {
   *   if (!pattern.test(text)) t.failures.push(Failure.new(text, `a match for ${pattern}`));
   * }
   * ```
   */
  static new(got: string, expected: string): Failure {
    return Failure.at(callerOf(Failure.new), got, expected);
  }

  /** @internal */
  static at({ path, line }: Place, got: string, expected: string): Failure {
    return new Failure(got, expected, path, line);
  }

  /** @internal */
  static fromThrown(thrown: unknown, test: Place, expected: string): Failure {
    const { text, place } = explain(thrown, test);
    return Failure.at(place, text, expected);
  }
}

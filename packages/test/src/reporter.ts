import { panic } from '@inko-ts/core';
import type { IoError, Write } from '@inko-ts/io';
import type { Duration } from '@inko-ts/time';
import type { Test } from './test.js';

/**
 * Presents the results of a run.
 *
 * @example
 * ```ts process
 * import { type Reporter, Tests } from '@inko-ts/test';
 *
 * const lines: string[] = [];
 * const reporter: Reporter = {
 *   passed: (test) => lines.push(`pass ${test.name}`),
 *   failed: (test) => lines.push(`FAIL ${test.name}`),
 *   finished: () => true,
 * };
 *
 * const tests = Tests.new();
 * tests.reporter = reporter;
 * tests.test('adds', (t) => t.equal(1 + 1, 2));
 * await tests.outcome();
 * lines; // => ['pass adds']
 * ```
 */
export interface Reporter {
  /** Reports a test that passed. */
  passed(test: Test): void;
  /** Reports a test that failed. */
  failed(test: Test): void;
  /**
   * Reports the end of the run, with the seed that ordered it. Returning `false` fails the run; one
   * with a failed test fails anyway.
   */
  finished(duration: Duration, seed: bigint): boolean;
  /** If present, it gets what the tests write to standard output, in pieces of any size. */
  printed?(text: string): void;
}

/** Writes part of a report. A reader that has gone, such as `head`, doesn't stop the tests. */
export function emit(out: Write, text: string): void {
  const written = out.write(text).andThen(() => out.flush());
  const error: IoError | undefined = written.err().or(undefined);
  if (error && error.tag !== 'Closed') {
    panic(`the report can't be written: ${error.message}`, { cause: error });
  }
}

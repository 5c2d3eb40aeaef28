// The command gives a worker its job as JSON on standard input. The worker answers with a line of
// JSON for each message, written synchronously, so that what it said before a crash arrives.
import { Path } from '@inko-ts/fs';
import { Failure } from '../failure.js';
import { ended, type Test } from '../test.js';

/** Set in a worker's environment. */
export const WORKER_VARIABLE = 'INKO_TEST_WORKER';

/** The descriptor for messages, which leaves the standard streams to the tests. */
export const MESSAGE_FD = 3;

/** One file to run. */
export interface Job {
  readonly file: string;
  /** The IDs of its tests are `firstId`, `firstId + idStep` and so on, which no other file's are. */
  readonly firstId: number;
  readonly idStep: number;
  readonly seed: string;
  /** What the names of the tests must contain. */
  readonly pattern: string;
  readonly concurrency: number;
  readonly timeoutMillis: number;
  /** The IDs of tests that an earlier worker has settled. */
  readonly skip: readonly number[];
}

/** A test as JSON. */
export interface TestData {
  readonly id: number;
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly failures: { got: string; expected: string; path: string; line: number }[];
}

/** What a worker says. It sends a `Test` and the command receives `TestData`. */
export type Message<T> =
  | { type: 'loaded'; tests: T[]; timeoutMillis: number }
  | { type: 'started'; id: number }
  | { type: 'finished' | 'strayed'; test: T }
  /** The worker's event loop is turning. */
  | { type: 'alive' }
  /** The worker is about to end, and has reported the test that made it. */
  | { type: 'blamed' }
  | { type: 'done' };

/** The test that `data` describes. */
export function testFrom(data: TestData): Test {
  const failures = data.failures.map(({ got, expected, path, line }) =>
    Failure.at({ path: Path.new(path), line }, String(got), String(expected)),
  );
  return ended(data, failures);
}

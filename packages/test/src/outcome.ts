import type { Duration } from '@inko-ts/time';
import type { Test } from './test.js';

/** The results of a run. */
export class Outcome {
  /** @internal */
  constructor(
    /** The tests that passed, in the order they were reported. */
    readonly passed: readonly Test[],
    /** The tests that failed, in the order they were reported. */
    readonly failed: readonly Test[],
    /** How long the run took. */
    readonly duration: Duration,
    /** The seed that ordered the tests. */
    readonly seed: bigint,
    private readonly approved: boolean,
  ) {}

  /** Whether no test failed and the reporter had no objection. */
  isSuccess(): boolean {
    return this.approved && this.failed.length === 0;
  }
}

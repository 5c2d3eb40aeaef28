import { divertOutput } from '@inko-ts/sys/internal';
import { Instant } from '@inko-ts/time';
import { Outcome } from '../outcome.js';
import type { Reporter } from '../reporter.js';
import type { Test } from '../test.js';

/** Passes the results of a run to its reporter, and collects them for its outcome. */
export class Tally {
  private readonly passed: Test[] = [];
  private readonly failed: Test[] = [];
  private readonly start = Instant.new();
  private readonly decoder = new TextDecoder();
  /** Gives standard output back, while the reporter has it. */
  private restore: (() => void) | undefined;

  constructor(
    private readonly reporter: Reporter,
    private readonly seed: bigint,
  ) {}

  get size(): number {
    return this.passed.length + this.failed.length;
  }

  /** Sends this process's standard output to the reporter until `release`, if it wants that. */
  capture(): void {
    if (!this.reporter.printed) return;
    this.restore = divertOutput(1, (bytes) => {
      const text = this.decoder.decode(bytes, { stream: true });
      this.undiverted(() => this.reporter.printed?.(text));
    });
  }

  release(): void {
    this.restore?.();
    this.restore = undefined;
  }

  add(test: Test): void {
    const result = test.failures.length === 0 ? 'passed' : 'failed';
    this[result].push(test);
    this.undiverted(() => this.reporter[result](test));
  }

  finish(): Outcome {
    this.release();
    const duration = this.start.elapsed();
    const approved = this.reporter.finished(duration, this.seed) !== false;
    return new Outcome(this.passed, this.failed, duration, this.seed, approved);
  }

  /** The reporter's own output must not come back to it. */
  private undiverted(block: () => void): void {
    const wasCaptured = this.restore !== undefined;
    this.release();
    block();
    if (wasCaptured) this.capture();
  }
}

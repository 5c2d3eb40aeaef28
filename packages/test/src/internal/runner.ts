import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { fmt } from '@inko-ts/core';
import type { Path } from '@inko-ts/fs';
import { Duration } from '@inko-ts/time';
import { Failure } from '../failure.js';
import { ended, type Test } from '../test.js';
import { callWithin, countdown, linger } from './clock.js';
import { explain } from './place.js';

/** How to run tests, and whom to tell. */
export interface Run {
  readonly concurrency: number;
  readonly timeoutMillis: number;
  /** The file to blame for a failure that belongs to no test. */
  readonly path: Path;
  /** Whether to wait a moment at the end for what the tests left running. */
  readonly lingers: boolean;
  started(test: Test): void;
  /** Gets the result of a test. */
  finished(result: Test): void;
  /** Gets failures that came after their test had ended, or that belong to no test. */
  strayed(result: Test): void;
  /** The process is ending before the run has. `blamed` tells whether a test did it. */
  interrupted(blamed: boolean): void;
}

/** A test that has been started. */
interface Attempt {
  readonly test: Test;
  /** Ends the wait for the test's body. */
  stop: () => void;
  readonly cleanups: (() => void)[];
  /** How many of its failures have been reported, once it has been. */
  reported?: number;
  /** What its body does after it was given up on means nothing. */
  abandoned?: boolean;
}

/** Follows a test through its promises, timers and callbacks. */
const current = /* @__PURE__ */ new AsyncLocalStorage<Attempt>();

/** The result under which to report a failure that belongs to no test. */
export function unowned(failure: Failure): Test {
  const { path, line } = failure;
  return ended({ id: -1, name: '(outside of any test)', path, line }, [failure]);
}

/** Whether the calling code was started by a test. */
export function isInsideTest(): boolean {
  return current.getStore() !== undefined;
}

/** Calls `cleanup` when the test that is calling ends, however it does. */
export function afterTest(cleanup: () => void): void {
  current.getStore()?.cleanups.push(cleanup);
}

/** The expectation that a test which runs out of time has failed. */
export function inTime(millis: number): string {
  return `the test to finish within ${fmt(Duration.fromMillis(millis))}`;
}

/** Runs tests in this process, starting them in the order given. */
export class Runner {
  private readonly attempts = new Set<Attempt>();
  private readonly outer = current.getStore();

  constructor(private readonly run: Run) {}

  async runAll(tests: readonly Test[]): Promise<void> {
    const listeners = Object.entries({
      uncaughtException: (thrown: unknown) => this.uncaught(thrown, 'no uncaught exception'),
      unhandledRejection: (thrown: unknown) => this.uncaught(thrown, 'no unhandled rejection'),
      exit: (status: unknown) => this.exiting(status),
    });
    for (const [event, listener] of listeners) process.on(event, listener);
    try {
      const queue = tests.values();
      const lane = async () => {
        for (const test of queue) await this.runOne(test);
      };
      await Promise.all(Array.from({ length: Math.min(this.run.concurrency, tests.length) }, lane));
      if (this.run.lingers) await linger();
      this.reportLate();
    } finally {
      for (const [event, listener] of listeners) process.off(event, listener);
    }
  }

  private async runOne(test: Test): Promise<void> {
    const attempt: Attempt = { test, stop() {}, cleanups: [] };
    const stopped = new Promise<void>((resolve) => {
      attempt.stop = resolve;
    });
    const limit = this.run.timeoutMillis;
    const expire = () => abandon(attempt, Failure.at(test, 'it was still running', inTime(limit)));
    const body = async () => {
      try {
        await test.code(test);
      } catch (thrown) {
        test.failures.push(Failure.fromThrown(thrown, test, 'the test not to throw'));
      } finally {
        attempt.stop();
      }
    };

    this.attempts.add(attempt);
    this.run.started(test);
    const cancel = countdown(limit, expire);
    if (!current.run(attempt, callWithin, limit, body)) expire();
    await stopped;
    cancel();
    // Node raises the rejections that the test left unhandled before this comes round.
    await setImmediate();
    this.report(attempt);
  }

  private report(attempt: Attempt): void {
    const { test } = attempt;
    for (const cleanup of attempt.cleanups.splice(0)) cleanup();
    attempt.reported = test.failures.length;
    this.run.finished(ended(test, test.failures));
  }

  private reportLate(): void {
    for (const { test, reported, abandoned } of this.attempts) {
      if (reported === undefined || abandoned || test.failures.length === reported) continue;
      const name = `${test.name} (after it ended)`;
      this.run.strayed(ended({ ...test, name }, test.failures.slice(reported)));
    }
  }

  private uncaught(thrown: unknown, expected: string): void {
    const attempt = current.getStore();
    if (attempt && this.attempts.has(attempt)) {
      const failure = Failure.fromThrown(thrown, attempt.test, expected);
      if (attempt.reported === undefined) abandon(attempt, failure);
      else attempt.test.failures.push(failure);
    } else if (attempt === this.outer) {
      // Otherwise it belongs to a run that one of the tests started, which has its own listener.
      this.run.strayed(
        unowned(Failure.fromThrown(thrown, { path: this.run.path, line: 0 }, expected)),
      );
    }
  }

  private exiting(status: unknown): void {
    const attempt = current.getStore();
    const blamed = attempt !== undefined && this.attempts.has(attempt);
    if (blamed) {
      const got = `it ended the process with status ${status}`;
      const { place } = explain(new Error(), attempt.test);
      attempt.test.failures.push(Failure.at(place, got, 'the test to finish'));
      attempt.abandoned = false;
      if (attempt.reported === undefined) this.report(attempt);
    }
    for (const { cleanups } of this.attempts) for (const cleanup of cleanups) cleanup();
    this.reportLate();
    this.run.interrupted(blamed);
  }
}

/** Fails a test that may never get to its end, and stops waiting for it. */
function abandon(attempt: Attempt, failure: Failure): void {
  attempt.test.failures.push(failure);
  attempt.abandoned = true;
  attempt.stop();
}

import { fmt, Option, Panic, panic, type Result } from '@inko-ts/core';
import { checkPositive, enumName } from '@inko-ts/core/internal';
import { Random } from '@inko-ts/rand';
import { cpuCores, exit } from '@inko-ts/sys';
import { Duration } from '@inko-ts/time';
import { Failure } from './failure.js';
import { Filter } from './filter.js';
import { CHILD_VARIABLE, launcher, runBlock, SUITE_VARIABLE } from './internal/child.js';
import { callerOf } from './internal/place.js';
import { runHere } from './internal/run-here.js';
import { isInsideTest } from './internal/runner.js';
import { limitInMillis, Suite } from './internal/suite.js';
import { Tally } from './internal/tally.js';
import { Outcome } from './outcome.js';
import { defaultReporter } from './plain.js';
import { Process } from './process.js';
import type { Reporter } from './reporter.js';
import type { Test } from './test.js';

/** The time limit of a test, unless it is changed. */
export const DEFAULT_TIMEOUT_SECS = 30;

/** How many suites the program has run, which is how a forked child finds the right one. */
let suitesRun = 0;

/**
 * A suite of tests, which run concurrently and in random order. Any body may be asynchronous.
 *
 * A test fails if an expectation doesn't hold, if it throws or rejects, if something that it started
 * throws, or if it runs out of time.
 *
 * @example
 * ```ts process
 * import { Result } from '@inko-ts/core';
 * import { Tests } from '@inko-ts/test';
 *
 * const tests = Tests.new();
 * tests.test('arrays are equal by their items', (t) => t.equal([1, 2], [1, 2]));
 * tests.panic('an error has no value', () => Result.Error('no').get());
 * await tests.run();
 * ```
 */
export class Tests {
  /** The most tests in flight at once. It starts as the number of cores. */
  concurrency: number = cpuCores();
  /** What presents the results. It starts as a `Plain` on standard output. */
  reporter: Reporter = defaultReporter();
  /** Which tests to run. It starts as all of them. */
  filter: Filter = Filter.None;
  /** The seed of the order in which tests start, or `None` for a random one. */
  seed: Option<number | bigint> = Option.None;
  /** How long each test may take. It starts as 30 seconds. */
  timeout: Duration = Duration.fromSecs(DEFAULT_TIMEOUT_SECS);
  /** @internal */
  readonly suite: Suite = new Suite();

  private constructor() {}

  /** A suite with no tests. */
  static new(): Tests {
    return new Tests();
  }

  /** Adds a test. */
  test(name: string, code: (t: Test) => unknown): void {
    this.suite.add(name, callerOf(this.test), (t) => code(t));
  }

  /** Adds a test that returns a `Result`, and fails unless that is `Ok`. */
  ok(
    name: string,
    code: (t: Test) => Result<unknown, unknown> | PromiseLike<Result<unknown, unknown>>,
  ): void {
    this.suite.add(name, callerOf(this.ok), async (t) => {
      const result = await code(t);
      const isResult = enumName(result) === 'Result';
      if (isResult && result.isOk()) return;
      const got = isResult ? `Result.${fmt(result)}` : fmt(result);
      t.failures.push(Failure.at(t, got, 'a value matching the pattern Result.Ok(_)'));
    });
  }

  /** Adds a test that passes only if `code` throws, or rejects with, a `Panic`. */
  panic(name: string, code: () => unknown): void {
    this.suite.add(name, callerOf(this.panic), async (t) => {
      try {
        await code();
        t.failures.push(Failure.at(t, 'no panic', 'a panic'));
      } catch (thrown) {
        if (!(thrown instanceof Panic)) t.failures.push(Failure.fromThrown(thrown, t, 'a panic'));
      }
    });
  }

  /** Adds a test that passes if `code` neither panics nor throws anything else. */
  noPanic(name: string, code: () => unknown): void {
    this.suite.add(name, callerOf(this.noPanic), async (t) => {
      try {
        await code();
      } catch (thrown) {
        t.failures.push(Failure.fromThrown(thrown, t, 'no panic'));
      }
    });
  }

  /**
   * Adds a test that can run `child` in a process of its own.
   *
   * That process is this program started again (under `inko-test`, this file loaded again), so it
   * must define the same tests whatever arguments and variables it is given.
   *
   * @example
   * ```ts process
   * import { exit } from '@inko-ts/sys';
   * import * as env from '@inko-ts/sys/env';
   * import { Tests } from '@inko-ts/test';
   *
   * const tests = Tests.new();
   * tests.fork(
   *   'exits with the number of arguments',
   *   () => exit(env.args().length),
   *   async (t, process) => {
   *     const output = await process.argument('a').argument('b').spawn();
   *     t.equal(output.status.toInt(), 2);
   *   },
   * );
   * await tests.run();
   * ```
   */
  fork(name: string, child: () => unknown, test: (t: Test, process: Process) => unknown): void {
    const index = this.suite.children.length;
    this.suite.add(name, callerOf(this.fork), (t, launch) => test(t, new Process(launch(index))));
    this.suite.children.push(child);
  }

  /**
   * Runs the tests and ends the process, with status 0 if they all passed and 1 otherwise.
   *
   * If a test ends the process, the status is 1. If one blocks the thread past its time limit and
   * can't be interrupted, the process names it on standard error and is killed.
   */
  async run(): Promise<never> {
    return exit((await this.start(true)).isSuccess() ? 0 : 1);
  }

  /**
   * Runs the tests and gives their outcome, leaving the process running.
   *
   * Panics if `concurrency` or `timeout` isn't greater than zero, as `run` does.
   */
  outcome(): Promise<Outcome> {
    return this.start(false);
  }

  /**
   * Calls the child of the forked test numbered `id`, counted from 0, and ends the process. `run`
   * and `outcome` call it in a forked process.
   *
   * Panics if there is no such child.
   */
  runChild(id: string): Promise<never> {
    const child = /^\d+$/.test(id) ? this.suite.children[Number(id)] : undefined;
    return runBlock(child ?? panic(`The child ID '${id}' is invalid`));
  }

  private async start(ownsProcess: boolean): Promise<Outcome> {
    const { concurrency, filter, suite } = this;
    // A forked child never gets to a suite that a test runs, so that one has no number.
    const name = isInsideTest() ? 'nested' : `${suitesRun++}`;
    const child = process.env[CHILD_VARIABLE];
    if (child !== undefined) {
      if (ownsProcess || process.env[SUITE_VARIABLE] === name) return this.runChild(child);
      return new Outcome([], [], Duration.fromSecs(0), 0n, true);
    }

    checkPositive(concurrency, 'the concurrency');
    const timeoutMillis = limitInMillis(this.timeout);
    const seed = BigInt(this.seed.orElse(() => Random.new().int()));
    const tests = suite.select({ launch: launcher(name), seed, filter, idOf: (index) => index });
    suite.isRunning = true;
    try {
      const tally = new Tally(this.reporter, seed);
      return await runHere(tests, tally, { concurrency, timeoutMillis, ownsProcess });
    } finally {
      suite.isRunning = false;
    }
  }
}

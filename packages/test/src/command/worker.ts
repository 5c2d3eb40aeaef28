import { pathToFileURL } from 'node:url';
import { ByteArray } from '@inko-ts/bytes';
import { checkPositive } from '@inko-ts/core/internal';
import { Path } from '@inko-ts/fs';
import { writeDescriptor } from '@inko-ts/fs/internal';
import { exit, Stderr, Stdin, Stdout } from '@inko-ts/sys';
import { Duration } from '@inko-ts/time';
import { Failure } from '../failure.js';
import { CHILD_VARIABLE, launcher, SUITE_VARIABLE } from '../internal/child.js';
import { heartbeat } from '../internal/clock.js';
import { TRACE_DEPTH } from '../internal/place.js';
import { Runner, unowned } from '../internal/runner.js';
import { limitInMillis } from '../internal/suite.js';
import type { Test } from '../test.js';
import { Tests } from '../tests.js';
import { type Job, MESSAGE_FD, type Message, WORKER_VARIABLE } from './protocol.js';

const NO_EXPORT = "it doesn't export a function named 'tests'";

function send(message: Message<Test>): void {
  // Nobody is left to hear the results, or to stop a test that hangs.
  if (writeDescriptor(MESSAGE_FD, `${JSON.stringify(message)}\n`).isError()) process.exit(1);
}

/** Lets a file define its tests. They go into our `Tests`, whichever copy of the library it imports. */
async function load(file: string, tests: Tests): Promise<void> {
  const module = await import(pathToFileURL(file).href);
  // Node can't always name the exports of a CommonJS module.
  const define: unknown = module.tests ?? module.default?.tests;
  if (typeof define !== 'function') throw NO_EXPORT;
  await define(tests);
}

/** Runs the child of a forked test of `file`. */
export async function runForked(file: string, id: string): Promise<never> {
  delete process.env[CHILD_VARIABLE];
  delete process.env[SUITE_VARIABLE];
  const tests = Tests.new();
  await load(file, tests);
  return tests.runChild(id);
}

/** Runs the file that the command names on standard input. */
export async function runWorker(): Promise<never> {
  delete process.env[WORKER_VARIABLE];
  Error.stackTraceLimit = TRACE_DEPTH;
  // With these made, nothing that tests print is queued, and so lost in a crash.
  Stdout.new();
  Stderr.new();
  const input = ByteArray.new();
  Stdin.new().readAll(input).get();
  const job: Job = JSON.parse(input.toString());

  const prepared = await prepare(job).catch((thrown) => {
    const place = { path: Path.new(job.file), line: 0 };
    const expected = 'the file to load';
    const failure =
      thrown === NO_EXPORT
        ? Failure.at(place, NO_EXPORT, expected)
        : Failure.fromThrown(thrown, place, expected);
    send({ type: 'strayed', test: unowned(failure) });
  });
  if (prepared) {
    const { tests, concurrency, timeoutMillis } = prepared;
    send({ type: 'loaded', tests, timeoutMillis });
    heartbeat(() => send({ type: 'alive' }));
    const runner = new Runner({
      concurrency,
      timeoutMillis,
      path: Path.new(job.file),
      lingers: true,
      started: ({ id }) => send({ type: 'started', id }),
      finished: (test) => send({ type: 'finished', test }),
      strayed: (test) => send({ type: 'strayed', test }),
      interrupted: (blamed) => blamed && send({ type: 'blamed' }),
    });
    await runner.runAll(tests);
  }
  send({ type: 'done' });
  return exit(0);
}

async function prepare(job: Job) {
  const { file, firstId, idStep } = job;
  // Made first, because the file may change the working directory as it loads.
  const launch = launcher(file);
  const tests = Tests.new();
  tests.concurrency = job.concurrency;
  tests.timeout = Duration.fromMillis(job.timeoutMillis);
  await load(file, tests);

  checkPositive(tests.concurrency, 'the concurrency');
  const skip = new Set(job.skip);
  const idOf = (index: number) => firstId + index * idStep;
  tests.suite.isRunning = true;
  return {
    tests: tests.suite
      .select({ launch, seed: BigInt(job.seed), filter: tests.filter, idOf })
      .filter(({ id, name }) => name.includes(job.pattern) && !skip.has(id)),
    concurrency: Math.min(tests.concurrency, job.concurrency),
    timeoutMillis: limitInMillis(tests.timeout),
  };
}

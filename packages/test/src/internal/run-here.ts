import { Path } from '@inko-ts/fs';
import { Failure } from '../failure.js';
import type { Outcome } from '../outcome.js';
import { ended, type Test } from '../test.js';
import { inTime, Runner, unowned } from './runner.js';
import type { Tally } from './tally.js';
import { Watchdog } from './watchdog.js';

interface Settings {
  readonly concurrency: number;
  readonly timeoutMillis: number;
  /** Whether the process exists only for this run, so that the run may delay its end or kill it. */
  readonly ownsProcess: boolean;
}

/** Runs tests and reports them, all in this process. */
export async function runHere(tests: Test[], tally: Tally, settings: Settings): Promise<Outcome> {
  const { concurrency, timeoutMillis, ownsProcess } = settings;
  const path = Path.new(process.argv[1] ?? '');
  const running = new Map<number, Test>();
  const lastWords = () => {
    const suspects = [...running.values()].map((t) => `  ${t.name} (${t.path}:${t.line})\n`);
    return `\nThe process is stuck. Expected ${inTime(timeoutMillis)}:\n${suspects.join('')}`;
  };
  const watchdog = ownsProcess ? new Watchdog(timeoutMillis, lastWords) : undefined;

  const runner = new Runner({
    concurrency,
    timeoutMillis,
    path,
    lingers: ownsProcess,
    started(test) {
      running.set(test.id, test);
      watchdog?.feed();
    },
    finished(result) {
      running.delete(result.id);
      tally.add(result);
    },
    strayed: (result) => tally.add(result),
    interrupted(blamed) {
      process.exitCode = 1;
      const cutShort = (test: Test) => Failure.at(test, 'the process ended', 'the test to finish');
      for (const test of running.values())
        tally.add(ended(test, [...test.failures, cutShort(test)]));
      if (!blamed) {
        tally.add(unowned(Failure.at({ path, line: 0 }, 'the process ended', 'the run to finish')));
      }
      tally.finish();
    },
  });

  tally.capture();
  try {
    await runner.runAll(tests);
  } finally {
    tally.release();
    watchdog?.stop();
  }
  return tally.finish();
}

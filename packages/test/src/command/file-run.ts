import { Path } from '@inko-ts/fs';
import { Failure } from '../failure.js';
import { unowned } from '../internal/runner.js';
import { ended, type Test } from '../test.js';
import { type Job, testFrom } from './protocol.js';
import { supervise, type WorkerSetup } from './supervise.js';

/** What became of one worker. */
interface Shift {
  ending: string;
  /** Whether it got to its end, or else reported the test that stopped it. */
  verdict?: 'done' | 'blamed';
  readonly running: Set<number>;
}

/**
 * The run of one file. If its worker dies, the test at fault fails and a new worker runs the rest.
 *
 * When several tests were in flight and none is known to be at fault, the new worker runs one at a
 * time, so that the next death has a single suspect.
 */
export class FileRun {
  /** The tests in the order they start, once the file has loaded. */
  private plan: Map<number, Test> | undefined;
  /** The part of the plan that hasn't been taken, last first. */
  private untaken: number[] = [];
  private readonly results = new Map<number, Test>();
  private readonly strays: Test[] = [];
  isOver = false;

  constructor(
    private readonly job: Omit<Job, 'concurrency' | 'skip'>,
    private readonly setup: WorkerSetup,
  ) {}

  /** Takes the results that are ready, in the order of the plan whatever order they came in. */
  take(): Test[] {
    const ready: Test[] = [];
    for (;;) {
      const result = this.results.get(this.untaken.at(-1) as number);
      if (!result) return this.isOver ? ready.concat(this.strays.splice(0)) : ready;
      ready.push(result);
      this.untaken.pop();
    }
  }

  async run(concurrency: number, progress: () => void): Promise<void> {
    let unexplained: string | undefined;
    for (let lanes = concurrency; ; ) {
      const before = this.results.size;
      const { ending, verdict, running } = await this.runWorker(lanes, progress);
      if (verdict === 'done') break;
      if (running.size > 1 && !verdict && lanes > 1) {
        unexplained = ending;
        lanes = 1;
        continue;
      }
      if (running.size === 1 && !verdict) this.fail([...running][0], ending);
      else if (!verdict) this.failFile(ending);
      unexplained = undefined;
      if (this.results.size === before || this.results.size === this.plan?.size) break;
    }
    // The tests passed one at a time, but something did end the process.
    if (unexplained) this.failFile(`${unexplained} while several tests were running`);
    for (const id of this.untaken) if (!this.results.has(id)) this.fail(id, "it didn't run");
    this.isOver = true;
    progress();
  }

  private async runWorker(concurrency: number, progress: () => void): Promise<Shift> {
    const shift: Shift = { ending: '', running: new Set() };
    const job = { ...this.job, concurrency, skip: [...this.results.keys()] };
    shift.ending = await supervise(job, this.setup, (message) => {
      switch (message.type) {
        case 'loaded':
          if (this.plan) break;
          this.plan = new Map(message.tests.map((test) => [test.id, testFrom(test)]));
          this.untaken = [...this.plan.keys()].reverse();
          break;
        case 'started':
          shift.running.add(message.id);
          break;
        case 'finished':
          shift.running.delete(message.test.id);
          this.settle(testFrom(message.test));
          progress();
          break;
        case 'strayed':
          this.strays.push(testFrom(message.test));
          break;
        case 'blamed':
        case 'done':
          shift.verdict = message.type;
      }
    });
    return shift;
  }

  private settle(result: Test): void {
    // A file that defines other tests the second time it loads has results outside the plan.
    if (this.plan?.has(result.id)) this.results.set(result.id, result);
    else this.strays.push(result);
  }

  private fail(id: number, got: string): void {
    const test = this.plan?.get(id);
    if (test) this.settle(ended(test, [Failure.at(test, got, 'the test to finish')]));
    else this.failFile(got);
  }

  private failFile(got: string): void {
    const expected = this.plan ? 'the file to run to its end' : 'the file to load';
    this.strays.push(
      unowned(Failure.at({ path: Path.new(this.job.file), line: 0 }, got, expected)),
    );
  }
}

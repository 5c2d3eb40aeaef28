// Runs contenders, each in a process of its own. Only one is at work at a time.
import { fork } from 'node:child_process';

const WORKER = new URL('worker.mjs', import.meta.url);

/** A process that holds one contender's trial. */
export class Worker {
  constructor(job, contender, settings) {
    this.contender = contender;
    const task = { name: job.name, folder: job.folder, contender, settings };
    this.child = fork(WORKER, [JSON.stringify(task)], {
      execArgv: ['--expose-gc'],
      // With UTC as the local zone, the date libraries agree without their slower UTC plugins.
      env: { ...process.env, TZ: 'UTC' },
      stdio: ['ignore', 2, 2, 'ipc'],
    });
    this.exited = new Promise((resolve) => {
      this.child.once('exit', (code, signal) => resolve(signal ?? `code ${code}`));
    });
  }

  /** Calls a method of the trial. It rejects if the process dies, which prints the cause. */
  call(method, ...args) {
    return new Promise((resolve, reject) => {
      this.child.once('message', ({ value }) => resolve(value));
      this.exited.then((how) => reject(new Error(`${this.contender} exited with ${how}`)));
      this.child.send({ method, args }, (error) => error && reject(error));
    });
  }

  /** Ends the process, and waits so that it can't disturb the next measurement. */
  async stop() {
    if (this.child.connected) this.child.disconnect();
    await this.exited;
  }
}

/** Calls `use` with a new worker, and then stops it. */
export async function withWorker(job, contender, settings, use) {
  const worker = new Worker(job, contender, settings);
  try {
    return await use(worker);
  } finally {
    await worker.stop();
  }
}

/** Yields each of `items` once a round. Each round starts one later, so none always goes first. */
export function* interleave(items, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < items.length; turn++) yield items[(round + turn) % items.length];
  }
}

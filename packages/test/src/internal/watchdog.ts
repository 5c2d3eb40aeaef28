import { Worker } from 'node:worker_threads';
import { GRACE_MILLIS, HEARTBEAT_MILLIS, heartbeat } from './clock.js';

// It counts its own ticks instead of reading a clock, so a stopped process isn't taken for a stuck one.
const THREAD = `
  const { parentPort, workerData: { limit, tick } } = require('node:worker_threads');
  let silence = 0;
  let lastWords = '';
  parentPort.on('message', (text) => {
    silence = 0;
    lastWords = text;
  });
  setInterval(() => {
    if ((silence += tick) < limit) return;
    try {
      require('node:fs').writeSync(2, lastWords);
    } finally {
      process.kill(process.pid, 'SIGKILL');
    }
  }, tick);
`;

/**
 * Kills this process if its event loop stands still for well over `millis`, as it does in an endless
 * loop that follows an `await`. Only another thread can act then.
 */
export class Watchdog {
  private readonly thread: Worker;
  private readonly stopFeeding = heartbeat(() => this.feed());

  constructor(
    millis: number,
    private readonly lastWords: () => string,
  ) {
    const workerData = { limit: millis + GRACE_MILLIS, tick: HEARTBEAT_MILLIS };
    this.thread = new Worker(THREAD, { eval: true, execArgv: [], env: {}, workerData });
    this.thread.unref();
  }

  feed(): void {
    this.thread.postMessage(this.lastWords());
  }

  stop(): void {
    this.stopFeeding();
    void this.thread.terminate();
  }
}

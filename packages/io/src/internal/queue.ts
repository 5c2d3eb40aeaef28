/** Runs asynchronous tasks one at a time, in the order they were given. */
export class Queue {
  private waiting = 0;
  private last: Promise<unknown> | undefined;

  /** Whether no task is running or waiting. */
  get isIdle(): boolean {
    return this.waiting === 0;
  }

  /** Runs `task` after those before it have settled, or right away if there are none. */
  run<T>(task: () => T | PromiseLike<T>): Promise<T> {
    const done = this.runAfter(this.waiting++ === 0 ? undefined : this.last, task);
    this.last = done;
    return done;
  }

  private async runAfter<T>(before: unknown, task: () => T | PromiseLike<T>): Promise<T> {
    try {
      // The earlier task's caller gets its rejection; here only its end matters.
      if (before) await Promise.allSettled([before]);
      return await task();
    } finally {
      this.waiting--;
    }
  }
}

import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { type Duration, Instant, type ToInstant } from '@inko-ts/time';
import { startTimer, timeUntil } from '@inko-ts/time/internal';
import { fail, ignore, type Outcome } from './outcome.js';

/** The calls that wait for the same thing, such as input, in the order they were made. */
export class Line {
  /** Each tries to finish its call, and says whether it did. */
  readonly calls = new Set<() => boolean>();

  /** Lets the calls finish, as far as the first that still can't. */
  advance(): void {
    for (const call of this.calls) {
      if (!call()) return;
      this.calls.delete(call);
    }
  }
}

/** Calls `proceed` once the event loop has looked for I/O, and returns a way to cancel that. */
export function afterPoll(proceed: () => void): () => void {
  // The first may run before the next poll; the second can't.
  let immediate = setImmediate(() => {
    immediate = setImmediate(proceed);
  });
  return () => clearImmediate(immediate);
}

/** Ends the calls that wait through it when a deadline passes or it is closed. */
export class Waiter {
  private readonly pending = new Set<(error: IoError) => void>();
  private deadline: { start: Instant; wait: Duration } | undefined;
  private stopTimer: () => void = ignore;
  private closed = false;

  /** Whether no call is waiting. */
  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  /** Sets the deadline, also for the calls that already wait. */
  setDeadline(deadline: ToInstant): this {
    const start = Instant.new();
    this.deadline = { start, wait: timeUntil(deadline, start) };
    this.resetTimer();
    return this;
  }

  clearDeadline(): void {
    this.deadline = undefined;
    this.resetTimer();
  }

  /**
   * Waits for the work that `begin` starts to call `settle`. `begin` returns a function that
   * abandons the work, which is called if the wait is ended first.
   */
  wait<T>(begin: (settle: (outcome: Outcome<T>) => void) => () => void): Promise<Outcome<T>> {
    if (this.closed) return Promise.resolve(fail(IoError.Closed));
    return new Promise((resolve) => {
      const settle = (outcome: Outcome<T>) => {
        if (this.pending.delete(giveUp) && this.isIdle) this.resetTimer();
        resolve(outcome);
      };
      const giveUp = (error: IoError) => {
        abandon();
        settle(Result.Error(error));
      };
      if (this.pending.add(giveUp).size === 1) this.resetTimer();
      const abandon = begin(settle);
    });
  }

  /** Waits for `work`, which carries on if the wait is ended first. */
  race<T>(work: Promise<Outcome<T>>): Promise<Outcome<T>> {
    return this.wait((settle) => {
      work.then(settle);
      return ignore;
    });
  }

  /** Waits in `line` until `attempt` has an outcome. A wait that is ended has taken nothing. */
  until<T>(line: Line, attempt: () => Outcome<T> | undefined): Promise<Outcome<T>> {
    const ready = this.closed || line.calls.size > 0 ? undefined : attempt();
    if (ready) return Promise.resolve(ready);
    return this.wait((settle) => {
      const call = () => {
        const outcome = attempt();
        if (outcome) settle(outcome);
        return outcome !== undefined;
      };
      line.calls.add(call);
      return () => line.calls.delete(call);
    });
  }

  /** Ends the present waits with `error`. */
  interrupt(error: IoError): void {
    for (const giveUp of this.pending) giveUp(error);
  }

  /** Ends the present waits, and refuses later ones, with `IoError.Closed`. */
  close(): void {
    this.closed = true;
    this.interrupt(IoError.Closed);
  }

  /** The timer runs only while a call waits, so a deadline alone never keeps the process alive. */
  private resetTimer(): void {
    this.stopTimer();
    this.stopTimer = ignore;
    if (!this.deadline || this.isIdle) return;
    const { start, wait } = this.deadline;
    this.stopTimer = startTimer(wait.isPositive() ? wait.sub(start.elapsed()) : wait, () => {
      // What the system already holds wins over the deadline, however busy the process has been.
      this.stopTimer = afterPoll(() => this.interrupt(IoError.TimedOut));
    });
  }
}

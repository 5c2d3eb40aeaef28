import { fmt, panic } from '@inko-ts/core';
import type { Duration } from './duration.js';
import { Instant, type ToInstant } from './instant.js';

/** The longest delay of `setTimeout`, 24.8 days. It runs a longer one at once. */
const MAX_DELAY = 2 ** 31 - 1;

/**
 * Calls `expire` once `deadline` has passed, and returns a function that cancels the call.
 *
 * The call is never early by the clock of `Instant`, and never made before `startTimer` returns.
 * Until it is made or cancelled, the timer keeps the process alive. Cancelling late is harmless.
 */
export function startTimer(deadline: ToInstant, expire: () => void): () => void {
  const start = Instant.new();
  const wait = timeUntil(deadline, start);
  // `setTimeout` counts whole milliseconds on a clock of its own, and may be up to one early.
  const check = () => {
    const elapsed = start.elapsed();
    if (elapsed.ge(wait)) expire();
    else timer = setTimeout(check, delayOf(wait.sub(elapsed)));
  };
  let timer = setTimeout(check, delayOf(wait));
  return () => clearTimeout(timer);
}

/** The time from `now` to `deadline`. Panics unless that is a `Duration` or an `Instant`. */
export function timeUntil(deadline: ToInstant, now: Instant): Duration {
  if (typeof deadline?.toInstant !== 'function') {
    panic(`the deadline (${fmt(deadline)}) must be a Duration or an Instant`);
  }
  // The longest durations, which stand for "never", end beyond the range of Instant.
  const duration = deadline as Duration;
  if (duration[Symbol.toStringTag] === 'Duration') return duration;
  return deadline.toInstant().durationSince(now);
}

function delayOf(wait: Duration): number {
  if (!wait.isPositive()) return 0;
  return Math.min(wait.wholeSecs * 1000 + Math.ceil(wait.subsecNanos / 1e6), MAX_DELAY);
}

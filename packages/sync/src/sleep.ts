import type { ToInstant } from '@inko-ts/time';
import { startTimer } from '@inko-ts/time/internal';

/**
 * Waits for at least a `Duration`, or until an `Instant`.
 *
 * It has no longest wait. If the time has already passed, it still lets timers and I/O run once.
 *
 * @example
 * ```ts
 * import { sleep } from '@inko-ts/sync';
 * import { Duration, Instant } from '@inko-ts/time';
 *
 * const start = Instant.new();
 * await sleep(Duration.fromMillis(5));
 * start.elapsed().toMillis() >= 5; // => true
 * ```
 */
export function sleep(time: ToInstant): Promise<void> {
  return new Promise((resolve) => startTimer(time, resolve));
}

// Timers come from node:timers because a test may replace the global ones.
import { clearInterval, clearTimeout, setInterval, setTimeout } from 'node:timers';
import { createContext, Script } from 'node:vm';

const STEPS = 10;
const LONGEST_DELAY = 2 ** 31 - 1;
const LINGER_MILLIS = 250;

/** How often a process whose event loop is turning says so. */
export const HEARTBEAT_MILLIS = 500;

/** How long past its time limit a process may be silent before it counts as stuck. */
export const GRACE_MILLIS = 2000;

/**
 * Calls `expire` after `millis`, unless the returned function is called first.
 *
 * It counts in steps, and a step that comes late still counts once. So time in which another test
 * blocked the thread, or the process was stopped, uses up only a tenth of the limit.
 */
export function countdown(millis: number, expire: () => void): () => void {
  const step = Math.min(Math.ceil(millis / STEPS), LONGEST_DELAY);
  let left = millis;
  const timer = setInterval(() => {
    left -= step;
    if (left > 0) return;
    clearInterval(timer);
    expire();
  }, step);
  return () => clearInterval(timer);
}

/** Calls `beat` regularly until the returned function is called, without keeping the process alive. */
export function heartbeat(beat: () => void): () => void {
  const timer = setInterval(beat, HEARTBEAT_MILLIS).unref();
  return () => clearInterval(timer);
}

/** Waits until nothing is left to run, or for a moment, so that work nobody awaited can show itself. */
export function linger(): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      clearTimeout(timer);
      process.off('beforeExit', done);
      resolve();
    };
    const timer = setTimeout(done, LINGER_MILLIS).unref();
    process.on('beforeExit', done);
  });
}

let guard: { script: Script; context: { block?: () => void } } | undefined;

/**
 * Calls `block`, which must not throw, and returns false if it had to be stopped after `millis`. Only
 * a `vm` script can be stopped in the middle of a loop.
 */
export function callWithin(millis: number, block: () => void): boolean {
  guard ??= { script: new Script('block()'), context: createContext({}) };
  guard.context.block = block;
  try {
    guard.script.runInContext(guard.context, { timeout: Math.min(millis, LONGEST_DELAY) });
    return true;
  } catch {
    return false;
  }
}

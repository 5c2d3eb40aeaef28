import { panic } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';
import { divertOutput, drained, isMidWrite, stopQueueing, writeQueued } from './internal/output.js';

const OUTPUTS = [1, 2] as const;

/** Set on `process` while an exit waits for output, where every copy of the library sees it. */
const EXITING = /* @__PURE__ */ Symbol.for('inko-ts.exiting');

/**
 * Ends the program with `status`, once all its output has been written, that of `console.log` too.
 *
 * If `console.log` has filled a pipe, only the event loop can write the rest. `exit` then throws to
 * get back to the loop, and the program ends when the reader has caught up. Until then `catch`
 * blocks and timers can run, though they can't print or change the status. To rule that out, call
 * `Stdout.new()` and `Stderr.new()` before printing.
 *
 * Unix keeps only the lowest 8 bits of the status. Panics unless it is a 32-bit integer.
 *
 * @example
 * ```ts process
 * import { exit } from '@inko-ts/sys';
 *
 * console.log('done');
 * exit(0);
 * ```
 */
export function exit(status: number): never {
  checkInteger(status, 'the exit status');
  if ((status | 0) !== status) panic(`the exit status (${status}) must be a 32-bit integer`);
  if (!Reflect.has(process, EXITING)) {
    for (const fd of OUTPUTS) stopQueueing(fd);
    if (OUTPUTS.some(isMidWrite)) void exitWhenDrained(status);
    else exitNow(status);
  }
  throw new Error(`the program is exiting with status ${status}`);
}

function exitNow(status: number): never {
  // Last of the listeners, so that it also covers what the others print.
  process.once('exit', () => OUTPUTS.forEach(writeQueued));
  return process.exit(status);
}

// Nothing synchronous can finish Node's write. It keeps the rest of a string outside JavaScript, starts
// no other write before it, and has no way to run the event loop from within a call.
async function exitWhenDrained(status: number): Promise<void> {
  const waits = OUTPUTS.map(drained);
  const restores = OUTPUTS.map((fd) => divertOutput(fd, () => {}));
  const realExit = process.exit;
  Object.assign(process, { [EXITING]: true, exit: () => exit(status) });
  for (const event of ['uncaughtException', 'unhandledRejection']) {
    process.removeAllListeners(event).on(event, () => {});
  }
  await Promise.all(waits);
  for (const restore of restores) restore();
  process.exit = realExit;
  Reflect.deleteProperty(process, EXITING);
  exitNow(status);
}

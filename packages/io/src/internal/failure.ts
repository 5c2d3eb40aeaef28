import { Panic, panic, Result } from '@inko-ts/core';
import { describeError } from '@inko-ts/core/internal';
import { type IoContext, IoError } from '../error.js';

/** Any error without its context: the `toString` of one of ours, and the message of any other. */
export function wordsOf(error: unknown): string {
  const isOurs = typeof (error as IoError | undefined)?.fmt === 'function';
  return isOurs && 'message' in (error as object) ? String(error) : describeError(error);
}

/** The failure for an exception. A panic is a mistake in the program, so it is thrown on. */
export function failureOf(thrown: unknown, context?: IoContext): Result<never, IoError> {
  if (thrown instanceof Panic) throw thrown;
  return Result.Error(IoError.from(thrown, context));
}

/** Calls `block`, turning what it throws into an `IoError` with `context`. */
export function attemptIo<T>(block: () => T, context?: IoContext): Result<T, IoError> {
  try {
    return Result.Ok(block());
  } catch (thrown) {
    return failureOf(thrown, context);
  }
}

/** Awaits `block`, turning what it throws or rejects with into an `IoError` with `context`. */
export async function attemptIoAsync<T>(
  block: () => T | PromiseLike<T>,
  context?: IoContext,
): Promise<Result<T, IoError>> {
  try {
    return Result.Ok(await block());
  } catch (thrown) {
    return failureOf(thrown, context);
  }
}

/** The failure of using something that is closed. */
export function closedError(context?: IoContext): Result<never, IoError> {
  return Result.Error(context ? IoError.Closed.withContext(context) : IoError.Closed);
}

/** Reports a failure at the end of a `using` block, where there is no caller to return it to. */
export function panicOnClose(error: unknown): never {
  return panic(`the writer failed as it was closed: ${describeError(error)}`, { cause: error });
}

const QUEUED = /* @__PURE__ */ Symbol.for('inko-ts.queued');

/**
 * Marks the fresh error of a write whose bytes are still going to be sent, as a socket's are after
 * its deadline. Whoever retries failed writes must not retry this one.
 */
export function markQueued(error: object): void {
  Object.defineProperty(error, QUEUED, { value: true });
}

/** Whether a write took its bytes: it succeeded, or its error has the mark of `markQueued`. */
export function tookBytes(written: Result<void, unknown>): boolean {
  return written.isOk() || QUEUED in Object(written.error);
}

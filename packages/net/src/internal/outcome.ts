import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';

/** What a call to the operating system gives. */
export type Outcome<T = void> = Result<T, IoError>;

/** A failure, with what its case alone doesn't tell. */
export function fail(error: IoError, detail?: string): Outcome<never> {
  return Result.Error(detail === undefined ? error : error.withContext({ detail }));
}

/** The failure of a call that Node has no way to make. */
export function unsupported(what: string): Outcome<never> {
  return fail(IoError.NotSupported, `Node can't ${what}`);
}

/** `outcome` with its error, if it has one, naming `address`. */
export function at<T>(address: string, outcome: Outcome<T>): Outcome<T> {
  return outcome.isOk() ? outcome : Result.Error(outcome.error.withContext({ address }));
}

/** Refuses a `value` that isn't an integer from `least` to `most`. */
export function within(value: number, least: number, most: number, what: string): Outcome {
  if (Number.isInteger(value) && value >= least && value <= most) return Result.Ok();
  return fail(
    IoError.InvalidArgument,
    `${what} must be an integer from ${least} to ${most}, not ${value}`,
  );
}

/** Does nothing: the handler of an event that must have one but has no more to tell. */
export function ignore(): void {}

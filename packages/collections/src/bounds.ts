import { checkBounds, OutOfBounds, panic, Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';

const MAX_ARRAY_SIZE = 2 ** 32 - 1;

/** Whether `index` lies within `size` items. Panics if it isn't an integer. */
export function isIndex(index: number, size: number): boolean {
  return checkBounds(index, size).isOk();
}

/** The error result for an `index` outside `size` items. */
export function outOfBounds(index: number, size: number): Result<never, OutOfBounds> {
  return Result.Error(OutOfBounds.new(index, size));
}

/** Panics unless `index` lies within `size` items. */
export function checkIndex(index: number, size: number): void {
  checkBounds(index, size).orPanic();
}

/** Panics unless an array can have `size` items. `what` names it in the message. */
export function checkArraySize(size: number, what: string): void {
  checkSize(size, what);
  if (size > MAX_ARRAY_SIZE) panic(`${what} (${size}) must be at most ${MAX_ARRAY_SIZE}`);
}

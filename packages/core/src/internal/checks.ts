import { fmt } from '../fmt.js';
import { panic } from '../panic.js';

/** Panics unless `value` is a safe integer. `what` names it in the message, as in "the index". */
export function checkInteger(value: number, what: string): void {
  if (!Number.isSafeInteger(value)) panic(`${what} (${fmt(value)}) must be a safe integer`);
}

/** Panics unless `value` is a safe integer that is zero or more. */
export function checkSize(value: number, what: string): void {
  checkInteger(value, what);
  if (value < 0) panic(`${what} (${value}) must be greater than or equal to zero`);
}

/** Panics unless `value` is a safe integer that is one or more. */
export function checkPositive(value: number, what: string): void {
  checkInteger(value, what);
  if (value <= 0) panic(`${what} (${value}) must be greater than zero`);
}

/** Panics unless `start` until `end` is a range within `size` items. */
export function checkRange(start: number, end: number, size: number): void {
  checkInteger(start, 'the start');
  checkInteger(end, 'the end');
  if (start < 0 || start > end || end > size) {
    panic(`slice range [${start} until ${end}] is not within the allowed range [0 until ${size}]`);
  }
}

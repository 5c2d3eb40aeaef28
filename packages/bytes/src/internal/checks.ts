import { fmt, panic } from '@inko-ts/core';

/** Panics unless `value` is an integer from 0 to 255. */
export function checkByte(value: number): void {
  if ((value & 0xff) !== value) panic(`the byte (${fmt(value)}) must be an integer from 0 to 255`);
}

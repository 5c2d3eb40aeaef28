// Which offsets from UTC a DateTime may have, and which of them a standard can write.
import { fmt, panic } from '@inko-ts/core';
import type { DateTime } from './date-time.js';

const MAX_OFFSET = 86_399;

export function isOffset(offset: number): boolean {
  return Number.isInteger(offset) && Math.abs(offset) <= MAX_OFFSET;
}

export function checkOffset(offset: number): number {
  if (isOffset(offset)) return offset | 0;
  return panic(`the UTC offset (${fmt(offset)}) must be an integer from -86399 to 86399 seconds`);
}

/** `value`, in UTC if its offset has seconds: RFC 2822 and RFC 3339 have no place for those. */
export function inWholeMinutes(value: DateTime): DateTime {
  return value.utcOffset % 60 === 0 ? value : value.toUtc();
}

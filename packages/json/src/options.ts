import { checkSize } from '@inko-ts/core/internal';

/** Limits on what a parser accepts. Each is a whole number from 0, or `Infinity`. */
export interface ParseOptions {
  /** How many arrays and objects may be open at once. It is 100 unless set. */
  readonly maxDepth?: number;
  /** How many bytes a string may take between its quotes. It is at most 2^29 - 24, the default. */
  readonly maxStringSize?: number;
}

/** Returns `limit`. Panics unless it is a size or `Infinity`. */
export function checkedLimit(limit: number, name: keyof ParseOptions): number {
  if (limit !== Number.POSITIVE_INFINITY) checkSize(limit, name);
  return limit;
}

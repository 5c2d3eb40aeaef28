import { checkSize } from '@inko-ts/core/internal';

/** How deep values may nest unless `maxDepth` says otherwise. */
export const DEFAULT_MAX_DEPTH = 100;
/** The length of the longest string in V8, the lowest such limit among the engines. */
export const MAX_STRING_SIZE = 2 ** 29 - 24;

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

import { Slice } from '@inko-ts/bytes';
import { scalarAt, sizeOf, unitsOf } from './utf8.js';

/** A native search may compare the whole pattern at every index, so only short ones use it. */
const LONGEST_NATIVE = 128;

/** By its bytes a lone surrogate matches U+FFFD, and never half of a pair. Natively it is not so. */
const AMBIGUOUS = /[\p{Surrogate}\ufffd]/u;

/** Whether native searches find `pattern` in linear time, and just where its bytes occur. */
export function isPlain(pattern: string): boolean {
  return pattern !== '' && pattern.length <= LONGEST_NATIVE && !AMBIGUOUS.test(pattern);
}

/**
 * A function that gives the UTF-16 index of each occurrence of `pattern` in turn, and then -1,
 * after which it must not be called. Occurrences don't overlap, and an empty pattern has none.
 */
export function finder(text: string, pattern: string): () => number {
  if (pattern === '') return () => -1;
  if (!isPlain(pattern)) return byteFinder(text, pattern);
  let from = 0;
  return () => {
    const index = text.indexOf(pattern, from);
    from = index + pattern.length;
    return index;
  };
}

function byteFinder(text: string, pattern: string): () => number {
  const needle = Slice.from(pattern);
  const haystack = Slice.from(text);
  let unit = 0;
  let byte = 0;
  return () => {
    const found = haystack.indexOf(needle, byte);
    if (found.isNone()) return -1;
    while (byte < found.value) {
      const scalar = scalarAt(text, unit);
      byte += sizeOf(scalar);
      unit += unitsOf(scalar);
    }
    byte += needle.size;
    unit += pattern.length;
    return unit - pattern.length;
  };
}

/** The UTF-16 index of the first occurrence of `pattern`, or -1. */
export function find(text: string, pattern: string): number {
  return isPlain(pattern) ? text.indexOf(pattern) : finder(text, pattern)();
}

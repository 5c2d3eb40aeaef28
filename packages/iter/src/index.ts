export { Iter, Peekable } from './iter.js';
export { ExclusiveRange, InclusiveRange, type Range, range, rangeInclusive } from './range.js';
export { Stream } from './stream.js';

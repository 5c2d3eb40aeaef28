export { StringBuffer } from './buffer.js';
export {
  byte,
  bytes,
  get,
  isEmpty,
  size,
  slice,
  sliceInto,
  toByteArray,
  toSlice,
  tryFromBytes,
} from './bytes.js';
export { chars, padEnd, padStart, substring } from './chars.js';
export { cmp, equalsWhileIgnoringCase } from './compare.js';
export { Scalar, scalars } from './scalar.js';
export {
  byteIndex,
  contains,
  containsBytes,
  endsWith,
  indexOf,
  startsWith,
  stripPrefix,
  stripSuffix,
} from './search.js';
export { replace, split, splitOnce } from './split.js';
export {
  escaped,
  join,
  repeat,
  toLower,
  toString,
  toUpper,
  trim,
  trimEnd,
  trimStart,
} from './transform.js';

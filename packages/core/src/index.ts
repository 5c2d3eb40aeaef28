export { checkBounds, OutOfBounds } from './bounds.js';
export type { ByteSource, Bytes } from './bytes.js';
export { type Clone, clone } from './clone.js';
export { type Compare, cmp, max, min, Ordering } from './cmp.js';
export { type Drop, drop } from './drop.js';
export { type Equal, equals } from './equals.js';
export {
  type ArrayFormatter,
  type Format,
  Formatter,
  fmt,
  type ObjectFormatter,
  type TupleFormatter,
} from './fmt.js';
export { type Hash, type Hasher, hash } from './hash.js';
export { MissingKey } from './missing-key.js';
export { Option, type OptionConstructor } from './option.js';
export type { None, OptionMethods, Some, SomeOf } from './option-types.js';
export { Panic, panic } from './panic.js';
export { Result, type ResultConstructor } from './result.js';
export type { Err, ErrorOf, Ok, ResultMethods, ValueOf } from './result-types.js';
export type { Try } from './try.js';

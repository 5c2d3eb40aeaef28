export {
  InvalidValue,
  OptparseError,
  OptparseError as Error,
  type OptparseErrorCase,
} from './error.js';
export { Help } from './help.js';
export type { Matches } from './matches.js';
export { Options } from './options.js';

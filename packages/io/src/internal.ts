// What the @inko-ts packages share. It is not public: the packages pin each other's exact version,
// and anything here may change in any release.
export { AsyncReadWriteBase, ReadWriteBase } from './internal/bases.js';
export {
  attemptIo,
  attemptIoAsync,
  closedError,
  failureOf,
  markQueued,
  wordsOf,
} from './internal/failure.js';
export { Queue } from './internal/queue.js';
export { LARGEST_READ_SIZE } from './internal/sizes.js';
export { resolveSeek } from './seek.js';
export { isReader } from './streams/from.js';

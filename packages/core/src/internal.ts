// What the @inko-ts packages share. It is not public: the packages pin each other's exact version,
// and anything here may change in any release.
export { isBytes, textOf, viewOf } from './bytes.js';
export { cmpStrings } from './cmp.js';
export { writeBraced } from './fmt.js';
export { type FramedHasher, hashUnordered } from './hash.js';
export { BATCH_SIZE, joinBatches } from './internal/batches.js';
export { ENUM, enumName } from './internal/brand.js';
export { checkInteger, checkPositive, checkRange, checkSize } from './internal/checks.js';
export { describeError } from './internal/describe.js';
export { EnumCase, ErrorCase } from './internal/enum.js';
export { addContext, ErrorValue } from './internal/error.js';
export { INSPECT, type Inspect } from './internal/inspect.js';
export { kindOf } from './internal/kind.js';
export { Ordered } from './internal/ordered.js';
export { escapeString, floatToString } from './internal/text.js';

// What the @inko-ts packages share. It is not public: the packages pin each other's exact version,
// and anything here may change in any release.
export { type ByteOrderMark, detectBom, mayStartBom } from './internal/bom.js';
export { checkByte } from './internal/checks.js';
export { findBytes } from './internal/search.js';
export { firstInvalidUtf8 } from './internal/validate.js';

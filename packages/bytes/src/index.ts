export type { ByteSource, Bytes } from '@inko-ts/core';
export { ByteArray, type ToByteArray } from './byte-array.js';
export { Slice, type ToSlice } from './slice.js';

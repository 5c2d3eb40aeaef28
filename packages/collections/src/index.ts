export { MissingKey } from '@inko-ts/core';
export { Deque } from './deque.js';
export { HashMap, HashMap as Map } from './hash-map.js';
export { HashSet, HashSet as Set } from './hash-set.js';
export { Slice } from './slice.js';

export { Deque } from './deque.js';
export { HashMap, HashMap as Map } from './hash-map.js';
export { HashSet, HashSet as Set } from './hash-set.js';
export { MissingKey } from './missing-key.js';
export { Slice } from './slice.js';

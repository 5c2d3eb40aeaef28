export { Random } from './random.js';
export { bytes } from './system.js';

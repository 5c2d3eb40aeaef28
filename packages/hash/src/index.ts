export { SipHasher13, sipHash13 } from './siphash.js';

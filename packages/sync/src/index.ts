export { AtomicBool, AtomicInt } from './atomics.js';
export { Channel } from './channel.js';
export { Future, FuturePromise, FuturePromise as Promise } from './future.js';
export { sleep } from './sleep.js';

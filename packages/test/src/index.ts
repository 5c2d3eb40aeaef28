export { Failure } from './failure.js';
export { Filter, type FilterCase } from './filter.js';
export { Outcome } from './outcome.js';
export { Plain } from './plain.js';
export { Output, Process } from './process.js';
export type { Reporter } from './reporter.js';
export { Tap } from './tap.js';
export { Test } from './test.js';
export { Tests } from './tests.js';

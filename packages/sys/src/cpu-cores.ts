import { availableParallelism } from 'node:os';

/** The number of logical cores that this process may use, which is at least 1. */
export function cpuCores(): number {
  return availableParallelism();
}

// A long sequence is collected in batches that are joined once. One growing array would be copied
// again and again, and each large copy that it leaves in the old generation keeps its young items
// alive through minor collections.

/** How many items a batch holds. It is small enough to be an ordinary young object. */
export const BATCH_SIZE = 4096;

/** The items of the `full` batches and then those of `last`. */
export function joinBatches<T>(full: T[][], last: T[]): T[] {
  return full.length > 0 ? ([] as T[]).concat(...full, last) : last;
}

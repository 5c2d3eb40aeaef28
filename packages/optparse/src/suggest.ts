import { type Definition, spell } from './definition.js';

const MOST_EDITS = 2;

/**
 * The defined option nearest to `typed`, an unknown option without its dashes and value.
 *
 * It is the name that the fewest edits reach, ignoring case, or else a name that `typed` begins.
 */
export function suggest(definitions: readonly Definition[], typed: string): string | undefined {
  const names = definitions.flatMap(({ short, long }) => [long, short]);
  // Lengths rule out most names, so a huge argument is never read.
  const candidates = names.filter((name) => name && name.length + MOST_EDITS >= typed.length);
  if (candidates.length === 0) return undefined;
  const wanted = typed.toLowerCase();
  // One edit for every three characters: with more, any short word resembles any other.
  let allowed = Math.min(Math.floor(typed.length / 3), MOST_EDITS);
  let nearest: string | undefined;
  for (const name of candidates) {
    if (name.length > typed.length + allowed) continue;
    const edits = distance(wanted, name.toLowerCase());
    if (edits <= allowed) {
      nearest = name;
      allowed = edits - 1;
    }
  }
  if (typed.length > 1) nearest ??= candidates.find((name) => name.startsWith(wanted));
  return nearest && spell(nearest);
}

/** How many insertions, deletions, changes and swaps of neighbours turn `a` into `b`. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const change = previous[j] + (a[i] === b[j] ? 0 : 1);
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1] + 1 : change;
      row.push(Math.min(change, swap, previous[j + 1] + 1, row[j] + 1));
    }
    older = previous;
    previous = row;
  }
  return previous[b.length];
}

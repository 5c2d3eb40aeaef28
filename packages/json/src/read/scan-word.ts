import { unexpected } from './faults.js';
import type { Input } from './input.js';

/** Consumes `true`, `false` or `null`, whose first letter is at `pos`. */
export function scanWord(input: Input, word: string): void {
  for (let i = 1; i < word.length; i++) {
    while (input.pos + i === input.end && input.more());
    const at = input.pos + i;
    if (at === input.end || input.bytes[at] !== word.charCodeAt(i)) {
      throw unexpected(input, at, `expected ${word}`);
    }
  }
  input.pos += word.length;
}

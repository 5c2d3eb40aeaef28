// A large file that can't be left behind, however the process ends.
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Gives `use` a reader of a file of `chunks`, and the file's size. `open` makes the reader from a
 * path, and must open the file at once: the name is removed before anything is written.
 */
export async function withTemporaryFile(chunks, open, use) {
  const path = join(tmpdir(), `inko-ts-bench-${randomUUID()}`);
  const writer = openSync(path, 'wx');
  try {
    let reader;
    try {
      reader = open(path);
    } finally {
      unlinkSync(path);
    }
    for (const chunk of chunks) writeFileSync(writer, chunk);
    return await use(reader, fstatSync(writer).size);
  } finally {
    closeSync(writer);
  }
}

// Prints how many descriptors 100 forgotten files hold before and after a collection, and what a
// file that is still in use reads after it.
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { ByteArray } from '@inko-ts/bytes';
import { ReadOnlyFile } from '@inko-ts/fs';

const kept = ReadOnlyFile.new(process.argv[2]).get();
const count = () => readdirSync('/dev/fd').length;
const start = count();

function forget() {
  for (let i = 0; i < 100; i++) ReadOnlyFile.new(process.argv[2]);
  return count() - start;
}

async function main() {
  const held = forget();
  for (let round = 0; round < 100 && count() > start; round++) {
    await setTimeout(5);
    globalThis.gc();
  }
  const bytes = ByteArray.new();
  kept.readAll(bytes).get();
  console.log(`${held} ${Math.max(count() - start, 0)} ${bytes}`);
}

void main();

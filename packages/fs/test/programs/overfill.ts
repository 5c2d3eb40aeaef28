// Replaces a file with more bytes than the caller's `ulimit -f` allows, and prints the failure.
import { Path } from '@inko-ts/fs';

const written = Path.new(process.argv[2]).writeAtomic(new Uint8Array(16 * 1024 * 1024));
console.log(written.err().get().message);

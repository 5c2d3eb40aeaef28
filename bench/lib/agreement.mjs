// Checks that contenders do the same work.
import { createHash } from 'node:crypto';

/** A short fingerprint of bytes or of a value that JSON can hold. */
export function digest(value) {
  const data = value instanceof Uint8Array ? value : JSON.stringify(value);
  return createHash('sha256').update(data).digest('base64').slice(0, 16);
}

/** Throws unless all in `digests`, a Map from a contender to its digest for each input, agree. */
export function checkAgreement(digests) {
  const [[first, expected], ...others] = digests;
  if (expected.length === 0) throw new Error('the job has no inputs');
  for (const [contender, actual] of others) {
    const index = expected.findIndex((value, index) => value !== actual[index]);
    if (index >= 0) throw new Error(`${contender} and ${first} disagree on input ${index}`);
  }
}

import { hash } from '@inko-ts/core';
import { Path, Uri } from '@inko-ts/uri';
import fc from 'fast-check';

export const uri = (text: string) => Uri.parse(text).get();
export const path = (text: string) => Path.new(text).get();

const delimiters = [
  ...':/?#[]@%&=+;. \\|',
  '//',
  '..',
  '%2F',
  '%2e',
  '%41',
  '%25',
  '%FE',
  '%c3%b1',
];
const letters = [...'aZ1ñ語😀\0\u202e\ufeff\ufffd', '1.2.3.4'];

/** Unicode text that is dense in what means something to a URI. */
export const trickyText = fc.string({ unit: fc.constantFrom(...delimiters, ...letters) });

/** The same, with lone surrogates. */
export const anyText = fc.string({
  unit: fc.constantFrom(...delimiters, ...letters, '\ud83d', '\ude00', '\udcc3', '\udcb1'),
});

/** What `value` writes to a hasher. */
export function hashed(value: unknown) {
  const writes: unknown[] = [];
  const record = (written: unknown) => void writes.push(written);
  hash(value, { writeBytes: record, writeInt: record, finish: () => 0n });
  return writes;
}

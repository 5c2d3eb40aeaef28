/** A byte order mark: the encoding it announces and how many bytes it takes. */
export interface ByteOrderMark {
  /** The encoding, as `TextDecoder` names it. `TextDecoder` can't read UTF-32. */
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';
  /** The size of the mark in bytes. */
  readonly size: number;
}

// UTF-32LE comes before UTF-16LE, whose mark is its prefix.
const MARKS: [ByteOrderMark['encoding'], number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The byte order mark that `bytes` starts with, if any. */
export function detectBom(bytes: Uint8Array): ByteOrderMark | undefined {
  if (bytes[0] > 0 && bytes[0] < 0xef) return undefined;
  const found = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  return found && { encoding: found[0], size: found[1].length };
}

/** Whether more input could change what `detectBom` says of `bytes`. */
export function mayStartBom(bytes: Uint8Array): boolean {
  return MARKS.some(
    ([, mark]) => bytes.length < mark.length && bytes.every((byte, index) => mark[index] === byte),
  );
}

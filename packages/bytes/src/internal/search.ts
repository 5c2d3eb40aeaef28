/** Whether `needle` lies in `bytes` at `start`. */
export function matchesAt(bytes: Uint8Array, needle: Uint8Array, start: number): boolean {
  if (start < 0 || start + needle.length > bytes.length) return false;
  for (let i = 0; i < needle.length; i++) if (bytes[start + i] !== needle[i]) return false;
  return true;
}

/**
 * The first index from `start` at which `needle` lies in `bytes`, or -1, in linear time. An empty
 * needle is never found.
 */
export function findBytes(bytes: Uint8Array, needle: Uint8Array, start: number): number {
  const size = needle.length;
  if (size === 0) return -1;
  const first = needle[0];
  const last = bytes.length - size;
  // The plain scan needs no table and wins on ordinary input. It gives way once partial matches
  // have cost more than the distance it has covered.
  let wasted = 0;
  for (let at = start; at <= last; at++) {
    if (bytes[at] !== first) continue;
    let matched = 1;
    while (matched < size && bytes[at + matched] === needle[matched]) matched++;
    if (matched === size) return at;
    wasted += matched;
    if (wasted > 2 * (at - start + size)) return findWithBorders(bytes, needle, at + 1);
  }
  return -1;
}

/** The Knuth-Morris-Pratt search, which never steps back in `bytes`. */
function findWithBorders(bytes: Uint8Array, needle: Uint8Array, start: number): number {
  // borders[i] is the size of the longest proper prefix of needle[0..i] that is also its suffix.
  const borders = new Uint32Array(needle.length);
  const extend = (size: number, byte: number): number => {
    let border = size;
    while (border > 0 && needle[border] !== byte) border = borders[border - 1];
    return needle[border] === byte ? border + 1 : 0;
  };
  for (let i = 1; i < needle.length; i++) borders[i] = extend(borders[i - 1], needle[i]);
  let matched = 0;
  for (let at = start; at < bytes.length; at++) {
    matched = extend(matched, bytes[at]);
    if (matched === needle.length) return at + 1 - matched;
  }
  return -1;
}

// Just enough of X.690 to choose a label for some bytes. Judging them is left to node:crypto.

const INTEGER = 0x02;
const OCTET_STRING = 0x04;
const SEQUENCE = 0x30;
const LONG_FORM = 0x80;
/** A DSA key is a version and five integers; an RSA key has at least eight. */
const DSA_FIELDS = 6;

/** Where the contents of the element at `offset` start and end. Both may lie past the bytes. */
function contentsOf(bytes: Uint8Array, offset: number): [start: number, end: number] {
  const first = bytes[offset + 1] ?? 0;
  if (first < LONG_FORM) return [offset + 2, offset + 2 + first];
  const start = offset + 2 + (first - LONG_FORM);
  return [start, start + bytes.subarray(offset + 2, start).reduce((n, byte) => n * 256 + byte, 0)];
}

/** The label for a certificate. OpenSSL puts its trust settings in a second sequence. */
export function certificateLabel(bytes: Uint8Array): string {
  const [, end] = contentsOf(bytes, 0);
  return bytes[0] === SEQUENCE && bytes[end] === SEQUENCE ? 'TRUSTED CERTIFICATE' : 'CERTIFICATE';
}

/** The label for a private key, told by the types of its fields. */
export function keyLabel(bytes: Uint8Array): string {
  const types: number[] = [];
  let [offset] = contentsOf(bytes, 0);
  for (
    ;
    offset < bytes.length && types.length <= DSA_FIELDS;
    offset = contentsOf(bytes, offset)[1]
  ) {
    types.push(bytes[offset]);
  }
  if (bytes[0] !== SEQUENCE) return 'PRIVATE KEY';
  if (types[0] === SEQUENCE) return 'ENCRYPTED PRIVATE KEY';
  if (types[1] === OCTET_STRING) return 'EC PRIVATE KEY';
  if (types[1] !== INTEGER) return 'PRIVATE KEY';
  return types.length === DSA_FIELDS ? 'DSA PRIVATE KEY' : 'RSA PRIVATE KEY';
}

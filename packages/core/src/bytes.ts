/** Bytes held by an object of this library: a `ByteArray` or a `Slice`. */
export interface ByteSource {
  /** The number of bytes. */
  readonly size: number;
  /** The bytes themselves, not a copy. The view is valid until their owner next changes size. */
  asUint8Array(): Uint8Array;
}

/**
 * Anything that can be read as bytes.
 *
 * A string stands for its UTF-8 encoding, in which a lone surrogate becomes U+FFFD.
 */
export type Bytes = string | Uint8Array | ByteSource;

const encoder = /* @__PURE__ */ new TextEncoder();
// Without ignoreBOM the decoder drops a leading U+FEFF, even of text cut from the middle of a file.
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Whether `value` is `Bytes`, as opposed to a reader or a stream. */
export function isBytes(value: unknown): value is Bytes {
  return (
    typeof value === 'string' ||
    ArrayBuffer.isView(value) ||
    typeof (value as ByteSource | undefined)?.asUint8Array === 'function'
  );
}

/** The bytes as a `Uint8Array`. Only a string is copied, so don't change or keep the result. */
export function viewOf(bytes: Bytes): Uint8Array {
  if (typeof bytes === 'string') return encoder.encode(bytes);
  return ArrayBuffer.isView(bytes) ? bytes : bytes.asUint8Array();
}

/** The bytes as text, with U+FFFD for each invalid sequence. */
export function textOf(bytes: Bytes): string {
  return typeof bytes === 'string' ? bytes : decoder.decode(viewOf(bytes));
}

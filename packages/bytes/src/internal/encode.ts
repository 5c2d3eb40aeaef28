import { viewOf } from '@inko-ts/core/internal';

/** Shorter strings cost less to encode again than to remember. */
const WORTH_KEEPING = 256;

let recent: WeakRef<{ text: string; bytes: Uint8Array }> | undefined;

/**
 * The UTF-8 of `text`, which must not be changed. The last long string is remembered, weakly, so
 * that slicing one string in a loop doesn't encode it each time.
 */
export function encodeShared(text: string): Uint8Array {
  if (text.length < WORTH_KEEPING) return viewOf(text);
  const entry = recent?.deref();
  if (entry?.text === text) {
    // An equal string at another address would be compared in full on every call.
    entry.text = text;
    return entry.bytes;
  }
  const fresh = { text, bytes: viewOf(text) };
  // A WeakRef pins its target until the current job ends, so one entry is reused for all strings.
  if (entry) Object.assign(entry, fresh);
  else recent = new WeakRef(fresh);
  return fresh.bytes;
}

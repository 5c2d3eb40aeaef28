import { IoError } from '@inko-ts/io';

/**
 * Throws an `IoError` for text that wouldn't reach the system as it is, so call it inside
 * `attemptIo`. The message leaves the text out, because it may be a secret.
 */
export function checkText(text: string, what: string): void {
  if (text.includes('\0')) throw invalid(`${what} contains a NUL byte`);
  if (/\p{Cs}/u.test(text)) throw invalid(`${what} isn't valid Unicode`);
}

/** An `InvalidArgument` that says why. */
export function invalid(detail: string): IoError {
  return IoError.InvalidArgument.withContext({ detail });
}

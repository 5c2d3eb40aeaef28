import { ByteArray } from '@inko-ts/bytes';
import { type Bytes, drop, Option, panic, Result } from '@inko-ts/core';
import { isBytes } from '@inko-ts/core/internal';
import { type IoError, MemoryBuffer, type Read } from '@inko-ts/io';
import { isReader } from '@inko-ts/io/internal';
import { Iter } from '@inko-ts/iter';
import type { Certificate } from './certificate.js';
import type { Item } from './item.js';
import type { PemError } from './pem-error.js';
import type { PrivateKey } from './private-key.js';
import { type Found, READ_SIZE, Scanner } from './scanner.js';

/**
 * The certificates and private keys of a PEM file (RFC 7468), read as they are asked for.
 *
 * Parameters, public keys, certificate requests, revocation lists and text between sections are
 * skipped. Any other section, such as `PKCS7`, is `InvalidSectionStart`.
 *
 * An error is the last item. `E` is the reader's error.
 *
 * @example
 * ```ts
 * import { PemFile } from '@inko-ts/crypto';
 *
 * const pem = PemFile.new(`
 *   -----BEGIN CERTIFICATE-----
 *   aGVsbG8=
 *   -----END CERTIFICATE-----
 *   -----BEGIN PRIVATE KEY-----
 *   not base64!
 * `);
 * pem.nextCertificate(); // => Ok(Some(Certificate(5 bytes)))
 * pem.next(); // => Some(Error(InvalidBase64(6)))
 * ```
 */
export class PemFile<E = IoError> extends Iter<Result<Item, PemError<E>>> {
  // These hold the text of keys, so console.log must not see them.
  readonly #scanner = new Scanner<E>();
  readonly #buffer = ByteArray.new();
  readonly #reader: Read<E>;

  private constructor(reader: Read<E>) {
    super();
    this.#reader = reader;
  }

  /** A reader of PEM in memory or from a `Read`. Panics for a stream, which takes `AsyncPemFile`. */
  static new<E = never>(input: Bytes | Read<E>): PemFile<E> {
    if (isBytes(input)) return new PemFile<E>(MemoryBuffer.new(input));
    return isReader(input) ? new PemFile(input) : notSynchronous();
  }

  /** @internal */
  get labels(): string[] {
    return [...this.#scanner.labels];
  }

  /** The next certificate or private key. */
  next(): Option<Result<Item, PemError<E>>> {
    return toNext(this.scan());
  }

  /** The next certificate, if there is one. Keys before it are passed over. */
  nextCertificate(): Result<Option<Certificate>, PemError<E>> {
    return payloadOf(this.scan('Certificate'));
  }

  /** The next private key, if there is one. Certificates before it are passed over. */
  nextPrivateKey(): Result<Option<PrivateKey>, PemError<E>> {
    return payloadOf(this.scan('PrivateKey'));
  }

  /** Ends the Iter, and closes the reader if it can be closed. */
  override close(): void {
    this.#scanner.stop();
    drop(this.#reader);
  }

  private scan(wanted?: Item['tag']): Found<Item, E> {
    for (;;) {
      const found = this.#scanner.next(wanted);
      if (found) return found;
      this.#buffer.clear();
      const read = this.#reader.read(this.#buffer, READ_SIZE);
      if ('then' in read) notSynchronous();
      this.#scanner.feed(read, this.#buffer.asUint8Array());
    }
  }
}

function notSynchronous(): never {
  return panic('the input must be Bytes or a Read; for a stream, use AsyncPemFile');
}

/** What was found, as an Iter gives it. */
export function toNext<E>(found: Found<Item, E>): Option<Result<Item, PemError<E>>> {
  return found.isError() ? Option.Some(found) : found.value.map((item) => Result.Ok(item));
}

/** What the item that was found holds. The caller asked for a `T`. */
export function payloadOf<T extends Item['value'], E>(found: Found<Item, E>): Found<T, E> {
  return found.map((option) => option.map((item) => item.value as T));
}

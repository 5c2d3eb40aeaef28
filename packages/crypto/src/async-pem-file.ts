/// <reference lib="esnext.disposable" preserve="true" />
import { ByteArray } from '@inko-ts/bytes';
import type { Option, Result } from '@inko-ts/core';
import { type AsyncReader, type AsyncSource, type IoError, toAsyncRead } from '@inko-ts/io';
import { Queue } from '@inko-ts/io/internal';
import type { Certificate } from './certificate.js';
import type { Item } from './item.js';
import type { PemError } from './pem-error.js';
import { payloadOf, toNext } from './pem-file.js';
import type { PrivateKey } from './private-key.js';
import { type Found, READ_SIZE, Scanner } from './scanner.js';

/**
 * A {@link PemFile} of a stream, whose methods return promises. Calls that overlap are served in order.
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { AsyncPemFile } from '@inko-ts/crypto';
 *
 * const chunks = ['-----BEGIN CERTIFICATE-----\naGVs', 'bG8=\n-----END CERTIFICATE-----\n'];
 * await using pem = AsyncPemFile.new(Readable.from(chunks));
 * await pem.nextCertificate(); // => Ok(Some(Certificate(5 bytes)))
 * ```
 */
export class AsyncPemFile<E = IoError>
  implements AsyncIterable<Result<Item, PemError<E>>>, AsyncDisposable
{
  // These hold the text of keys, so console.log must not see them.
  readonly #scanner = new Scanner<E>();
  readonly #buffer = ByteArray.new();
  readonly #turns = new Queue();
  readonly #reader: AsyncReader<E>;

  private constructor(reader: AsyncReader<E>) {
    this.#reader = reader;
  }

  /** A reader of PEM from a stream, an asynchronous reader, or anything that `PemFile` takes. */
  static new<E = never>(input: AsyncSource<E>): AsyncPemFile<E | IoError> {
    return new AsyncPemFile(toAsyncRead(input));
  }

  /** The next certificate or private key. */
  async next(): Promise<Option<Result<Item, PemError<E>>>> {
    return toNext(await this.scan());
  }

  /** The next certificate, if there is one. Keys before it are passed over. */
  async nextCertificate(): Promise<Result<Option<Certificate>, PemError<E>>> {
    return payloadOf(await this.scan('Certificate'));
  }

  /** The next private key, if there is one. Certificates before it are passed over. */
  async nextPrivateKey(): Promise<Result<Option<PrivateKey>, PemError<E>>> {
    return payloadOf(await this.scan('PrivateKey'));
  }

  /** Ends the items here and releases the source. */
  close(): Promise<void> {
    this.#scanner.stop();
    return this.#reader.close();
  }

  /** Calls `close` at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Lets `for await` read the items. The source is released when the loop ends. */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<Result<Item, PemError<E>>> {
    try {
      for (let item = await this.next(); item.isSome(); item = await this.next()) yield item.value;
    } finally {
      await this.close();
    }
  }

  private scan(wanted?: Item['tag']): Promise<Found<Item, E>> {
    return this.#turns.run(async () => {
      for (;;) {
        const found = this.#scanner.next(wanted);
        if (found) return found;
        this.#buffer.clear();
        const read = await this.#reader.read(this.#buffer, READ_SIZE);
        this.#scanner.feed(read, this.#buffer.asUint8Array());
      }
    });
  }
}

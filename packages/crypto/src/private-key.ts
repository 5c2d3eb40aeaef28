import { Buffer } from 'node:buffer';
import { createHash, createPrivateKey, type KeyObject } from 'node:crypto';
import { ByteArray } from '@inko-ts/bytes';
import { type Bytes, type Formatter, type Hasher, hash, type Result } from '@inko-ts/core';
import { INSPECT, viewOf } from '@inko-ts/core/internal';
import type { Path } from '@inko-ts/fs';
import { keyLabel } from './der.js';
import { convert, load } from './load.js';
import { writeSection } from './section.js';
import type { X509Error } from './x509-error.js';

/**
 * The DER bytes of a private key: PKCS#8, PKCS#1, SEC 1 or DSA, encrypted or not. It is immutable.
 *
 * Only `toUint8Array`, `toByteArray`, `toPem` and `toKeyObject` give the key away. `fmt`,
 * `console.log` and `JSON.stringify` show its size.
 *
 * @example
 * ```ts
 * import { generateKeyPairSync } from 'node:crypto';
 * import { PrivateKey } from '@inko-ts/crypto';
 *
 * const { privateKey } = generateKeyPairSync('ed25519');
 * const key = PrivateKey.new(privateKey.export({ type: 'pkcs8', format: 'der' }));
 * JSON.stringify(key); // => '"PrivateKey(48 bytes)"'
 * key.toKeyObject().get().equals(privateKey); // => true
 * ```
 */
export class PrivateKey {
  readonly #bytes: Uint8Array;
  readonly #label: string;
  /** The lines that name the cipher of a key in OpenSSL's traditional encryption. */
  readonly #headers: string;
  /** Lets Jest's `toEqual` and another copy of the library compare keys without seeing them. */
  private readonly digest: string;

  private constructor(bytes: Bytes, label?: string, headers = '') {
    this.#bytes = new Uint8Array(viewOf(bytes));
    this.#label = label ?? keyLabel(this.#bytes);
    this.#headers = headers;
    this.digest = createHash('sha256').update(this.#bytes).digest('hex');
  }

  /** A key that holds a copy of these DER bytes, whose format it tells from them. */
  static new(bytes: Bytes): PrivateKey {
    return new PrivateKey(bytes);
  }

  /** @internal */
  static fromSection(bytes: Bytes, label: string, headers: string): PrivateKey {
    return new PrivateKey(bytes, label, headers);
  }

  /** The first private key in a PEM file. A file without one is `X509Error.Missing`. */
  static fromPemFile(path: Path | string): Result<PrivateKey, X509Error> {
    return load(path, (pem) => pem.nextPrivateKey());
  }

  /** Always `'PrivateKey'`. */
  get [Symbol.toStringTag](): 'PrivateKey' {
    return 'PrivateKey';
  }

  /** The number of bytes. */
  get size(): number {
    return this.#bytes.length;
  }

  /** Whether `toKeyObject` needs a passphrase. */
  isEncrypted(): boolean {
    return this.#label.startsWith('ENCRYPTED') || /^Proc-Type:.*ENCRYPTED/m.test(this.#headers);
  }

  /** A copy of the DER bytes, still encrypted if the key is. */
  toUint8Array(): Uint8Array {
    return this.#bytes.slice();
  }

  /** A copy of the DER bytes, still encrypted if the key is. */
  toByteArray(): ByteArray {
    return ByteArray.from(this.#bytes);
  }

  /** The key as a PEM section, which is what `node:tls` takes. */
  toPem(): string {
    return writeSection(this.#label, this.#bytes, this.#headers);
  }

  /**
   * The key as Node uses it, decrypted with `passphrase` if it is encrypted.
   *
   * A failure is `X509Error.InvalidPassphrase` for an encrypted key, and otherwise `InvalidDer`.
   */
  toKeyObject(passphrase?: Bytes): Result<KeyObject, X509Error> {
    const options = {
      key: this.toPem(),
      passphrase: passphrase === undefined ? undefined : Buffer.from(viewOf(passphrase)),
    };
    const tag = this.isEncrypted() ? 'InvalidPassphrase' : 'InvalidDer';
    return convert(tag, () => createPrivateKey(options));
  }

  /** Whether `other` has the same bytes. One key in two formats doesn't. */
  equals(other: PrivateKey): boolean {
    return other?.[Symbol.toStringTag] === 'PrivateKey' && this.digest === other.digest;
  }

  /** Writes a digest of the key to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.digest, hasher);
  }

  /** Writes the number of bytes. */
  fmt(formatter: Formatter): void {
    formatter.write(this.toString());
  }

  /** The number of bytes, as in `PrivateKey(48 bytes)`. */
  toString(): string {
    return `PrivateKey(${this.size} bytes)`;
  }

  /** The same text as `toString`, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

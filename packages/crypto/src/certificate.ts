import { X509Certificate } from 'node:crypto';
import { ByteArray } from '@inko-ts/bytes';
import {
  type Bytes,
  equals,
  type Formatter,
  type Hasher,
  hash,
  Option,
  Result,
} from '@inko-ts/core';
import { INSPECT, viewOf } from '@inko-ts/core/internal';
import type { Path } from '@inko-ts/fs';
import { certificateLabel } from './der.js';
import { convert, load } from './load.js';
import { writeSection } from './section.js';
import type { X509Error } from './x509-error.js';

/**
 * The DER bytes of an X.509 certificate. It is immutable, and checks nothing until it is converted.
 *
 * @example
 * ```ts
 * import { rootCertificates } from 'node:tls';
 * import { Certificate } from '@inko-ts/crypto';
 * import { Path } from '@inko-ts/fs';
 *
 * Path.new('roots.pem').writeAtomic(rootCertificates.join('\n'));
 * const first = Certificate.fromPemFile('roots.pem').get();
 * first.toX509Certificate().get().ca; // => true
 * ```
 */
export class Certificate {
  private constructor(private readonly bytes: Uint8Array) {}

  /** A certificate that holds a copy of these DER bytes. */
  static new(bytes: Bytes): Certificate {
    return new Certificate(new Uint8Array(viewOf(bytes)));
  }

  /** The first certificate in a PEM file. A file without one is `X509Error.Missing`. */
  static fromPemFile(path: Path | string): Result<Certificate, X509Error> {
    return load(path, (pem) => pem.nextCertificate());
  }

  /** All the certificates in a PEM file, in its order. There may be none. */
  static chainFromPemFile(path: Path | string): Result<Certificate[], X509Error> {
    return load(path, (pem) => {
      const chain: Certificate[] = [];
      for (const item of pem) {
        if (item.isError()) return item;
        if (item.value.tag === 'Certificate') chain.push(item.value.value);
      }
      return Result.Ok(Option.Some(chain));
    });
  }

  /** Always `'Certificate'`. */
  get [Symbol.toStringTag](): 'Certificate' {
    return 'Certificate';
  }

  /** The number of bytes. */
  get size(): number {
    return this.bytes.length;
  }

  /** A copy of the DER bytes. Those of a `TRUSTED CERTIFICATE` end in OpenSSL's trust settings. */
  toUint8Array(): Uint8Array {
    return this.bytes.slice();
  }

  /** A copy of the DER bytes. */
  toByteArray(): ByteArray {
    return ByteArray.from(this.bytes);
  }

  /** The certificate as a PEM section, which is what `node:tls` takes. */
  toPem(): string {
    return writeSection(certificateLabel(this.bytes), this.bytes);
  }

  /** The certificate as Node parses it, or `X509Error.InvalidDer`. Its signature isn't checked. */
  toX509Certificate(): Result<X509Certificate, X509Error> {
    return convert('InvalidDer', () => new X509Certificate(this.toPem()));
  }

  /** Whether `other` has the same bytes. */
  equals(other: Certificate): boolean {
    return other?.[Symbol.toStringTag] === 'Certificate' && equals(this.bytes, other.bytes);
  }

  /** Writes the bytes to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.bytes, hasher);
  }

  /** Writes the number of bytes. */
  fmt(formatter: Formatter): void {
    formatter.write(this.toString());
  }

  /** The number of bytes, as in `Certificate(914 bytes)`. */
  toString(): string {
    return `Certificate(${this.size} bytes)`;
  }

  /** The PEM section, for `JSON.stringify`. */
  toJSON(): string {
    return this.toPem();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

import { ErrorCase } from '@inko-ts/core/internal';
import type { IoError } from '@inko-ts/io';
import type { PemError } from './pem-error.js';

const MESSAGES: Record<string, string | undefined> = {
  Missing: "the file doesn't contain a certificate or private key",
  InvalidDer: "the bytes aren't a valid certificate or private key",
  InvalidPassphrase: 'the passphrase is missing or wrong',
};

/** One case of {@link X509Error}. */
export class X509ErrorCase<Tag extends string, Value = undefined> extends ErrorCase<Tag, Value> {
  /** The file, if it is known. */
  declare readonly path?: string;
  /** What the case alone doesn't tell. */
  declare readonly detail?: string;

  /** Always `'X509Error'`. */
  get name(): 'X509Error' {
    return 'X509Error';
  }

  /** The error in Inko's words, then its path and its detail. */
  override get message(): string {
    const inner = this.value as IoError | PemError | undefined;
    const words = inner?.message ?? this.toString();
    // The message of an IoError has the path already.
    const isPlaced = this.path === undefined || this.tag === 'Read' || inner?.tag === 'Read';
    return `${words}${isPlaced ? '' : `: ${this.path}`}${this.detail ? ` (${this.detail})` : ''}`;
  }

  /** The error in Inko's words. */
  toString(): string {
    return MESSAGES[this.tag] ?? String(this.value);
  }
}

/** Why a certificate or a private key couldn't be loaded. It may gain cases. */
export type X509Error =
  | X509ErrorCase<'Read', IoError>
  | X509ErrorCase<'Invalid', PemError>
  | X509ErrorCase<'Missing'>
  | X509ErrorCase<'InvalidDer'>
  | X509ErrorCase<'InvalidPassphrase'>;

/** The cases of {@link X509Error}. */
export const X509Error = {
  /** The file couldn't be opened. */
  Read: (error: IoError): X509ErrorCase<'Read', IoError> => new X509ErrorCase('Read', error),
  /** The file couldn't be read as PEM. */
  Invalid: (error: PemError): X509ErrorCase<'Invalid', PemError> =>
    new X509ErrorCase('Invalid', error),
  /** The file has no section of the kind that was asked for. */
  Missing: /* @__PURE__ */ new X509ErrorCase('Missing'),
  /** `node:crypto` refused the bytes. */
  InvalidDer: /* @__PURE__ */ new X509ErrorCase('InvalidDer'),
  /** The key is encrypted, and `node:crypto` couldn't decrypt it with the passphrase, if any. */
  InvalidPassphrase: /* @__PURE__ */ new X509ErrorCase('InvalidPassphrase'),
};

import { ErrorCase } from '@inko-ts/core/internal';
import type { IoError } from '@inko-ts/io';

/** One case of {@link DnsError}. */
export class DnsErrorCase<Tag extends string, Value = undefined> extends ErrorCase<Tag, Value> {
  /** The name that was looked up, if it is known. It takes no part in comparisons. */
  declare readonly host?: string;

  /** Always `'DnsError'`. */
  get name(): 'DnsError' {
    return 'DnsError';
  }

  /** The error in Inko's words, then the name that was looked up. */
  override get message(): string {
    if (this.tag === 'Other') return (this.value as IoError).message;
    return this.host === undefined ? `${this}` : `${this}: ${JSON.stringify(this.host)}`;
  }

  /** The error in Inko's words, without its context. */
  toString(): string {
    if (this.tag === 'InvalidHost') return "the hostname can't be resolved";
    return this.tag === 'ServerError' ? 'the DNS server returned an error' : `${this.value}`;
  }
}

/** Why a name couldn't be resolved. It may gain cases. */
export type DnsError =
  DnsErrorCase<'InvalidHost'> | DnsErrorCase<'ServerError'> | DnsErrorCase<'Other', IoError>;

/** The cases of {@link DnsError}. */
export const DnsError = {
  /** The name is malformed, doesn't exist or has no address. */
  InvalidHost: /* @__PURE__ */ new DnsErrorCase('InvalidHost'),
  /** The server failed, refused or gave an answer that makes no sense. */
  ServerError: /* @__PURE__ */ new DnsErrorCase('ServerError'),
  /** Anything else, such as a deadline that passed. */
  Other: (error: IoError): DnsErrorCase<'Other', IoError> => new DnsErrorCase('Other', error),
};

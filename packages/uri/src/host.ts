import { type Bytes, fmt, type Hasher, hash, Option, panic } from '@inko-ts/core';
import { EnumCase } from '@inko-ts/core/internal';
import { IpAddress, Ipv4Address, Ipv6Address } from '@inko-ts/ip';
import { isValid, NAME, scanAscii, USER_INFO } from './chars.js';
import { decodeStrictly } from './percent.js';
import { escapeText, exactText, wellFormed } from './text.js';

/**
 * The host of a URI: a name or an IP address.
 *
 * Its methods are described in {@link HostCase}.
 */
export type Host =
  HostCase<'Named', string> | HostCase<'Ip', IpAddress> | HostCase<'Future', string>;

/** One case of {@link Host}. */
export class HostCase<Tag extends string, Value> extends EnumCase<Tag, Value> {
  /** The name of the enum. */
  get name(): 'Host' {
    return 'Host';
  }

  /** Writes the name or the address to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.value, hasher);
  }

  /** The host itself, since it can't be changed. */
  clone(): this {
    return this;
  }

  /** The host as it stands in a URI: a name is escaped, and an IPv6 address is in brackets. */
  override toString(): string {
    const host = this as unknown as Host;
    if (host.tag === 'Named') return escapeText(host.value, NAME);
    return host.tag === 'Ip' && host.value.tag === 'V4' ? `${host.value}` : `[${host.value}]`;
  }

  /** The host as a string, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }
}

/** The ways to make a {@link Host}. */
export interface HostConstructor {
  /**
   * A host with any text for its name, which is escaped when printed.
   *
   * It gives what parsing would: ASCII letters are put in lower case, and an IPv4 address gets the
   * case `Ip`. A lone surrogate becomes U+FFFD. Panics if the name is empty.
   */
  Named(name: string): Host;

  /** An IPv4 or IPv6 address. */
  Ip(address: IpAddress): HostCase<'Ip', IpAddress>;

  /**
   * An address of a future IP version, such as `v7.abc`, without its brackets.
   *
   * Panics if it isn't of that form.
   */
  Future(address: string): HostCase<'Future', string>;

  /**
   * Parses a host as it stands in a URI, decoding a name and putting its ASCII in lower case.
   *
   * It is `None` if the host is empty or invalid, or if a name doesn't decode to UTF-8.
   */
  'new'(host: Bytes): Option<Host>;
}

/** The host for a name that is decoded and in lower case. */
export function plainHost(name: string): Host {
  const last = name.charCodeAt(name.length - 1);
  if (last >= 0x30 && last <= 0x39) {
    const address = Ipv4Address.parse(name);
    if (address.isSome()) return Host.Ip(IpAddress.V4(address.value));
  }
  return new HostCase('Named', name);
}

/** The host that the whole of `text` spells, if it spells one. */
export function parseHost(text: string): Host | undefined {
  if (text.startsWith('[') && text.endsWith(']')) {
    const literal = text.slice(1, -1);
    const address = Ipv6Address.parse(literal);
    if (address.isSome()) return Host.Ip(IpAddress.V6(address.value));
    return isFuture(literal) ? Host.Future(literal) : undefined;
  }
  const name = isValid(text, NAME) ? decodeStrictly(text) : undefined;
  return name ? Host.Named(name) : undefined;
}

/** RFC 3986, section 3.2.2: `"v" 1*HEXDIG "." 1*( unreserved / sub-delims / ":" )`. */
function isFuture(text: string): boolean {
  return /^v[\da-f]+\../i.test(text) && scanAscii(text, 0, USER_INFO) === text.length;
}

/**
 * Makes and parses hosts.
 *
 * @example
 * ```ts
 * import { Host } from '@inko-ts/uri';
 *
 * Host.new('EXAMPLE.com'); // => Some(Named("example.com"))
 * Host.new('[::1]'); // => Some(Ip(::1))
 * Host.new('example.com/'); // => None
 * ```
 */
export const Host: HostConstructor = {
  Named(name) {
    if (name === '') panic('a host name ("") must not be empty: use Option.None for no host');
    // The case of other letters depends on the language, so it is kept.
    return plainHost(wellFormed(name).replace(/[A-Z]+/g, (letters) => letters.toLowerCase()));
  },

  Ip: (address) => new HostCase('Ip', address),

  Future(address) {
    if (!isFuture(address)) panic(`${fmt(address)} is not a valid IPvFuture address`);
    return new HostCase('Future', address);
  },

  new: (host) => Option.from(parseHost(exactText(host))),
};

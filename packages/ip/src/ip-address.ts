import {
  type ByteSource,
  type Bytes,
  type Formatter,
  type Hasher,
  Option,
  type Ordering,
} from '@inko-ts/core';
import { EnumCase } from '@inko-ts/core/internal';
import { Ipv4Address } from './ipv4.js';
import { Ipv6Address } from './ipv6.js';
import { parseOctets, parseSegments, shortText } from './parse.js';

/**
 * An IPv4 or an IPv6 address, told apart by `tag`.
 *
 * Its methods are described in {@link IpAddressCase}.
 */
export type IpAddress = IpAddressCase<'V4', Ipv4Address> | IpAddressCase<'V6', Ipv6Address>;

/** One of the two cases of {@link IpAddress}. */
export class IpAddressCase<
  Tag extends 'V4' | 'V6',
  Value extends Ipv4Address | Ipv6Address,
> extends EnumCase<Tag, Value> {
  /** The name of the enum. */
  get name(): 'IpAddress' {
    return 'IpAddress';
  }

  /** Whether this is an IPv4 address. It narrows the type. */
  isV4(): this is IpAddressCase<'V4', Ipv4Address> {
    return this.tag === 'V4';
  }

  /** Whether this is an IPv6 address. It narrows the type. */
  isV6(): this is IpAddressCase<'V6', Ipv6Address> {
    return this.tag === 'V6';
  }

  /** Whether this is in a range kept for examples. */
  isDocumentation(): boolean {
    return this.value.isDocumentation();
  }

  /** Whether this is in 127.0.0.0/8 or is `::1`. */
  isLoopback(): boolean {
    return this.value.isLoopback();
  }

  /** Whether this is in 224.0.0.0/4 or ff00::/8. */
  isMulticast(): boolean {
    return this.value.isMulticast();
  }

  /** Whether this is `0.0.0.0` or `::`. */
  isUnspecified(): boolean {
    return this.value.isUnspecified();
  }

  /**
   * The IPv4 address that an IPv4-mapped address holds, or else this address.
   *
   * An IPv6 socket reports its IPv4 peers in the mapped form, which no IPv4 network contains.
   *
   * @example
   * ```ts
   * import { IpAddress } from '@inko-ts/ip';
   *
   * const peer = IpAddress.parse('::ffff:127.0.0.1').get();
   * peer.isLoopback(); // => false
   * peer.toCanonical().isLoopback(); // => true
   * ```
   */
  toCanonical(): IpAddress {
    const address = this as IpAddress;
    if (address.tag === 'V4' || !address.value.isIpv4Mapped()) return address;
    return V4(new Ipv4Address(address.octets().slice(12)));
  }

  /** The 4 or 16 octets, in a new array. */
  octets(): number[] {
    return this.value.octets();
  }

  /** The 4 or 16 bytes, in network order. */
  toBytes(): Uint8Array {
    return this.value.toBytes();
  }

  /** Where this address sorts relative to `other`: IPv4 first, then in numerical order. */
  cmp(other: IpAddress): Ordering {
    return this.value.cmp(other.value as Ipv4Address & Ipv6Address);
  }

  /** Whether this address sorts before `other`. */
  lt(other: IpAddress): boolean {
    return this.cmp(other) < 0;
  }

  /** Whether this address sorts before `other` or equals it. */
  le(other: IpAddress): boolean {
    return this.cmp(other) <= 0;
  }

  /** Whether this address sorts after `other`. */
  gt(other: IpAddress): boolean {
    return this.cmp(other) > 0;
  }

  /** Whether this address sorts after `other` or equals it. */
  ge(other: IpAddress): boolean {
    return this.cmp(other) >= 0;
  }

  /** Writes the octets or segments to `hasher`. */
  hash(hasher: Hasher): void {
    this.value.hash(hasher);
  }

  /** The address itself, since it can't be changed. */
  clone(): this {
    return this;
  }

  /** The address in dotted decimal, or in the notation of RFC 5952. */
  override toString(): string {
    return this.value.toString();
  }

  /** The same as `toString`. */
  intoString(): string {
    return this.toString();
  }

  /** The address as a string, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** Writes the address as `toString` does. */
  override fmt(formatter: Formatter): void {
    this.value.fmt(formatter);
  }
}

/** The ways to make an {@link IpAddress}. */
export interface IpAddressConstructor {
  /** The case for an IPv4 address. */
  V4(address: Ipv4Address): IpAddressCase<'V4', Ipv4Address>;

  /** The case for an IPv6 address. */
  V6(address: Ipv6Address): IpAddressCase<'V6', Ipv6Address>;

  /**
   * The IPv4 address `a.b.c.d`.
   *
   * Panics unless each octet is an integer from 0 to 255.
   */
  v4(a: number, b: number, c: number, d: number): IpAddress;

  /**
   * The IPv6 address `a:b:c:d:e:f:g:h`.
   *
   * Panics unless each segment is an integer from 0 to 65535.
   */
  v6(
    a: number,
    b: number,
    c: number,
    d: number,
    e: number,
    f: number,
    g: number,
    h: number,
  ): IpAddress;

  /** Parses an address of either kind. One with a zone, a port or a prefix length is `None`. */
  parse(input: Bytes): Option<IpAddress>;

  /** The address of 4 or 16 bytes in network order, or `None` for any other number of bytes. */
  fromBytes(bytes: Uint8Array | ByteSource): Option<IpAddress>;
}

function V4(address: Ipv4Address): IpAddressCase<'V4', Ipv4Address> {
  return new IpAddressCase('V4', address);
}

function V6(address: Ipv6Address): IpAddressCase<'V6', Ipv6Address> {
  return new IpAddressCase('V6', address);
}

/**
 * Makes and parses IP addresses.
 *
 * @example
 * ```ts
 * import { IpAddress } from '@inko-ts/ip';
 *
 * IpAddress.parse('::1').get().isV6(); // => true
 * IpAddress.parse('10.0.0.010'); // => None
 * IpAddress.v4(127, 0, 0, 1).toString(); // => '127.0.0.1'
 * ```
 */
export const IpAddress: IpAddressConstructor = {
  V4,
  V6,
  v4: (...octets) => V4(Ipv4Address.new(...octets)),
  v6: (...segments) => V6(Ipv6Address.new(...segments)),

  parse(input) {
    // An IPv6 address fails as IPv4 within five characters, which is cheaper than seeking a colon.
    const text = shortText(input);
    const octets = parseOctets(text, 0);
    if (octets !== undefined) return Option.Some(V4(new Ipv4Address(octets)));
    const segments = parseSegments(text);
    return segments === undefined ? Option.None : Option.Some(V6(new Ipv6Address(segments)));
  },

  fromBytes(bytes) {
    const v4 = Ipv4Address.fromBytes(bytes);
    return v4.isSome() ? v4.map(V4) : Ipv6Address.fromBytes(bytes).map(V6);
  },
};

import { type ByteSource, type Bytes, Option } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { Address, checkUpTo } from './address.js';
import { Ipv6Address } from './ipv6.js';
import { parseOctets, shortText } from './parse.js';

/**
 * An IPv4 address.
 *
 * @example
 * ```ts
 * import { Ipv4Address } from '@inko-ts/ip';
 *
 * const address = Ipv4Address.parse('192.168.0.1').get();
 * address.octets(); // => [192, 168, 0, 1]
 * address.isPrivate(); // => true
 * ```
 */
export class Ipv4Address extends Address<Ipv4Address> {
  /**
   * The address `a.b.c.d`.
   *
   * Panics unless each octet is an integer from 0 to 255.
   */
  static new(a: number, b: number, c: number, d: number): Ipv4Address {
    return new Ipv4Address([a, b, c, d].map((octet) => checkUpTo(octet, 0xff, 'the octet')));
  }

  /**
   * Parses four decimal octets between dots.
   *
   * Anything else is `None`, including leading zeros, hexadecimal and short forms such as `127.1`.
   */
  static parse(input: Bytes): Option<Ipv4Address> {
    const octets = parseOctets(shortText(input), 0);
    return octets === undefined ? Option.None : Option.Some(new Ipv4Address(octets));
  }

  /** The address of four bytes in network order, or `None` for any other number of bytes. */
  static fromBytes(bytes: Uint8Array | ByteSource): Option<Ipv4Address> {
    const view = viewOf(bytes);
    return view.length === 4 ? Option.Some(new Ipv4Address([...view])) : Option.None;
  }

  /** The four octets, in a new array. */
  octets(): [number, number, number, number] {
    const [a, b, c, d] = this.parts;
    return [a, b, c, d];
  }

  /** The four bytes, in network order. */
  toBytes(): Uint8Array {
    return Uint8Array.from(this.parts);
  }

  /** Whether this is 255.255.255.255. */
  isBroadcast(): boolean {
    return this.parts.every((octet) => octet === 0xff);
  }

  /** Whether this is in 192.0.2.0/24, 198.51.100.0/24 or 203.0.113.0/24, kept for examples. */
  isDocumentation(): boolean {
    const [a, b, c] = this.parts;
    return (
      (a === 192 && b === 0 && c === 2) ||
      (a === 198 && b === 51 && c === 100) ||
      (a === 203 && b === 0 && c === 113)
    );
  }

  /** Whether this is in 169.254.0.0/16. */
  isLinkLocal(): boolean {
    return this.parts[0] === 169 && this.parts[1] === 254;
  }

  /** Whether this is in 127.0.0.0/8. */
  isLoopback(): boolean {
    return this.parts[0] === 127;
  }

  /** Whether this is in 224.0.0.0/4. */
  isMulticast(): boolean {
    return (this.parts[0] & 0xf0) === 224;
  }

  /** Whether this is in 10.0.0.0/8, 172.16.0.0/12 or 192.168.0.0/16. */
  isPrivate(): boolean {
    const [a, b] = this.parts;
    return a === 10 || (a === 172 && (b & 0xf0) === 16) || (a === 192 && b === 168);
  }

  /** The IPv6 address `::a.b.c.d`. */
  toIpv6Compatible(): Ipv6Address {
    return this.embed(0);
  }

  /** The IPv6 address `::ffff:a.b.c.d`. */
  toIpv6Mapped(): Ipv6Address {
    return this.embed(0xffff);
  }

  /** The address in dotted decimal. */
  toString(): string {
    const { parts } = this;
    return `${parts[0]}.${parts[1]}.${parts[2]}.${parts[3]}`;
  }

  private embed(marker: number): Ipv6Address {
    const [a, b, c, d] = this.parts;
    return new Ipv6Address([0, 0, 0, 0, 0, marker, (a << 8) | b, (c << 8) | d]);
  }
}

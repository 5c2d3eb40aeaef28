import { type ByteSource, type Bytes, Option } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { Address, checkUpTo } from './address.js';
import { parseSegments, shortText } from './parse.js';

/**
 * An IPv6 address.
 *
 * @example
 * ```ts
 * import { Ipv6Address } from '@inko-ts/ip';
 *
 * const address = Ipv6Address.parse('2001:0DB8:0:0:0:0:0:1').get();
 * address.toString(); // => '2001:db8::1'
 * address.isDocumentation(); // => true
 * ```
 */
export class Ipv6Address extends Address<Ipv6Address> {
  /**
   * The address `a:b:c:d:e:f:g:h`.
   *
   * Panics unless each segment is an integer from 0 to 65535.
   */
  static new(
    a: number,
    b: number,
    c: number,
    d: number,
    e: number,
    f: number,
    g: number,
    h: number,
  ): Ipv6Address {
    const segments = [a, b, c, d, e, f, g, h];
    return new Ipv6Address(segments.map((segment) => checkUpTo(segment, 0xffff, 'the segment')));
  }

  /**
   * Parses any notation of RFC 4291: in full, with `::`, or ending in an IPv4 address.
   *
   * Anything else is `None`, including an address with brackets, a zone, a port or a prefix length.
   */
  static parse(input: Bytes): Option<Ipv6Address> {
    const segments = parseSegments(shortText(input));
    return segments === undefined ? Option.None : Option.Some(new Ipv6Address(segments));
  }

  /** The address of 16 bytes in network order, or `None` for any other number of bytes. */
  static fromBytes(bytes: Uint8Array | ByteSource): Option<Ipv6Address> {
    const view = viewOf(bytes);
    if (view.length !== 16) return Option.None;
    const segments = Array.from({ length: 8 }, (_, i) => (view[2 * i] << 8) | view[2 * i + 1]);
    return Option.Some(new Ipv6Address(segments));
  }

  /** The eight 16-bit segments, in a new array. */
  segments(): [number, number, number, number, number, number, number, number] {
    const [a, b, c, d, e, f, g, h] = this.parts;
    return [a, b, c, d, e, f, g, h];
  }

  /** The 16 octets, in a new array. */
  octets(): number[] {
    return this.parts.flatMap((segment) => [segment >> 8, segment & 0xff]);
  }

  /** The 16 bytes, in network order. */
  toBytes(): Uint8Array {
    return Uint8Array.from(this.octets());
  }

  /** Whether this is in 2001:db8::/32, kept for examples. */
  isDocumentation(): boolean {
    return this.parts[0] === 0x2001 && this.parts[1] === 0xdb8;
  }

  /** Whether this is in ::/96, the deprecated way to hold an IPv4 address. */
  isIpv4Compatible(): boolean {
    return this.leadingZeros() >= 6;
  }

  /** Whether this is in ::ffff:0:0/96, where an IPv6 socket puts its IPv4 peers. */
  isIpv4Mapped(): boolean {
    return this.leadingZeros() === 5 && this.parts[5] === 0xffff;
  }

  /** Whether this is `::1`. */
  isLoopback(): boolean {
    return this.leadingZeros() === 7 && this.parts[7] === 1;
  }

  /** Whether this is in ff00::/8. */
  isMulticast(): boolean {
    return this.parts[0] >= 0xff00;
  }

  /** The address in the canonical notation of RFC 5952. An embedded IPv4 address is dotted. */
  toString(): string {
    const { parts } = this;
    if (this.isIpv4Mapped()) return `::ffff:${dotted(parts[6], parts[7])}`;
    // With a seventh zero it would be 0.0.x.x, which is no IPv4 host: `::2` stays as it is.
    if (this.leadingZeros() === 6) return `::${dotted(parts[6], parts[7])}`;

    // RFC 5952, section 4.2: `::` replaces the first of the longest runs of two or more zeros.
    let gapEnd = 0;
    let gapSize = 1;
    for (let i = 0, run = 0; i < 8; i++) {
      run = parts[i] === 0 ? run + 1 : 0;
      if (run > gapSize) {
        gapSize = run;
        gapEnd = i + 1;
      }
    }
    if (gapEnd === 0) return hexadecimal(parts, 0, 8);
    return `${hexadecimal(parts, 0, gapEnd - gapSize)}::${hexadecimal(parts, gapEnd, 8)}`;
  }

  private leadingZeros(): number {
    let count = 0;
    while (count < 8 && this.parts[count] === 0) count++;
    return count;
  }
}

function dotted(high: number, low: number): string {
  return `${high >> 8}.${high & 0xff}.${low >> 8}.${low & 0xff}`;
}

function hexadecimal(segments: readonly number[], start: number, end: number): string {
  let text = '';
  for (let i = start; i < end; i++) text += (i > start ? ':' : '') + segments[i].toString(16);
  return text;
}

import { type Bytes, type Formatter, type Hasher, Option, type Ordering } from '@inko-ts/core';
import { INSPECT, Ordered } from '@inko-ts/core/internal';
import { checkUpTo } from './address.js';
import { IpAddress } from './ip-address.js';
import { Ipv4Address } from './ipv4.js';
import { Ipv6Address } from './ipv6.js';
import { shortText } from './parse.js';

/**
 * A block of IP addresses that share a prefix, as written in CIDR notation.
 *
 * @example
 * ```ts
 * import { IpAddress, IpNetwork } from '@inko-ts/ip';
 *
 * const office = IpNetwork.parse('10.1.0.0/16').get();
 * office.contains(IpAddress.v4(10, 1, 2, 3)); // => true
 * IpNetwork.new(IpAddress.v4(10, 1, 2, 3), 24).toString(); // => '10.1.2.0/24'
 * ```
 */
export class IpNetwork extends Ordered<IpNetwork> {
  private constructor(
    /** The first address of the network: the prefix, then zeros. */
    readonly address: IpAddress,
    /** How many leading bits the network's addresses share. */
    readonly prefixLength: number,
  ) {
    super();
  }

  /**
   * The network with a prefix of `prefixLength` bits that `address` lies in.
   *
   * Panics unless the length is an integer from 0 to 32 for IPv4, or to 128 for IPv6.
   */
  static new(address: IpAddress | Ipv4Address | Ipv6Address, prefixLength: number): IpNetwork {
    const parts = partsOf(address);
    const length = checkUpTo(prefixLength, bitsOf(parts), 'the prefix length');
    const first = parts.map((part, index) => part & ~hostMask(parts, index, length));
    return new IpNetwork(addressOf(first), length);
  }

  /**
   * Parses an address, a slash and a prefix length.
   *
   * An address with bits set after the prefix, as in `10.0.0.1/8`, is `None`: it may be a typing
   * error that would widen the network. {@link IpNetwork.new} clears such bits.
   */
  static parse(input: Bytes): Option<IpNetwork> {
    const match = /^([^/]+)\/(0|[1-9]\d{0,2})$/.exec(shortText(input));
    if (match === null) return Option.None;
    const length = Number(match[2]);
    return IpAddress.parse(match[1]).andThen((address) => {
      if (length > bitsOf(address.value.parts)) return Option.None;
      const network = IpNetwork.new(address, length);
      return network.address.equals(address) ? Option.Some(network) : Option.None;
    });
  }

  /** The last address of the network: the prefix, then ones. */
  lastAddress(): IpAddress {
    const { parts } = this.address.value;
    return addressOf(parts.map((part, index) => part | hostMask(parts, index, this.prefixLength)));
  }

  /**
   * Whether an address, or the whole of another network, lies in this network.
   *
   * An IPv4 network holds no IPv6 address, not even a mapped one: call `toCanonical` on it first.
   */
  contains(other: IpAddress | Ipv4Address | Ipv6Address | IpNetwork): boolean {
    if ('prefixLength' in other) {
      return other.prefixLength >= this.prefixLength && this.contains(other.address);
    }
    const ours = this.address.value.parts;
    const theirs = partsOf(other);
    if (ours.length !== theirs.length) return false;
    for (let i = 0; i < ours.length; i++) {
      if ((theirs[i] & ~hostMask(ours, i, this.prefixLength)) !== ours[i]) return false;
    }
    return true;
  }

  /** Where this network sorts relative to `other`: by first address, then the larger one first. */
  cmp(other: IpNetwork): Ordering {
    return (
      this.address.cmp(other.address) ||
      (Math.sign(this.prefixLength - other.prefixLength) as Ordering)
    );
  }

  /** Whether `other` is the same network. */
  equals(other: IpNetwork): boolean {
    return this.prefixLength === other?.prefixLength && this.address.equals(other.address);
  }

  /** Writes the first address and the prefix length to `hasher`. */
  hash(hasher: Hasher): void {
    this.address.hash(hasher);
    hasher.writeInt(this.prefixLength);
  }

  /** The network itself, since it can't be changed. */
  clone(): IpNetwork {
    return this;
  }

  /** The network in CIDR notation. */
  override toString(): string {
    return `${this.address}/${this.prefixLength}`;
  }

  /** The network as a string, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** Writes the network as `toString` does. */
  fmt(formatter: Formatter): void {
    formatter.write(this.toString());
  }

  /** @internal */
  [INSPECT](): string {
    return `IpNetwork(${this})`;
  }
}

type Parts = readonly number[];

function partsOf(address: IpAddress | Ipv4Address | Ipv6Address): Parts {
  return 'tag' in address ? address.value.parts : address.parts;
}

function addressOf(parts: Parts): IpAddress {
  return parts.length === 4
    ? IpAddress.V4(new Ipv4Address(parts))
    : IpAddress.V6(new Ipv6Address(parts));
}

function bitsOf(parts: Parts): number {
  return parts.length === 4 ? 32 : 128;
}

/** The bits of the part at `index` that come after a prefix of `length` bits. */
function hostMask(parts: Parts, index: number, length: number): number {
  const width = bitsOf(parts) / parts.length;
  const hostBits = Math.min(Math.max((index + 1) * width - length, 0), width);
  return (1 << hostBits) - 1;
}

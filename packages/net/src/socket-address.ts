import { equals, type Formatter, fmt, type Hasher, panic } from '@inko-ts/core';
import { INSPECT } from '@inko-ts/core/internal';
import type { IpAddress } from '@inko-ts/ip';

export const MAX_PORT = 65_535;

/**
 * An IP address and a port. It is immutable.
 *
 * @example
 * ```ts
 * import { IpAddress } from '@inko-ts/ip';
 * import { SocketAddress } from '@inko-ts/net';
 *
 * SocketAddress.new(IpAddress.v4(127, 0, 0, 1), 80).toString(); // => '127.0.0.1:80'
 * SocketAddress.new(IpAddress.parse('::1').get(), 80).toString(); // => '[::1]:80'
 * ```
 */
export class SocketAddress {
  private constructor(
    /** The IPv4 or IPv6 address. */
    readonly ip: IpAddress,
    /** The port. */
    readonly port: number,
  ) {}

  /** The address of `port` at `ip`. Panics unless `port` is an integer from 0 to 65535. */
  static new(ip: IpAddress, port: number): SocketAddress {
    if (!Number.isInteger(port) || port < 0 || port > MAX_PORT) {
      panic(`the port (${fmt(port)}) must be an integer from 0 to ${MAX_PORT}`);
    }
    return new SocketAddress(ip, port + 0); // -0 + 0 is 0
  }

  /** Whether `other` has the same IP address and port. */
  equals(other: SocketAddress): boolean {
    return this.port === other?.port && equals(this.ip, other.ip);
  }

  /** Writes the IP address and the port to `hasher`. */
  hash(hasher: Hasher): void {
    this.ip.hash(hasher);
    hasher.writeInt(this.port);
  }

  /** The address itself, since it can't be changed. */
  clone(): this {
    return this;
  }

  /** The IP address, in brackets if it is IPv6 (RFC 5952), then a colon and the port. */
  toString(): string {
    return this.ip.tag === 'V6' ? `[${this.ip}]:${this.port}` : `${this.ip}:${this.port}`;
  }

  /** Writes the two fields. */
  fmt(formatter: Formatter): void {
    formatter.object('SocketAddress').field('ip', this.ip).field('port', this.port).finish();
  }

  /** @internal */
  [INSPECT](): string {
    return `SocketAddress(${this})`;
  }
}

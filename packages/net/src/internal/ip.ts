import { fmt, panic, Result } from '@inko-ts/core';
import { enumName } from '@inko-ts/core/internal';
import { IoError } from '@inko-ts/io';
import { IpAddress } from '@inko-ts/ip';
import { MAX_PORT, SocketAddress } from '../socket-address.js';
import { at, fail, type Outcome, within } from './outcome.js';

/** An address as Node reports it. A zone, which an `IpAddress` can't hold, is left out. */
export function parseIp(text: string): IpAddress {
  return IpAddress.parse(text.split('%', 1)[0]).get();
}

/** A socket address as Node reports it, which it can't for a connection that is already broken. */
export function reported(ip?: string, port?: number): SocketAddress | undefined {
  return ip === undefined ? undefined : SocketAddress.new(parseIp(ip), port as number);
}

/** The address of a socket that isn't bound. */
export function unspecified(ipv6: boolean): SocketAddress {
  return SocketAddress.new(parseIp(ipv6 ? '::' : '0.0.0.0'), 0);
}

/** The address of `ip` and `port`, unless the port is out of range or the family isn't `ipv6`. */
export function addressOf(ip: IpAddress, port: number, ipv6?: boolean): Outcome<SocketAddress> {
  // Node would look a string up as a host name.
  if (enumName(ip) !== 'IpAddress') panic(`the address (${fmt(ip)}) must be an IpAddress`);
  const valid = within(port, 0, MAX_PORT, 'the port');
  if (valid.isError()) return at(String(ip), valid);
  const address = SocketAddress.new(ip, port);
  if (ipv6 === undefined || ipv6 === ip.isV6()) return Result.Ok(address);
  return at(String(address), fail(IoError.InvalidArgument, `the socket is IPv${ipv6 ? 6 : 4}`));
}

/** The addresses with their families alternating, IPv6 first (RFC 8305, section 4). */
export function interleave(addresses: SocketAddress[]): SocketAddress[] {
  const v6 = addresses.filter(({ ip }) => ip.isV6());
  const v4 = addresses.filter(({ ip }) => ip.isV4());
  return addresses.flatMap((_, index) => [v6[index], v4[index]]).filter(Boolean);
}

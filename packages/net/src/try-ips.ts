import { panic, type Result } from '@inko-ts/core';
import type { IpAddress } from '@inko-ts/ip';

/**
 * Calls `attempt` with one address after another, and gives the first success or the last error.
 *
 * Panics if there are no addresses.
 *
 * @example
 * ```ts
 * import { Resolver, TcpServer, tryIps } from '@inko-ts/net';
 *
 * const ips = (await Resolver.new().resolve('localhost')).get();
 * await using server = (await tryIps(ips, (ip) => TcpServer.new(ip, 0))).get();
 * server.localAddress().get().ip.isLoopback(); // => true
 * ```
 */
export async function tryIps<T, E>(
  ips: Iterable<IpAddress>,
  attempt: (ip: IpAddress) => Result<T, E> | PromiseLike<Result<T, E>>,
): Promise<Result<T, E>> {
  let last: Result<T, E> | undefined;
  for (const ip of ips) {
    last = await attempt(ip);
    if (last.isOk()) break;
  }
  return last ?? panic('at least one IP address must be specified');
}

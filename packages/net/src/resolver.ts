import { ADDRCONFIG, promises as dns } from 'node:dns';
import { panic, Result } from '@inko-ts/core';
import { addContext } from '@inko-ts/core/internal';
import { IoError } from '@inko-ts/io';
import { attemptIoAsync } from '@inko-ts/io/internal';
import { IpAddress } from '@inko-ts/ip';
import type { ToInstant } from '@inko-ts/time';
import { DnsError, DnsErrorCase } from './dns-error.js';
import { parseIp } from './internal/ip.js';
import { ignore, type Outcome } from './internal/outcome.js';
import { Waiter } from './internal/waiter.js';
import type { SocketAddress } from './socket-address.js';
import type { Deadline } from './traits.js';

/** The longest name, with its final dot (RFC 1035, section 2.3.4). */
const MAX_NAME_SIZE = 254;

/** Node's codes for a name without an address. EINVAL is a name that has no ASCII form. */
const NO_SUCH_HOST = ['ENOTFOUND', 'ENODATA', 'EBADNAME', 'EAI_ADDRFAMILY', 'EINVAL'];
const SERVER_FAULTS = [
  'EAI_AGAIN',
  'EAI_FAIL',
  'ESERVFAIL',
  'EREFUSED',
  'EFORMERR',
  'ENOTIMP',
  'EBADRESP',
];

/**
 * Finds the IP addresses of host names.
 *
 * @example
 * ```ts
 * import { Resolver } from '@inko-ts/net/dns';
 *
 * const ips = (await Resolver.new().resolve('localhost')).get();
 * ips.every((ip) => ip.isLoopback()); // => true
 * ```
 */
export class Resolver implements Deadline {
  private readonly waiter = new Waiter();

  private constructor(private readonly servers?: string[]) {}

  /** A resolver that asks the system, and so knows its hosts file and its search domains. */
  static new(): Resolver {
    return new Resolver();
  }

  /**
   * A resolver that asks only these DNS servers, and gives IPv6 addresses before IPv4 ones.
   *
   * Panics if there is no server, or one has port 0.
   */
  static withServers(servers: Iterable<SocketAddress>): Resolver {
    const list = [...servers];
    if (list.length === 0) panic('at least one DNS server must be specified');
    const portless = list.find(({ port }) => port === 0);
    if (portless) panic(`the DNS server (${portless}) must have a port`);
    return new Resolver(list.map(String));
  }

  /**
   * Makes lookups that are unfinished at `deadline` give `Other(TimedOut)`.
   *
   * The system's lookup can't be cancelled, and keeps the process alive until it ends by itself.
   */
  setTimeoutAfter(deadline: ToInstant): void {
    this.waiter.setDeadline(deadline);
  }

  /** Removes the deadline. */
  resetDeadline(): void {
    this.waiter.clearDeadline();
  }

  /** The addresses of `host`, at least one, in the order to try them. An IP address gives itself. */
  async resolve(host: string): Promise<Result<IpAddress[], DnsError>> {
    const literal = IpAddress.parse(host);
    if (literal.isSome()) return Result.Ok([literal.value]);
    // Node would look up the part before a NUL.
    if (host === '' || host.length > MAX_NAME_SIZE || host.includes('\0')) {
      return Result.Error(errorOf(IoError.NotFound, host));
    }
    const found = await this.waiter.wait<string[]>((settle) => {
      if (this.servers) return askServers(this.servers, host, settle);
      askSystem(host).then(settle);
      return ignore;
    });
    if (found.isError()) return Result.Error(errorOf(found.error, host));
    return Result.Ok([...new Set(found.value)].map(parseIp));
  }
}

function askSystem(host: string): Promise<Outcome<string[]>> {
  return attemptIoAsync(async () => {
    const found = await dns.lookup(host, { all: true, verbatim: true, hints: ADDRCONFIG });
    return found.map(({ address }) => address);
  });
}

/** Asks for both families, and returns a function that cancels the questions. */
function askServers(
  servers: string[],
  host: string,
  settle: (found: Outcome<string[]>) => void,
): () => void {
  const client = new dns.Resolver();
  client.setServers(servers);
  const questions = [() => client.resolve6(host), () => client.resolve4(host)];
  Promise.all(questions.map((ask) => attemptIoAsync(ask))).then((answers) => {
    const addresses = answers.flatMap((answer) => answer.or([]));
    if (addresses.length > 0) return settle(Result.Ok(addresses));
    // That one family has no address says nothing about the other, whose question failed.
    const failed = answers.find((answer) => answer.isError() && !isNoSuchHost(answer.error));
    settle(failed ?? Result.Error(IoError.NotFound));
  });
  return () => client.cancel();
}

function codeOf(error: IoError): string {
  return String((error.cause as NodeJS.ErrnoException | undefined)?.code);
}

function isNoSuchHost(error: IoError): boolean {
  return error.tag === 'NotFound' || NO_SUCH_HOST.includes(codeOf(error));
}

function errorOf(error: IoError, host: string): DnsError {
  if (isNoSuchHost(error)) return withHost(DnsError.InvalidHost, host);
  if (SERVER_FAULTS.includes(codeOf(error))) return withHost(DnsError.ServerError, host);
  const cause = codeOf(error) === 'ETIMEOUT' ? IoError.TimedOut : error;
  return withHost(DnsError.Other(cause.withContext({ address: host })), host);
}

function withHost({ tag, value }: DnsError, host: string): DnsError {
  return addContext(new DnsErrorCase(tag, value), { host }) as DnsError;
}

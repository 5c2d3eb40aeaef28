import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { fmt, Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { SocketAddress } from '@inko-ts/net';
import * as dns from '@inko-ts/net/dns';
import { DnsError, Resolver } from '@inko-ts/net/dns';
import { later, SOON, V4, V6 } from './support.js';

const [A, AAAA] = [1, 28];
const [NO_ERROR, SERVER_FAILURE, NO_SUCH_NAME, REFUSED] = [0, 2, 3, 5];

/** A resolver whose only server is our own. `answer` gives an address, a code, or nothing at all. */
async function resolverWith(answer) {
  const server = createSocket('udp4').bind(0, '127.0.0.1');
  later(() => server.close());
  await once(server, 'listening');
  const questions = [];
  server.on('message', (query, sender) => {
    const end = query.indexOf(0, 12) + 5;
    const type = query.readUInt16BE(end - 4);
    questions.push(type);
    const found = answer(type);
    if (found === undefined) return;
    const data = typeof found === 'number' ? undefined : found.toBytes();
    const header = [query[0], query[1], 0x81, data ? 0x80 : 0x80 | found, 0, 1, 0, data ? 1 : 0];
    const record = data ? [0xc0, 12, 0, type, 0, 1, 0, 0, 0, 0, 0, data.length, ...data] : [];
    const reply = Buffer.from([...header, 0, 0, 0, 0, ...query.subarray(12, end), ...record]);
    server.send(reply, sender.port, sender.address);
  });
  const resolver = Resolver.withServers([SocketAddress.new(V4, server.address().port)]);
  return { resolver, questions };
}

describe('Resolver.new', () => {
  test('resolves localhost', async () => {
    const ips = (await Resolver.new().resolve('localhost')).get();
    expect(ips).not.toEqual([]);
    expect(ips.every((ip) => ip.isLoopback())).toBe(true);
  });

  test('gives an IP address as it is', async () => {
    expect(await Resolver.new().resolve('127.0.0.1')).toEqual(Result.Ok([V4]));
    expect(await Resolver.new().resolve('::1')).toEqual(Result.Ok([V6]));
  });
});

describe('Resolver.withServers', () => {
  test.each([
    [V6, V4, [V6, V4]],
    [NO_ERROR, V4, [V4]],
    [V6, SERVER_FAILURE, [V6]],
  ])('gives the addresses of the families that have any (%#)', async (v6, v4, expected) => {
    const { resolver } = await resolverWith((type) => ({ [A]: v4, [AAAA]: v6 })[type]);
    expect(await resolver.resolve('mock.test')).toEqual(Result.Ok(expected));
  });

  test.each([
    [NO_SUCH_NAME, NO_SUCH_NAME, DnsError.InvalidHost],
    [NO_ERROR, NO_ERROR, DnsError.InvalidHost],
    [NO_ERROR, SERVER_FAILURE, DnsError.ServerError],
    [REFUSED, REFUSED, DnsError.ServerError],
  ])('turns the codes %i and %i into an error that names the host', async (v6, v4, expected) => {
    const { resolver } = await resolverWith((type) => (type === A ? v4 : v6));
    const result = await resolver.resolve('mock.test');
    expect(result).toEqual(Result.Error(expected));
    expect(result.error.message).toBe(`${expected}: "mock.test"`);
  });

  test('refuses a malformed name without asking', async () => {
    const { resolver, questions } = await resolverWith(() => V4);
    for (const host of ['', 'mock.test\0.other.test', `${'a.'.repeat(200)}test`, 'a..test']) {
      expect(await resolver.resolve(host)).toEqual(Result.Error(DnsError.InvalidHost));
    }
    expect(questions).toEqual([]);
  });

  test('panics without a usable server', () => {
    expect(() => Resolver.withServers([])).toThrow('at least one DNS server');
    expect(() => Resolver.withServers([SocketAddress.new(V4, 0)])).toThrow('(127.0.0.1:0)');
  });
});

test('Resolver.setTimeoutAfter ends a lookup that gets no answer', async () => {
  let isSilent = true;
  const { resolver } = await resolverWith((type) => {
    if (!isSilent) return type === A ? V4 : NO_ERROR;
    return undefined;
  });
  resolver.setTimeoutAfter(SOON);
  const result = await resolver.resolve('mock.test');
  expect(result).toEqual(Result.Error(DnsError.Other(IoError.TimedOut)));
  expect(result.error.message).toBe('the operation timed out: mock.test');
  isSilent = false;
  resolver.resetDeadline();
  expect(await resolver.resolve('mock.test')).toEqual(Result.Ok([V4]));
});

test("DnsError has Inko's words", () => {
  const errors = [dns.Error.InvalidHost, DnsError.ServerError, DnsError.Other(IoError.TimedOut)];
  expect(errors.map((error) => fmt(error))).toEqual([
    'InvalidHost',
    'ServerError',
    'Other(TimedOut)',
  ]);
  const words = [
    "the hostname can't be resolved",
    'the DNS server returned an error',
    'the operation timed out',
  ];
  expect(errors.map(String)).toEqual(words);
  expect(errors.map((error) => error.message)).toEqual(words);
  expect(errors[2].equals(DnsError.Other(IoError.TimedOut))).toBe(true);
  expect(errors[2].equals(DnsError.Other(IoError.Closed))).toBe(false);
});

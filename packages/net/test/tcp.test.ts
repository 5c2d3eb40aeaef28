import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { IpAddress } from '@inko-ts/ip';
import { Socket, SocketAddress, TcpClient, TcpServer, tryIps } from '@inko-ts/net/socket';
import { Duration } from '@inko-ts/time';
import {
  expectError,
  HUGE,
  ipv6Test,
  keep,
  linuxTest,
  nodeClient,
  OK,
  pair,
  pause,
  portOf,
  readText,
  refusingPort,
  stalledServer,
  TCP,
  V4,
  V6,
} from './support.js';

const ANY_V4 = IpAddress.v4(0, 0, 0, 0);
const ANY_V6 = IpAddress.parse('::').get();

describe('TcpClient.new', () => {
  test('knows both addresses, and sets no-delay at both ends', async () => {
    const { server, client, peer } = await pair(TCP);
    expect(client.peerAddress()).toEqual(server.localAddress());
    expect(peer.localAddress()).toEqual(server.localAddress());
    expect(peer.peerAddress()).toEqual(client.localAddress());
    expect(client.localAddress().get().ip).toEqual(V4);
    expect([client.socket.isNoDelay(), peer.socket.isNoDelay()]).toEqual([true, true]);
  });

  test('gives ConnectionRefused with the address', async () => {
    const port = await refusingPort();
    expect((await TcpClient.new(V4, port)).error.message).toBe(
      `the connection was refused by the server: 127.0.0.1:${port}`,
    );
    const all = await TcpClient.new(new Set([V4, IpAddress.v4(127, 0, 0, 1)]), port);
    expectError(all, 'ConnectionRefused', `127.0.0.1:${port}; the connection was refused`);
  });

  test('refuses no address and a port that is not one', async () => {
    const { port } = (await TCP.listen()).target;
    expectError(await TcpClient.new([], port), 'InvalidArgument', `port ${port}`);
    for (const bad of [port + 65_536, port - 65_536, port + 0.5]) {
      expectError(await TcpClient.new([V4], bad), 'InvalidArgument', '127.0.0.1', `not ${bad}`);
      expectError(await TcpServer.new(V4, bad), 'InvalidArgument', '127.0.0.1', `not ${bad}`);
    }
    await expect(TcpClient.new('127.0.0.1' as never, port)).rejects.toThrow(
      'the address ("127.0.0.1") must be an IpAddress',
    );
  });

  ipv6Test('prefers IPv6', async () => {
    const { port } = (await TCP.listen()).target;
    keep(await TcpServer.new(V6, port));
    const client = keep(await TcpClient.new([V4, V6], port));
    expect(client.peerAddress()).toEqual(Result.Ok(SocketAddress.new(V6, port)));
  });

  linuxTest.each([
    ["doesn't answer", async () => (await stalledServer(TCP)).target.port],
    ['refuses', refusingPort],
  ])('moves on from an address that %s', async (_, badPort) => {
    const port = await badPort();
    const other = IpAddress.v4(127, 0, 0, 2);
    keep(await TcpServer.new(other, port));
    const client = keep(await TcpClient.withTimeout([V4, other], port, Duration.fromSecs(100)));
    expect(client.peerAddress().get().ip).toEqual(other);
  });
});

describe('TcpClient.read', () => {
  const farewell = 'x'.repeat(100_000);
  const moments = {
    'while the connection is queued': async (server, reset) => {
      await reset();
      return keep(await server.accept());
    },
    'after shutdownWrite': async (server, reset) => {
      const peer = keep(await server.accept());
      await peer.shutdownWrite();
      await reset();
      return peer;
    },
    'that a write has reported': async (server, reset) => {
      const peer = keep(await server.accept());
      await reset();
      expectError(await peer.write('a'), 'Closed');
      return peer;
    },
    'during a write': async (server, reset) => {
      const peer = keep(await server.accept());
      const writing = peer.write(new Uint8Array(HUGE));
      await reset();
      expectError(await writing, 'Closed');
      return peer;
    },
  };

  test.each(Object.keys(moments))('gives the data and then a reset %s', async (moment) => {
    const { server, target } = await TCP.listen();
    const socket = await nodeClient(target);
    const place = `127.0.0.1:${socket.localPort}`;
    const peer = await moments[moment](server, async () => {
      await new Promise((resolve) => socket.write(farewell, resolve));
      await pause();
      await once(socket.resetAndDestroy(), 'close');
    });
    const bytes = ByteArray.new();
    expectError(await peer.readAll(bytes), 'Closed', place);
    expect(bytes.size).toBe(farewell.length);
    expectError(await peer.write('a'), 'Closed', place);
  });

  test('reports a reset to a pending read and a pending write', async () => {
    const { server, target } = await TCP.listen();
    const socket = await nodeClient(target);
    const peer = keep(await server.accept());
    const calls = [peer.read(ByteArray.new(), 1), peer.write(new Uint8Array(HUGE))];
    await pause();
    socket.resetAndDestroy();
    for (const result of await Promise.all(calls)) expectError(result, 'Closed');
  });
});

describe('TcpServer.new', () => {
  test('gives AddressInUse and AddressUnavailable with the address', async () => {
    const { target, place } = await TCP.listen();
    expectError(await TcpServer.new(V4, target.port), 'AddressInUse', place);
    const foreign = IpAddress.v4(192, 0, 2, 200);
    expectError(await TcpServer.new(foreign, 0), 'AddressUnavailable', '192.0.2.200:0');
  });

  test('can take the port of a server that has closed', async () => {
    const { server, peer, client, target } = await pair(TCP);
    for (const socket of [peer, client, server]) await socket.close();
    expect(portOf(keep(await TcpServer.new(V4, target.port)))).toBe(target.port);
  });
});

describe('Socket.stream', () => {
  test('is at first neither bound nor connected', async () => {
    const socket = keep(Socket.stream(false));
    expect(socket.localAddress()).toEqual(Result.Ok(SocketAddress.new(ANY_V4, 0)));
    const calls = [socket.read(ByteArray.new(), 1), socket.write('a'), socket.shutdown()];
    for (const result of await Promise.all([...calls, socket.peerAddress()])) {
      expectError(result, 'NotConnected', '0.0.0.0:0');
    }
    expectError(await socket.accept(), 'InvalidArgument', "isn't listening");
    expectError(await socket.bind(V6, 0), 'InvalidArgument', '[::1]:0', 'the socket is IPv4');
  });

  test('binds, listens and accepts', async () => {
    const socket = keep(Socket.stream(false));
    expect(await socket.bind(V4, 0)).toEqual(OK);
    expectError(await socket.bind(V4, 0), 'InvalidArgument', 'already bound');
    expectError(await socket.accept(), 'InvalidArgument', "isn't listening");
    expect(await socket.listen()).toEqual(OK);
    expectError(await socket.connect(V4, portOf(socket)), 'AlreadyConnected');
    await keep(await TcpClient.new(V4, portOf(socket))).write('a');
    const peer = keep(await socket.accept());
    expect([await readText(peer, 1), peer.isNoDelay()]).toEqual(['a', false]);
  });

  test('listens on a free port if it is not bound', async () => {
    const socket = keep(Socket.stream(false));
    expect(await socket.listen()).toEqual(OK);
    expect(socket.localAddress().get().ip).toEqual(ANY_V4);
    expect(portOf(socket)).toBeGreaterThan(0);
  });

  test('connects from the address it is bound to, also after a failure', async () => {
    const { server, target } = await TCP.listen();
    const socket = keep(Socket.stream(false));
    await socket.bind(V4, 0);
    const bound = socket.localAddress();
    expectError(await socket.connect(V4, await refusingPort()), 'ConnectionRefused');
    expect(await socket.connect(V4, target.port)).toEqual(OK);
    expect(keep(await server.accept()).peerAddress()).toEqual(bound);
    expectError(await socket.connect(V4, target.port), 'AlreadyConnected');
    expectError(await socket.listen(), 'InvalidArgument', 'is connected');
  });

  linuxTest('close wakes connect', async () => {
    const { port } = (await stalledServer(TCP)).target;
    const socket = keep(Socket.stream(false));
    const connecting = socket.connect(V4, port);
    await pause();
    expect(await socket.close()).toEqual(OK);
    expectError(await connecting, 'Closed', `127.0.0.1:${port}`);
  });

  test('gives NotSupported for what Node or TCP lacks', async () => {
    const { client, place, target } = await pair(TCP);
    const { socket } = client;
    for (const result of [
      socket.setTtl(8),
      socket.setBroadcast(true),
      socket.setReceiveBufferSize(4096),
      socket.setSendBufferSize(4096),
      socket.setReuseAddress(false),
      await socket.sendTo('a', V4, target.port),
      await socket.receiveFrom(ByteArray.new(), 1),
    ]) {
      expectError(result, 'NotSupported', place);
    }
    expect(socket.setReuseAddress(true)).toEqual(OK);
    expect(socket.setNoDelay(false)).toEqual(OK);
    expect(keep(socket.tryClone()).isNoDelay()).toBe(false);
  });
});

linuxTest('Socket.setKeepaliveTime sets the timer of the connection', async () => {
  const { socket } = (await pair(TCP)).client;
  const hex = (port) => port.toString(16).toUpperCase().padStart(4, '0');
  const ends = `:${hex(portOf(socket))} 0100007F:${hex(socket.peerAddress().get().port)} 01 `;
  const secondsLeft = () => {
    const row = readFileSync('/proc/net/tcp', 'utf8').split(ends)[1];
    return Number.parseInt(row.split(' ')[1].slice(3), 16) / 100;
  };
  expect(socket.setKeepaliveTime(Duration.fromSecs(30_000))).toEqual(OK);
  expect(secondsLeft()).toBe(0);
  expect(socket.setKeepalive(true)).toEqual(OK);
  expect(secondsLeft()).toBeGreaterThan(29_000);
  for (const secs of [0, 1.5, 32_768]) {
    expectError(socket.setKeepaliveTime(Duration.fromSecs(secs)), 'InvalidArgument', `not ${secs}`);
  }
});

ipv6Test.each([true, false])('Socket.setOnlyIpv6(%s) decides about the IPv4 port', async (only) => {
  const { server, target } = await TCP.listen();
  expectError(server.socket.setOnlyIpv6(only), 'InvalidArgument');
  const socket = keep(Socket.stream(true));
  expect(socket.setOnlyIpv6(only)).toEqual(OK);
  expect((await socket.bind(ANY_V6, target.port)).error?.tag).toBe(
    only ? undefined : 'AddressInUse',
  );
});

describe('tryIps', () => {
  test('gives the first success, or the last error', async () => {
    const tried = [];
    const attempt = async (ip) => (tried.push(ip) === 2 ? Result.Ok(ip) : Result.Error(ip));
    expect(await tryIps([V6, V4, ANY_V4], attempt)).toEqual(Result.Ok(V4));
    expect(tried).toEqual([V6, V4]);
    expect(await tryIps([V6, V4], Result.Error)).toEqual(Result.Error(V4));
  });

  test('panics without an address', async () => {
    await expect(tryIps([], Result.Ok)).rejects.toThrow('at least one IP address');
  });
});

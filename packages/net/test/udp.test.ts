import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { inspect } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { Socket, SocketAddress, UdpSocket } from '@inko-ts/net/socket';
import { Duration, Instant } from '@inko-ts/time';
import {
  expectError,
  ipv6Test,
  keep,
  later,
  linuxTest,
  OK,
  pause,
  portOf,
  readText,
  SOON,
  V4,
  V6,
} from './support.js';

const open = async (ip = V4) => keep(await UdpSocket.new(ip, 0));

async function nodeSocket() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  later(() => socket.close());
  await once(socket, 'listening');
  return socket;
}

/** The sizes of the datagrams that have arrived. */
async function drain(socket) {
  socket.setTimeoutAfter(Instant.new());
  const sizes = [];
  for (;;) {
    const received = await socket.receiveFrom(ByteArray.new(), 65_536);
    if (received.isError()) return sizes;
    sizes.push(received.value[0]);
  }
}

test('UdpSocket.new gives AddressInUse with the address', async () => {
  const socket = await open();
  const place = `127.0.0.1:${portOf(socket)}`;
  expect(inspect(socket)).toBe(`UdpSocket(${place})`);
  expectError(await UdpSocket.new(V4, portOf(socket)), 'AddressInUse', place);
  expectError(await UdpSocket.new(V4, portOf(socket) + 65_536), 'InvalidArgument', '127.0.0.1');
  expectError(await socket.socket.bind(V4, 0), 'InvalidArgument', 'already bound');
});

describe('UdpSocket.sendTo', () => {
  test('talks to node:dgram in both directions', async () => {
    const [socket, node] = [await open(), await nodeSocket()];
    const { port } = node.address();
    node.on('message', (message, sender) => node.send(message, sender.port, sender.address));
    expect(await socket.sendTo('é!', V4, port)).toEqual(Result.Ok(3));
    const bytes = ByteArray.new();
    expect(await socket.receiveFrom(bytes, 9)).toEqual(Result.Ok([3, SocketAddress.new(V4, port)]));
    expect(bytes.toString()).toBe('é!');
  });

  ipv6Test('works over IPv6', async () => {
    const socket = await open(V6);
    await socket.sendTo('a', V6, portOf(socket));
    expect((await socket.receiveFrom(ByteArray.new(), 1)).get()[1]).toEqual(
      socket.localAddress().get(),
    );
  });

  test('refuses a datagram that is too large, and goes on working', async () => {
    const socket = await open();
    const sent = await socket.sendTo(new Uint8Array(70_000), V4, portOf(socket));
    expectError(sent, 'Other', `127.0.0.1:${portOf(socket)}`, 'EMSGSIZE');
    expect(await socket.sendTo('', V4, portOf(socket))).toEqual(Result.Ok(0));
    expect((await socket.receiveFrom(ByteArray.new(), 9)).get()[0]).toBe(0);
  });

  test('binds a socket that has no address, and is finished by close', async () => {
    const receiver = await open();
    const socket = keep(Socket.datagram(false));
    const calls = [socket.sendTo('a', V4, portOf(receiver)), socket.close()];
    expect(await Promise.all(calls)).toEqual([Result.Ok(1), OK]);
    expect(await readText(receiver, 9)).toBe('a');
  });
});

describe('UdpSocket.receiveFrom', () => {
  test('keeps the rest of a long datagram, and never joins two', async () => {
    const socket = await open();
    for (const word of ['abcde', 'fg']) await socket.sendTo(word, V4, portOf(socket));
    const bytes = ByteArray.new();
    expect(await socket.receiveFrom(bytes, 3)).toEqual(Result.Ok([3, socket.localAddress().get()]));
    const rest = [await readText(socket, 0), await readText(socket, 9), await readText(socket, 9)];
    expect([bytes.toString(), ...rest]).toEqual(['abc', '', 'de', 'fg']);
    await expect(socket.receiveFrom(bytes, 0.5)).rejects.toThrow('the size (0.5)');
  });

  test('loses nothing to a deadline, and is woken by close', async () => {
    const socket = await open();
    const clone = keep(socket.tryClone());
    const port = portOf(socket);
    socket.setTimeoutAfter(SOON);
    expectError(await socket.receiveFrom(ByteArray.new(), 1), 'TimedOut', `127.0.0.1:${port}`);
    socket.resetDeadline();
    const receiving = socket.receiveFrom(ByteArray.new(), 1);
    await socket.close();
    expectError(await receiving, 'Closed', `127.0.0.1:${port}`);
    expectError(await socket.sendTo('a', V4, port), 'Closed');
    await clone.sendTo('b', V4, port);
    expect(await readText(clone, 9)).toBe('b');
  });

  test.each([
    [1, 4200, 4096],
    [8192, 600, 512],
  ])('queues at most so many datagrams of %i bytes', async (size, sent, kept) => {
    const socket = await open();
    for (let count = 0; count < sent; count++) {
      await socket.sendTo(new Uint8Array(size), V4, portOf(socket));
      await new Promise(setImmediate);
    }
    await pause();
    expect(await drain(socket)).toEqual(new Array(kept).fill(size));
    await socket.sendTo('again', V4, portOf(socket));
    socket.resetDeadline();
    expect(await readText(socket, 9)).toBe('again');
  });
});

describe('UdpSocket.connect', () => {
  test('gives the socket its only peer', async () => {
    const [socket, peer, stranger] = [await open(), await open(), await open()];
    expectError(await socket.write('a'), 'NotConnected');
    expect(await socket.connect(V4, portOf(peer))).toEqual(OK);
    expect(socket.socket.peerAddress()).toEqual(peer.localAddress());
    expect(await socket.print('a')).toEqual(OK);
    expect(await socket.sendTo('b', V4, portOf(peer))).toEqual(Result.Ok(1));
    expect([await readText(peer, 9), await readText(peer, 9)]).toEqual(['a\n', 'b']);
    await stranger.sendTo('no', V4, portOf(socket));
    await peer.sendTo('yes', V4, portOf(socket));
    expect(await readText(socket, 9)).toBe('yes');
    const place = `127.0.0.1:${portOf(stranger)}`;
    expectError(await socket.sendTo('a', V4, portOf(stranger)), 'AlreadyConnected', place);
    expectError(await socket.connect(V4, portOf(stranger)), 'AlreadyConnected', place);
  });

  linuxTest('reports a refusal once', async () => {
    // A socket that is connected to itself refuses everyone else.
    const [socket, deaf] = [keep(Socket.datagram(false)), await open()];
    await deaf.connect(V4, portOf(deaf));
    await socket.connect(V4, portOf(deaf));
    await socket.write('a');
    const read = () => socket.read(ByteArray.new(), 1);
    expectError(await read(), 'ConnectionRefused', `127.0.0.1:${portOf(deaf)}`);
    socket.setTimeoutAfter(Instant.new());
    expectError(await read(), 'TimedOut');
  });
});

describe('Socket.datagram', () => {
  test('takes options before and after it is bound', async () => {
    for (const socket of [keep(Socket.datagram(false)), (await open()).socket]) {
      const results = [
        socket.setTtl(255),
        socket.setBroadcast(true),
        socket.setSendBufferSize(9000),
      ];
      expect(results).toEqual([OK, OK, OK]);
      expectError(socket.setTtl(256), 'InvalidArgument', 'from 1 to 255, not 256');
      expectError(socket.setReceiveBufferSize(Number.NaN), 'InvalidArgument', 'not NaN');
      expect(await socket.sendTo('a', V4, portOf(await open()))).toEqual(Result.Ok(1));
    }
  });

  linuxTest('setReceiveBufferSize reaches the system', async () => {
    const node = await nodeSocket();
    const [small, usual] = [keep(Socket.datagram(false)), await open()];
    small.setReceiveBufferSize(1);
    await small.bind(V4, 0);
    for (let count = 0; count < 20; count++) {
      for (const socket of [small, usual])
        node.send(Buffer.alloc(1000), portOf(socket), '127.0.0.1');
    }
    await pause();
    expect((await drain(usual)).length).toBe(20);
    expect((await drain(small)).length).toBeLessThan(10);
  });

  test('setReuseAddress lets two sockets share a port', async () => {
    const [first, second] = [keep(Socket.datagram(false)), keep(Socket.datagram(false))];
    expect([first.setReuseAddress(true), second.setReuseAddress(true)]).toEqual([OK, OK]);
    await first.bind(V4, 0);
    expect(await second.bind(V4, portOf(first))).toEqual(OK);
  });

  test('gives NotSupported for what Node or UDP lacks', async () => {
    const { socket } = await open();
    for (const result of [
      socket.setNoDelay(true),
      socket.setKeepalive(true),
      socket.setKeepaliveTime(Duration.fromSecs(1)),
      socket.setReuseAddress(true),
      await socket.listen(),
      await socket.accept(),
      await socket.shutdown(),
    ]) {
      expectError(result, 'NotSupported', `127.0.0.1:${portOf(socket)}`);
    }
    expect(socket.isNoDelay()).toBe(false);
  });
});

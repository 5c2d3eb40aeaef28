import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import * as net from 'node:net';
import { networkInterfaces, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { IpAddress } from '@inko-ts/ip';
import { TcpClient, TcpServer, UnixClient, UnixServer } from '@inko-ts/net';
import { Duration } from '@inko-ts/time';

export const V4 = IpAddress.v4(127, 0, 0, 1);
export const V6 = IpAddress.v6(0, 0, 0, 0, 0, 0, 0, 1);
export const OK = Result.Ok();
export const SOON = Duration.fromMillis(20);
/** More than the system buffers for a connection. */
export const HUGE = 12 * 1024 * 1024;

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');
export const ipv6Test = hasIpv6 ? test : test.skip;
export const linuxTest = process.platform === 'linux' ? test : test.skip;

const cleanups = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** The socket of a successful Result, closed after the test. */
export function keep(result) {
  const socket = result.get();
  cleanups.push(() => socket.close());
  return socket;
}

export function later(cleanup) {
  cleanups.push(cleanup);
}

export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'net-'));
  later(() => rmSync(directory, { recursive: true }));
  return directory;
}

export const socketPath = () => join(temporaryDirectory(), 's');
export const portOf = (socket) => socket.localAddress().get().port;

/** Lets time pass, and then the event loop look for I/O, which a late timer would come before. */
export async function pause(millis = 20) {
  await sleep(millis);
  await setImmediate();
}

export function expectError(result, tag, ...words) {
  expect(result.error?.tag).toBe(tag);
  for (const word of words) expect(result.error.message).toContain(word);
}

export async function readText(reader, size?) {
  const bytes = ByteArray.new();
  (await (size === undefined ? reader.readAll(bytes) : reader.read(bytes, size))).get();
  return bytes.toString();
}

export async function echo(connection) {
  for (const bytes = ByteArray.new(); (await connection.read(bytes, 65_536)).get() > 0; ) {
    (await connection.write(bytes)).get();
    bytes.clear();
  }
  (await connection.close()).get();
}

/** The two kinds of stream socket. A target is what `node:net` takes as options. */
export const TCP = {
  name: 'Tcp',
  fresh: () => ({ host: '127.0.0.1', port: 0 }),
  async listen() {
    const server = keep(await TcpServer.new(V4, 0));
    const port = portOf(server);
    return { server, target: { host: '127.0.0.1', port }, place: `127.0.0.1:${port}` };
  },
  connect: ({ port }) => TcpClient.new([V4], port),
  connectBy: ({ port }, deadline) => TcpClient.withTimeout([V4], port, deadline),
};
export const UNIX = {
  name: 'Unix',
  fresh: () => ({ path: socketPath() }),
  async listen() {
    const path = socketPath();
    return { server: keep(await UnixServer.new(path)), target: { path }, place: path };
  },
  connect: ({ path }) => UnixClient.new(path),
  connectBy: ({ path }, deadline) => UnixClient.withTimeout(path, deadline),
};

export async function pair(kind) {
  const { server, target, place } = await kind.listen();
  const client = keep(await kind.connect(target));
  return { server, target, place, client, peer: keep(await server.accept()) };
}

function targetOf(address) {
  return typeof address === 'string'
    ? { path: address }
    : { host: address.address, port: address.port };
}

export async function nodeServer(kind, serve) {
  const server = net.createServer({ allowHalfOpen: true }, serve).listen(kind.fresh());
  later(() => server.close());
  await once(server, 'listening');
  return targetOf(server.address());
}

export async function nodeClient(target) {
  const socket = net.connect({ ...target, allowHalfOpen: true }).on('error', () => {});
  later(() => socket.destroy());
  await once(socket, 'connect');
  return socket;
}

/** A port that this test holds, as the near end of a connection, and that nothing listens on. */
export async function refusingPort() {
  return portOf((await pair(TCP)).client);
}

/** A server whose thread is asleep and whose backlog is full, so that connecting has to wait. */
export async function stalledServer(kind, options = kind.fresh()) {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(
    `const { parentPort, workerData: { options, flag } } = require('node:worker_threads');
    const server = require('node:net').createServer((socket) => socket.on('error', () => {}).end('awake'));
    server.listen({ ...options, backlog: 1 }, () => {
      parentPort.postMessage(server.address());
      Atomics.wait(flag, 0, 0);
    });`,
    { eval: true, workerData: { options, flag } },
  );
  const wake = () => {
    Atomics.store(flag, 0, 1);
    Atomics.notify(flag, 0);
  };
  later(() => worker.terminate());
  const target = targetOf((await once(worker, 'message'))[0]);
  // Linux holds one more than the backlog.
  await nodeClient(target);
  await nodeClient(target);
  return { target, wake };
}

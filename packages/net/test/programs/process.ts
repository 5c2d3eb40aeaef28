// Scenarios that need a process of their own. Each prints its findings, and then has to exit by itself.
import { randomBytes } from 'node:crypto';
import { fstatSync, readdirSync } from 'node:fs';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { IpAddress } from '@inko-ts/ip';
import {
  Resolver,
  Socket,
  TcpClient,
  TcpServer,
  UdpSocket,
  UnixClient,
  UnixServer,
} from '@inko-ts/net';
import { Duration, Instant } from '@inko-ts/time';

const ip = IpAddress.v4(127, 0, 0, 1);
const portOf = (socket) => socket.localAddress().get().port;

/** How many descriptors are open, apart from the files and directories of the TypeScript loader. */
function descriptors() {
  const open = readdirSync('/dev/fd').map((fd) => Result.attempt(() => fstatSync(Number(fd))));
  return open.filter((stat) => stat.isOk() && !stat.value.isFile() && !stat.value.isDirectory())
    .length;
}

const scenarios = {
  async echo() {
    const size = 1024 * 1024;
    const noise = randomBytes(size + 200);
    const server = (await TcpServer.new(ip, 0)).get();
    const serve = async () => {
      const peer = (await server.accept()).get();
      for (
        const bytes = ByteArray.new();
        (await peer.read(bytes, 65_536)).get() > 0;
        bytes.clear()
      ) {
        (await peer.write(bytes)).get();
      }
      (await peer.close()).get();
    };
    const clients = await Promise.all(
      Array.from({ length: 200 }, () => TcpClient.new(ip, portOf(server))),
    );
    const intact = await Promise.all(
      clients.map(async (connected, index) => {
        const client = connected.get();
        const sent = noise.subarray(index, index + size);
        const bytes = ByteArray.new();
        await Promise.all([
          serve(),
          client.write(sent),
          client.shutdownWrite(),
          client.readAll(bytes),
        ]);
        await client.close();
        return sent.equals(bytes.asUint8Array());
      }),
    );
    await server.close();
    return intact.filter(Boolean).length;
  },

  async rounds() {
    // With one port whose side closes first, TIME_WAIT holds up none of the machine's other ports.
    const tcp = (await TcpServer.new(ip, 0)).get();
    const port = portOf(tcp);
    const exchange = async (server, connecting) => {
      const client = (await connecting).get();
      await (await server.accept()).get().close();
      await client.close();
    };
    const round = async (index) => {
      await exchange(tcp, TcpClient.new(ip, port));
      if (index % 10 > 0) return;
      await (await UdpSocket.new(ip, 0)).get().close();
      const unix = (await UnixServer.new('s')).get();
      await exchange(unix, UnixClient.new('s'));
      const queued = (await UnixClient.new('s')).get();
      const failures = [UnixServer.new('s'), UnixClient.new('missing'), TcpServer.new(ip, port)];
      for (const failure of failures) (await failure).err().get();
      await Promise.all([unix.close(), queued.close(), (await TcpServer.new(ip, 0)).get().close()]);
    };
    await round(0);
    const before = descriptors();
    for (let index = 0; index < 10_000; index++) await round(index);
    const afterRounds = descriptors() - before;
    await tcp.close();
    return { afterRounds, afterServer: descriptors() - before };
  },

  async overflow() {
    const found = [];
    const tcp = (await TcpServer.new(ip, 0)).get();
    const unix = (await UnixServer.new('s')).get();
    for (const [server, connect] of [
      [tcp, () => TcpClient.new(ip, portOf(tcp))],
      [unix, () => UnixClient.new('s')],
    ] as const) {
      const clients = [];
      for (let count = 0; count < 4096; count++) clients.push((await connect()).get());
      // The reset may come so soon that connecting already fails.
      const extra = await connect();
      const read = extra.isOk() ? await extra.value.read(ByteArray.new(), 1) : extra;
      if (extra.isOk()) clients.push(extra.value);
      server.setTimeoutAfter(Instant.new());
      let accepted = 0;
      for (let peer = await server.accept(); peer.isOk(); peer = await server.accept()) {
        accepted++;
        await peer.value.close();
      }
      await Promise.all([server, ...clients].map((socket) => socket.close()));
      found.push([accepted, read.isOk() ? read.value : read.error.tag]);
    }
    return found;
  },

  async exit() {
    const year = Duration.fromSecs(365 * 24 * 3600);
    const tcp = (await TcpServer.new(ip, 0)).get();
    // A name that Node would take for a port.
    const unix = (await UnixServer.new('0')).get();
    const udp = (await UdpSocket.new(ip, 0)).get();
    const client = (await TcpClient.withTimeout([ip, ip], portOf(tcp), year)).get();
    const queued = (await UnixClient.withTimeout('0', year)).get();
    const files = readdirSync('.');
    const resolver = Resolver.withServers([udp.localAddress().get()]);
    resolver.setTimeoutAfter(Duration.fromMillis(1));
    await resolver.resolve('mock.test');

    const [binding, connecting] = [Socket.stream(false).get(), Socket.stream(false).get()];
    const sockets = [client, queued, udp, udp.tryClone().get(), binding, connecting, tcp, unix];
    for (const socket of sockets) socket.setTimeoutAfter(year);
    await client.write('unread');
    const calls = [
      client.read(ByteArray.new(), 1),
      queued.read(ByteArray.new(), 1),
      connecting.connect(ip, portOf(tcp)),
      binding.bind(ip, 0),
    ];
    await Promise.all(sockets.map((socket) => socket.close()));
    const tags = (await Promise.all(calls)).map((result) => result.error?.tag ?? 'Ok');
    return { files, tags };
  },
};

scenarios[process.argv[2]]().then((found) => console.log(JSON.stringify(found)));

import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Option, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { UnixAddress, UnixClient, UnixServer, UnixSocket } from '@inko-ts/net/socket';
import {
  expectError,
  keep,
  later,
  linuxTest,
  nodeClient,
  OK,
  pair,
  readText,
  socketPath,
  temporaryDirectory,
  UNIX,
} from './support.js';

const UNNAMED = Result.Ok(UnixAddress.new(''));

function changeDirectory(directory) {
  const before = process.cwd();
  later(() => process.chdir(before));
  process.chdir(directory);
}

describe('UnixClient.new', () => {
  test('knows the addresses', async () => {
    const { server, client, peer, place } = await pair(UNIX);
    const named = Result.Ok(UnixAddress.new(place));
    expect([server.localAddress(), client.peerAddress(), peer.localAddress()]).toEqual([
      named,
      named,
      named,
    ]);
    expect([client.localAddress(), peer.peerAddress()]).toEqual([UNNAMED, UNNAMED]);
  });

  test('takes a Path and a UnixAddress', async () => {
    const server = keep(await UnixServer.new(Path.new(socketPath())));
    const client = keep(await UnixClient.new(server.localAddress().get()));
    expect(client.peerAddress()).toEqual(server.localAddress());
  });

  linuxTest('tells a missing file from one that nothing listens on', async () => {
    const path = socketPath();
    expectError(await UnixClient.new(path), 'NotFound', path);
    writeFileSync(path, '');
    expectError(await UnixClient.new(path), 'ConnectionRefused', path);
  });
});

describe('UnixServer.new', () => {
  test('has a file until its last clone closes', async () => {
    const { server, place } = await UNIX.listen();
    expectError(await UnixServer.new(place), 'AddressInUse', place);
    const clone = keep(server.tryClone());
    await server.close();
    expect(existsSync(place)).toBe(true);
    await clone.close();
    expect(existsSync(place)).toBe(false);
  });

  test('leaves a file that is in its way', async () => {
    const path = socketPath();
    writeFileSync(path, 'precious');
    expectError(await UnixServer.new(path), 'AddressInUse', path);
    expect(Path.new(path).readString()).toEqual(Result.Ok('precious'));
  });

  test('removes its own file, and no other, after the working directory has changed', async () => {
    const [first, second] = [temporaryDirectory(), temporaryDirectory()];
    changeDirectory(first);
    const server = keep(await UnixServer.new('s'));
    expect(server.localAddress()).toEqual(Result.Ok(UnixAddress.new('s')));
    expect((await UnixServer.new('s')).error.message).toMatch(/in use: s$/);
    changeDirectory(second);
    writeFileSync('s', 'precious');
    await server.close();
    expect([readdirSync(first), readdirSync(second)]).toEqual([[], ['s']]);
  });

  test('takes a relative path in a directory whose own is too long', async () => {
    const deep = join(temporaryDirectory(), 'a'.repeat(120));
    mkdirSync(deep);
    changeDirectory(deep);
    const server = keep(await UnixServer.new('s'));
    await keep(await UnixClient.new('s')).write('a');
    expect(await readText(keep(await server.accept()), 1)).toBe('a');
  });

  test('gives NotFound for a missing directory', async () => {
    const path = join(socketPath(), 'below');
    expectError(await UnixServer.new(path), 'NotFound', path);
  });

  linuxTest('takes 107 bytes, and never cuts a longer path', async () => {
    const directory = temporaryDirectory();
    const longest = `${directory}/`.padEnd(107, 'a');
    keep(await UnixServer.new(longest));
    keep(await UnixClient.new(longest));
    for (const path of [`${longest}a`, `${longest.slice(0, -1)}é`, longest + 'a'.repeat(5000)]) {
      expectError(await UnixServer.new(path), 'InvalidFileName', path, 'the limit is 107');
      expectError(await UnixClient.new(path), 'InvalidFileName', path);
    }
    expect(readdirSync(directory)).toEqual([basename(longest)]);
  });

  test('refuses an address that Node would alter', async () => {
    const { place } = await UNIX.listen();
    expectError(await UnixServer.new(''), 'InvalidArgument', 'is empty');
    expectError(await UnixClient.new(`${place}\0more`), 'InvalidArgument', place, 'NUL');
    expectError(await UnixServer.new(`${place}\udcff`), 'InvalidArgument', place, 'Unicode');
  });

  linuxTest('listens on an abstract address', async () => {
    const name = `\0${socketPath()}`;
    const server = keep(await UnixServer.new(name));
    expect(server.localAddress().get().toPath()).toEqual(Option.None);
    expectError(await UnixServer.new(name), 'AddressInUse', `@${name.slice(1)}`);
    await keep(await UnixClient.new(name)).write('ours');
    expect(await readText(keep(await server.accept()), 9)).toBe('ours');
    (await nodeClient({ path: name })).end('node');
    expect(await readText(keep(await server.accept()))).toBe('node');
  });
});

test('UnixSocket.stream is set up step by step', async () => {
  const { place } = await UNIX.listen();
  const socket = keep(UnixSocket.stream());
  expect(socket.localAddress()).toEqual(UNNAMED);
  expectError(socket.peerAddress(), 'NotConnected', 'unnamed');
  expectError(await socket.listen(), 'InvalidArgument', "isn't bound");
  const path = socketPath();
  expect(await socket.bind(path)).toEqual(OK);
  expectError(await socket.connect(place), 'NotSupported', place);
  expect(await socket.listen()).toEqual(OK);
  await keep(await UnixClient.new(path)).write('a');
  expect(await readText(keep(await socket.accept()), 1)).toBe('a');
});

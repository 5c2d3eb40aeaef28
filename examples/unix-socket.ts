// Asks a server for a host's addresses, in NUL-terminated JSON over a Unix socket. It starts the
// server itself, in a temporary directory, and looks nothing up on the network.
import { mkdtempSync } from 'node:fs';
import { ByteArray } from '@inko-ts/bytes';
import { Option, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { AsyncBufferedReader } from '@inko-ts/io';
import { IpAddress } from '@inko-ts/ip';
import { Json } from '@inko-ts/json';
import { UnixClient, UnixServer } from '@inko-ts/net';
import { Options } from '@inko-ts/optparse';
import * as env from '@inko-ts/sys/env';
import { Duration } from '@inko-ts/time';
import { soleArgument } from './lib/input.js';
import { type Failure, parseArgs, printLines, run } from './lib/program.js';
import { quote } from './lib/text.js';

const NUL = 0;
const PATIENCE = Duration.fromSecs(30);
const HOSTS = new Map([
  ['shop.example', ['192.0.2.10', '2001:db8::10']],
  ['mail.example', ['198.51.100.25']],
]);

const options = Options.new('unix-socket').flag('h', 'help', 'Print this text');
options.usage = '[HOST]';
options.description = `Starts a server on a Unix socket, and asks it for the addresses of HOST.
The server knows ${[...HOSTS.keys()].join(' (the default) and ')}.`;

/** JSON escapes a NUL in a string, so a bare one can end the message. */
function send(socket: UnixClient, message: Json) {
  return socket.write(`${message.toCompactString()}\0`);
}

/** Reads the one message that each side sends. */
async function receive(socket: UnixClient): Promise<Result<Json, Failure>> {
  socket.setTimeoutAfter(PATIENCE);
  const bytes = ByteArray.new();
  return (await AsyncBufferedReader.new(socket).readUntil(NUL, bytes, true))
    .andThen(() =>
      bytes
        .pop()
        .filter((last) => last === NUL)
        .okOr('the message is cut short'),
    )
    .andThen(() => Json.parse(bytes));
}

/** The server: it answers one request. */
function serve(server: UnixServer) {
  return Result.genAsync(async function* () {
    server.setTimeoutAfter(PATIENCE);
    await using client = yield* (await server.accept()).try();
    const request = yield* (await receive(client)).try();
    const name = request.query().key('parameters').key('name').asString().or('');
    const addresses = HOSTS.get(name)?.map((text) => [...IpAddress.parse(text).get().toBytes()]);
    const reply = addresses ? { parameters: { addresses } } : { error: 'no such host' };
    yield* (await send(client, Json.from(reply).get())).try();
  });
}

/** The client: it sends a request and queries the reply. */
function resolve(socket: Path, name: string) {
  return Result.genAsync(async function* () {
    await using client = yield* (await UnixClient.new(socket)).try();
    const request = Json.object()
      .string('method', 'resolve')
      .object('parameters', Json.object().string('name', name));
    yield* (await send(client, request.intoJson())).try();

    const reply = (yield* (await receive(client)).try()).query();
    const addresses = reply.key('parameters').key('addresses').asArray();
    const reason = reply.key('error').asString().or('the reply is invalid');
    return yield* addresses
      .andThen((list) => Option.all(list.map(addressOf)))
      .okOr(`can't resolve ${quote(name)}: ${reason}`)
      .try();
  });
}

/** The address in an array of 4 or 16 bytes. */
function addressOf(json: Json): Option<IpAddress> {
  const byteOf = (item: Json) =>
    item
      .query()
      .asInt()
      .filter((it) => it >= 0 && it <= 255);
  return json
    .query()
    .asArray()
    .andThen((items) => Option.all(items.map(byteOf)))
    .andThen((bytes) => IpAddress.fromBytes(Uint8Array.from(bytes)));
}

run(() =>
  Result.genAsync(async function* () {
    const matches = yield* parseArgs(options).try();
    const name = yield* soleArgument(matches, 'shop.example').try();
    const directory = yield* Result.attempt(
      () => Path.new(mkdtempSync(`${env.temporaryDirectory()}/inko-ts-`)),
      (error) => `can't make a temporary directory: ${(error as Error).message}`,
    ).try();

    // A failed `try` leaves through `finally` and `using`, as a `return` would.
    try {
      const socket = directory.join('resolver.sock');
      await using server = yield* (await UnixServer.new(socket)).try();
      const served = serve(server);
      const addresses = yield* (await resolve(socket, name)).try();
      yield* (await served).try();
      yield* printLines(addresses.map((address) => `${name} has the address ${address}`)).try();
    } finally {
      directory.removeDirectoryAll();
    }
  }),
);

import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { fmt, Result } from '@inko-ts/core';
import { AsyncBufferedWriter, copyAsync, IoError, ReadExactError } from '@inko-ts/io';
import { Duration, Instant } from '@inko-ts/time';
import fc from 'fast-check';
import {
  echo,
  expectError,
  HUGE,
  keep,
  later,
  linuxTest,
  nodeClient,
  nodeServer,
  OK,
  pair,
  pause,
  readText,
  SOON,
  stalledServer,
  TCP,
  UNIX,
} from './support.js';

const huge = randomBytes(HUGE);

async function expectAll(reader, expected) {
  const bytes = ByteArray.new();
  expect(await reader.readAll(bytes)).toEqual(Result.Ok(expected.length));
  expect(expected.equals(bytes.asUint8Array())).toBe(true);
}

describe.each([TCP, UNIX])('$name', (kind) => {
  describe('Client.new', () => {
    test('talks to a node:net server', async () => {
      const target = await nodeServer(kind, (socket) => socket.pipe(socket));
      const client = keep(await kind.connect(target));
      expect(await client.write('héllo ')).toEqual(OK);
      expect(await client.print(Uint8Array.of(33))).toEqual(OK);
      expect(await client.flush()).toEqual(OK);
      expect(await client.shutdownWrite()).toEqual(OK);
      expect(await readText(client)).toBe('héllo !\n');
    });

    test('shows its type and address', async () => {
      const { client, server, place } = await pair(kind);
      expect(inspect(client)).toBe(`${kind.name}Client(${place})`);
      expect(fmt(server)).toBe(`${kind.name}Server(${place})`);
      await client.close();
      expect(fmt(client.socket)).toBe(`${kind === TCP ? '' : 'Unix'}Socket(${place}, closed)`);
    });
  });

  describe('Client.withTimeout', () => {
    linuxTest(
      'gives TimedOut while the server is too busy, and connects once it is not',
      async () => {
        const { target, wake } = await stalledServer(kind);
        expectError(
          await kind.connectBy(target, SOON),
          'TimedOut',
          `${target.path ?? target.port}`,
        );
        const connecting = kind.connectBy(target, Duration.fromSecs(60));
        wake();
        expect(await readText(keep(await connecting))).toBe('awake');
      },
    );

    test("doesn't keep the deadline", async () => {
      const { server, target } = await kind.listen();
      const client = keep(await kind.connectBy(target, Duration.fromMillis(30)));
      const reading = readText(client, 4);
      await pause(60);
      await keep(await server.accept()).write('late');
      expect(await reading).toBe('late');
    });
  });

  describe('Client.read', () => {
    test('gives the same bytes however writes and reads are cut', async () => {
      const { client, peer } = await pair(kind);
      const chunks = fc.array(fc.uint8Array({ maxLength: 200 }));
      const property = fc.asyncProperty(
        chunks,
        fc.integer({ min: 1, max: 99 }),
        async (all, size) => {
          for (const chunk of all) client.write(chunk);
          const expected = Buffer.concat(all);
          const bytes = ByteArray.new();
          while (bytes.size < expected.length) {
            expect((await peer.read(bytes, size)).get()).toBeLessThanOrEqual(size);
          }
          expect(expected.equals(bytes.asUint8Array())).toBe(true);
        },
      );
      await fc.assert(property, { numRuns: 30 });
    });

    test('serves overlapping calls in order', async () => {
      const { client, peer } = await pair(kind);
      const reads = [readText(peer, 0), readText(peer, 1), readText(peer, 2), readText(peer)];
      await client.write('abcdef');
      await client.close();
      expect(await Promise.all(reads)).toEqual(['', 'a', 'bc', 'def']);
      expect(await peer.readExact(ByteArray.new(), 1)).toEqual(
        Result.Error(ReadExactError.EndOfInput),
      );
    });

    test('panics for a size that is not one', async () => {
      const { client } = await pair(kind);
      await expect(client.read(ByteArray.new(), -1)).rejects.toThrow('the size (-1)');
    });

    test('holds the peer back while nobody reads', async () => {
      const { server, target } = await kind.listen();
      const socket = await nodeClient(target);
      const peer = keep(await server.accept());
      socket.end(huge);
      await peer.read(ByteArray.new(), 1);
      await pause(100);
      expect(socket.writableFinished).toBe(false);
      await expectAll(peer, huge.subarray(1));
    });

    test('gives what the peer said before it hung up, even after a write has failed', async () => {
      const { client, peer, place } = await pair(kind);
      const farewell = huge.subarray(0, 100_000);
      await peer.write(farewell);
      await peer.close();
      let written = OK;
      while (written.isOk()) written = await client.write('more');
      expectError(written, 'Closed', place);
      expectError(await client.flush(), 'Closed', place);
      await expectAll(client, farewell);
    });
  });

  describe('Client.write', () => {
    test('takes a copy of its bytes', async () => {
      const { client, peer } = await pair(kind);
      const bytes = Buffer.from('one');
      const writes = [client.write(bytes), client.write(bytes.fill('2')), client.close()];
      bytes.fill('x');
      expect(await Promise.all(writes)).toEqual([OK, OK, OK]);
      expect(await readText(peer)).toBe('one222');
    });

    test('works with copyAsync', async () => {
      const { client, peer } = await pair(kind);
      expect(await copyAsync('copied', client)).toEqual(Result.Ok(6));
      expect(await readText(peer, 9)).toBe('copied');
    });
  });

  describe('Client.setTimeoutAfter', () => {
    test('ends a read, which takes nothing', async () => {
      const { client, peer, place } = await pair(kind);
      await peer.write('ab');
      const bytes = ByteArray.new();
      client.setTimeoutAfter(SOON);
      const read = await client.readExact(bytes, 4);
      expect(read).toEqual(Result.Error(ReadExactError.Read(IoError.TimedOut)));
      expect(read.error.message).toContain(place);
      await peer.write('cd');
      client.resetDeadline();
      expect(await client.readExact(bytes, 2)).toEqual(OK);
      expect(bytes.toString()).toBe('abcd');
    });

    test("doesn't end a call that needn't wait", async () => {
      const { client, peer } = await pair(kind);
      peer.setTimeoutAfter(Instant.new());
      client.setTimeoutAfter(Duration.fromSecs(-1));
      for (let round = 0; round < 20; round++) {
        expect(await client.write('now')).toEqual(OK);
        expect(await readText(peer, 9)).toBe('now');
      }
      expectError(await peer.read(ByteArray.new(), 1), 'TimedOut');
    });

    test('applies to a call that already waits, and can be very far off', async () => {
      const { client } = await pair(kind);
      client.setTimeoutAfter(Duration.fromNanos(2n ** 63n - 1n));
      const reading = client.read(ByteArray.new(), 1);
      expect(await Promise.race([reading, pause()])).toBeUndefined();
      client.setTimeoutAfter(Instant.new());
      expectError(await reading, 'TimedOut');
      expect(() => client.setTimeoutAfter(5)).toThrow('the deadline (5)');
    });

    test('ends a write, whose bytes are still sent once and in order', async () => {
      const { client, peer, place } = await pair(kind);
      client.setTimeoutAfter(SOON);
      expectError(await client.write(huge), 'TimedOut', place, 'bytes stay queued');
      expectError(await client.write('tail'), 'TimedOut', 'bytes stay queued');
      expectError(await client.flush(), 'TimedOut');
      expectError(await client.shutdownWrite(), 'TimedOut');
      client.resetDeadline();
      await expectAll(peer, Buffer.concat([huge, Buffer.from('tail')]));
      expect(await client.flush()).toEqual(OK);
    });

    test('makes a buffered writer neither repeat nor drop bytes', async () => {
      const { client, peer } = await pair(kind);
      const writer = AsyncBufferedWriter.withCapacity(client, 4);
      client.setTimeoutAfter(SOON);
      expectError(await writer.write(huge), 'TimedOut');
      expect(await writer.write('abc')).toEqual(OK);
      expectError(await writer.write('de'), 'TimedOut');
      expectError(await writer.flush(), 'TimedOut');
      client.resetDeadline();
      const closing = writer.close();
      await expectAll(peer, Buffer.concat([huge, Buffer.from('abcde')]));
      expect(await closing).toEqual(OK);
    });
  });

  describe('Client.shutdown', () => {
    test('shutdownWrite leaves the other direction open', async () => {
      const { client, peer, place } = await pair(kind);
      await client.write('question');
      expect(await client.shutdownWrite()).toEqual(OK);
      expect(await client.shutdownWrite()).toEqual(OK);
      expectError(await client.write('more'), 'Closed', place);
      expect(await readText(peer)).toBe('question');
      await peer.write('answer');
      await peer.shutdownWrite();
      expect(await readText(client)).toBe('answer');
    });

    test("shutdownRead ends a pending read and doesn't hold the peer up", async () => {
      const { client, peer } = await pair(kind);
      const reading = readText(client);
      expect(await client.shutdownRead()).toEqual(OK);
      expect(await reading).toBe('');
      expect(await peer.write(huge)).toEqual(OK);
      await client.write('still');
      expect(await readText(peer, 9)).toBe('still');
    });

    test('ends both directions', async () => {
      const { client, peer } = await pair(kind);
      expect(await client.shutdown()).toEqual(OK);
      expect([await readText(client), await readText(peer)]).toEqual(['', '']);
    });
  });

  describe('Client.close', () => {
    test('wakes pending reads and refuses later calls', async () => {
      const { client, place } = await pair(kind);
      const reads = [client.read(ByteArray.new(), 1), client.readAll(ByteArray.new())];
      expect(await Promise.all([client.close(), client.close()])).toEqual([OK, OK]);
      const calls = [client.write('a'), client.flush(), client.shutdown(), client.tryClone()];
      for (const result of await Promise.all([...reads, ...calls, client.peerAddress()])) {
        expect(result).toEqual(Result.Error(IoError.Closed));
        expectError(result, 'Closed', place);
      }
    });

    test("delivers a write that wasn't awaited", async () => {
      const { client, peer } = await pair(kind);
      const calls = [client.write(huge), client.close()];
      await expectAll(peer, huge);
      expect(await Promise.all(calls)).toEqual([OK, OK]);
    });

    test('delivers what was written although input is unread', async () => {
      const { client, peer } = await pair(kind);
      // With the clock stopped, closing waits for the end of the request however long that takes.
      jest.useFakeTimers({ doNotFake: ['setImmediate', 'clearImmediate', 'nextTick'] });
      later(() => jest.useRealTimers());
      const reply = huge.subarray(0, kind === TCP ? 1_000_000 : 1000);
      const request = Promise.all([peer.write(huge), peer.shutdownWrite()]);
      await client.write(reply);
      expect(await client.close()).toEqual(OK);
      expect(await request).toEqual([OK, OK]);
      await expectAll(peer, reply);
    });

    test("doesn't wait for the end of input that has gone quiet", async () => {
      const { client, peer } = await pair(kind);
      await peer.write('unread');
      await client.write('reply');
      expect(await client.close()).toEqual(OK);
      expect(await readText(peer, 9)).toBe('reply');
    });

    test('gives up on a write at the deadline, and says so', async () => {
      const { client, place } = await pair(kind);
      const writing = client.write(huge);
      client.setTimeoutAfter(SOON);
      expectError(await client.close(), 'TimedOut', place, 'bytes were never sent');
      expectError(await writing, 'TimedOut', 'bytes were never sent');
    });

    test('is called by using and await using', async () => {
      const { client, peer, server } = await pair(kind);
      const clone = server.tryClone().get();
      {
        using _first = client;
        await using _second = peer;
        using _third = server;
        await using _fourth = clone;
      }
      for (const socket of [client, peer, server, clone]) {
        expectError(socket.localAddress(), 'Closed');
      }
    });
  });

  describe('Client.tryClone', () => {
    test('shares the connection until the last clone closes', async () => {
      const { client, peer } = await pair(kind);
      const clone = keep(client.tryClone());
      const [first, second] = [client.read(ByteArray.new(), 9), readText(clone, 9)];
      const calls = [client.write('a'), client.close()];
      expect(await Promise.all(calls)).toEqual([OK, OK]);
      expectError(await first, 'Closed');
      await peer.write('for clone');
      expect(await second).toBe('for clone');
      await clone.write('b');
      await clone.close();
      expect(await readText(peer)).toBe('ab');
    });

    test('has a deadline of its own', async () => {
      const { client, peer } = await pair(kind);
      client.setTimeoutAfter(Instant.new());
      const reading = readText(keep(client.tryClone()), 1);
      expectError(await client.read(ByteArray.new(), 1), 'TimedOut');
      await peer.write('x');
      expect(await reading).toBe('x');
    });
  });

  describe('Server.accept', () => {
    test('serves a node:net client', async () => {
      const { server, target } = await kind.listen();
      const socket = await nodeClient(target);
      socket.end('héllo');
      const [answer] = await Promise.all([text(socket), echo(keep(await server.accept()))]);
      expect(answer).toBe('héllo');
    });

    test('queues connections in order, with their data', async () => {
      const { server, target } = await kind.listen();
      for (const word of ['a', 'b', 'c']) {
        const client = keep(await kind.connect(target));
        await client.write(word);
        await client.close();
      }
      const peers = await Promise.all([server.accept(), server.accept(), server.accept()]);
      expect(await Promise.all(peers.map((peer) => readText(keep(peer))))).toEqual(['a', 'b', 'c']);
    });

    test('loses no connection to a deadline', async () => {
      const { server, target, place } = await kind.listen();
      server.setTimeoutAfter(SOON);
      expectError(await server.accept(), 'TimedOut', place);
      await keep(await kind.connect(target)).write('a');
      expect(await readText(keep(await server.accept()), 1)).toBe('a');
      server.resetDeadline();
      expect(await Promise.race([server.accept(), pause()])).toBeUndefined();
    });
  });

  test('Server.notifier interrupts that server for good, and not its clones', async () => {
    const { server, target, place } = await kind.listen();
    const clone = keep(server.tryClone());
    const [first, second] = [server.accept(), clone.accept()];
    server.notifier().get().notify();
    expect(server.notifier().isNone()).toBe(true);
    expectError(await first, 'Interrupted', place);
    await keep(await kind.connect(target)).write('a');
    expectError(await server.accept(), 'Interrupted', place);
    await server.close();
    expect(await readText(keep(await second), 1)).toBe('a');
  });

  describe('Server.close', () => {
    test('wakes accept and leaves accepted connections open', async () => {
      const { server, client, peer, place } = await pair(kind);
      const accepting = server.accept();
      expect(await server.close()).toEqual(OK);
      expectError(await accepting, 'Closed', place);
      expectError(await server.accept(), 'Closed', place);
      await client.write('a');
      expect(await readText(peer, 1)).toBe('a');
    });

    test('closes the connections that are queued', async () => {
      const { server, target } = await kind.listen();
      const socket = await nodeClient(target);
      await pause();
      await server.close();
      await once(socket.resume(), 'end');
      expect(socket.bytesRead).toBe(0);
    });
  });
});

test('Client.close wakes a write that makes no progress', async () => {
  const check = async ({ client, place }) => {
    const writing = client.write(huge);
    expectError(await client.close(), 'Closed', place, 'bytes were never sent');
    expectError(await writing, 'Closed', place, 'bytes were never sent');
  };
  await Promise.all([pair(TCP).then(check), pair(UNIX).then(check)]);
});

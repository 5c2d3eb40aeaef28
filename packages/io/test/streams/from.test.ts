import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { connect, createServer } from 'node:net';
import { PassThrough, Readable, Writable } from 'node:stream';
import { ByteArray } from '@inko-ts/bytes';
import { panic, Result } from '@inko-ts/core';
import { IoError, MemoryBuffer, toAsyncRead, toAsyncWrite } from '@inko-ts/io';
import { AsyncReadWriteBase, ReadWriteBase } from '@inko-ts/io/internal';
import { Recorder, rest, Script, settle } from '../support.js';

const closed = Result.Error(IoError.Closed);
const reset = () => Object.assign(new Error('reset'), { code: 'ECONNRESET' });

async function* generate(...chunks) {
  for (const chunk of chunks) {
    if (chunk instanceof Error) throw chunk;
    yield chunk;
  }
}

describe('toAsyncRead', () => {
  test.each([
    ['a string', () => 'héllo'],
    ['a ByteArray', () => ByteArray.from('héllo')],
    ['a Read', () => MemoryBuffer.new('héllo')],
    [
      'an AsyncRead',
      (script = new Script('hé', 'llo')) => ({ read: async (...args) => script.read(...args) }),
    ],
    ['a Node stream', () => Readable.from([Buffer.from('hé'), 'llo'])],
    ['a web stream', () => new Blob(['hé', 'llo']).stream()],
    ['an async iterable', () => generate('', 'hé', new Uint8Array(0), ByteArray.from('llo'))],
    [
      'an array',
      () => ['hé', Uint8Array.of(108).buffer, new DataView(Uint8Array.of(108, 111).buffer)],
    ],
  ])('reads %s in the order of overlapping calls', async (_, make) => {
    const reader = toAsyncRead(make());
    const parts = [1, 2, 3].map(() => ByteArray.new());
    const results = await Promise.all([
      reader.read(parts[0], 0),
      reader.readExact(parts[0], 4),
      reader.read(parts[1], 1),
      reader.readAll(parts[2]),
      reader.read(parts[2], 1),
    ]);
    expect(Result.collect(results).get()).toEqual([0, undefined, 1, 1, 0]);
    expect(parts.map(String)).toEqual(['hél', 'l', 'o']);
    await reader.close();
    expect(await reader.read(parts[0], 1)).toEqual(closed);
  });

  test('joins a surrogate pair that two chunks split', async () => {
    const chunks = ['a\ud83d', '', '\ude03\ud83d', Uint8Array.of(98), '\ud83d'];
    expect((await rest(toAsyncRead(chunks)))[1]).toBe('a😃\ufffdb\ufffd');
  });

  test.each([
    [7, '7'],
    [{}, 'an object'],
  ])('refuses the chunk %j', async (chunk, shown) => {
    const [result, text] = await rest(toAsyncRead(Readable.from(['a', chunk])));
    expect([result, text]).toEqual([Result.Error(IoError.InvalidData), 'a']);
    expect(result.error.detail).toBe(`a chunk must be bytes or a string, but one is ${shown}`);
  });

  test('panics for what is no source, and lets a panic of the source through', async () => {
    expect(() => toAsyncRead(7)).toThrow(
      'the source (7) must be bytes, a reader, a stream or an iterable',
    );
    expect(() => toAsyncRead(null)).toThrow('the source (null)');
    const source = { [Symbol.asyncIterator]: () => ({ next: () => panic('bug') }) };
    await expect(rest(toAsyncRead(source))).rejects.toThrow('bug');
  });

  test('gives the bytes before a failure, then the failure for good', async () => {
    const reader = toAsyncRead(generate('a', reset()), { address: 'peer' });
    expect(await rest(reader)).toEqual([closed, 'a']);
    expect((await rest(reader))[0].error.message).toBe('the stream is closed: peer');
  });

  test('keeps what a Node stream had buffered when it failed', async () => {
    const stream = new PassThrough();
    const reader = toAsyncRead(stream);
    stream.write('ab');
    stream.destroy(new Error('broken'));
    await settle();
    const [result, text] = await rest(reader);
    expect([result.error.detail, text]).toEqual(['broken', 'ab']);
  });

  test('handles an error that comes before the first read', async () => {
    const stream = createReadStream('no-such-file');
    const reader = toAsyncRead(stream);
    await new Promise((resolve) => stream.on('close', resolve));
    expect((await rest(reader))[0].error.message).toBe("the resource isn't found: no-such-file");
  });

  test('knows a Node stream that has already ended or been destroyed', async () => {
    const [ended, destroyed] = [Readable.from([]).resume(), new PassThrough().destroy()];
    await settle();
    expect(await rest(toAsyncRead(ended))).toEqual([Result.Ok(0), '']);
    expect(await rest(toAsyncRead(destroyed))).toEqual([closed, '']);
  });

  test('keeps the output of a process that exits before it is read', async () => {
    const child = spawn(process.execPath, ['-p', '6 * 7']);
    const reader = toAsyncRead(child.stdout);
    await once(child, 'exit');
    await settle();
    expect(await rest(reader)).toEqual([Result.Ok(3), '42\n']);
  });

  test('unlocks a web stream that ends or fails, and reports one that is locked', async () => {
    const ending = new Blob(['a']).stream();
    const failing = new ReadableStream({ pull: (stream) => stream.error(reset()) });
    const locked = new ReadableStream();
    locked.getReader();
    await rest(toAsyncRead(ending));
    expect(await rest(toAsyncRead(failing))).toEqual([closed, '']);
    expect([ending.locked, failing.locked]).toEqual([false, false]);
    expect((await rest(toAsyncRead(locked)))[0].error.message).toMatch(/locked/);
  });

  test('gives one reader for one stream', async () => {
    const stream = Readable.from(['abc']);
    await toAsyncRead(stream).read(ByteArray.new(), 1);
    expect(await rest(toAsyncRead(stream))).toEqual([Result.Ok(2), 'bc']);
    expect(toAsyncRead(toAsyncRead(stream))).toBe(toAsyncRead(stream));
  });

  test('gives one reader for one iterator, and a new one for a collection', async () => {
    const generator = (async function* () {
      yield 'abc';
    })();
    for (const [source, left] of [
      [generator, 'bc'],
      [['abc'].values(), 'bc'],
      [['abc'], 'abc'],
    ]) {
      await toAsyncRead(source).read(ByteArray.new(), 1);
      expect(await rest(toAsyncRead(source))).toEqual([Result.Ok(left.length), left]);
    }
  });

  test('asks an iterable for a chunk only when it needs one, and returns it on close', async () => {
    const log = [];
    const reader = toAsyncRead(
      (async function* () {
        try {
          for (;;) yield `${log.push('pull')}x`;
        } finally {
          log.push('release');
        }
      })(),
    );
    await reader.readExact(ByteArray.new(), 4);
    await reader[Symbol.asyncDispose]();
    expect(log).toEqual(['pull', 'pull', 'release']);
  });

  test('close releases a silent source and ends the reads that wait for it', async () => {
    const cancel = jest.fn(() => Promise.reject(new Error('ignored')));
    const [node, web] = [new PassThrough(), new ReadableStream({ cancel })];
    const stuck = generate(new Promise(() => {}));
    for (const source of [node, web, stuck]) {
      const reader = toAsyncRead(source);
      const reads = [1, 2].map(() => reader.read(ByteArray.new(), 1));
      await settle();
      await Promise.all([reader.close(), reader.close()]);
      expect(await Promise.all(reads)).toEqual([closed, closed]);
    }
    await settle();
    expect([node.destroyed, cancel.mock.calls.length, web.locked]).toEqual([true, 1, false]);
  });
});

describe('toAsyncWrite', () => {
  test('a write that a destroyed socket cuts short is Closed', async () => {
    const child = spawn('sleep', ['60']);
    const written = toAsyncWrite(child.stdin).write(new Uint8Array(3_000_000));
    child.stdin.destroy();
    child.kill();
    expect(await written).toEqual(closed);
  });

  const slowly = async (log, entry) => {
    await settle();
    log.push(entry);
  };

  test.each([
    [
      'a Node stream',
      (log) =>
        new Writable({
          write: (chunk, _, done) => slowly(log, chunk).then(done),
          final: (done) => slowly(log, '.').then(done),
        }),
    ],
    [
      'a web stream',
      (log) =>
        new WritableStream({ write: (chunk) => slowly(log, chunk), close: () => slowly(log, '.') }),
    ],
    [
      'an AsyncWrite',
      (log) => ({
        write: (chunk) => slowly(log, chunk).then(Result.Ok),
        flush: async () => Result.Ok(),
        [Symbol.asyncDispose]: () => slowly(log, '.'),
      }),
    ],
  ])('writes to %s in order, and waits for it', async (_, make) => {
    const log = [];
    const writer = toAsyncWrite(make(log));
    const reused = ByteArray.from('a');
    await writer.write(reused);
    expect(log).toHaveLength(1);
    const calls = [
      writer.write(reused),
      writer.print('b'),
      writer.write(''),
      writer.flush(),
      writer.close(),
    ];
    reused.zero();
    expect(await writer.write('late')).toEqual(closed);
    expect(await Promise.all(calls)).toEqual(Array(5).fill(Result.Ok()));
    expect(Buffer.concat(log.map((chunk) => Buffer.from(chunk))).toString()).toBe('aab\n.');
  });

  test.each([
    ['a Node stream', () => new Writable({ write: (_chunk, _encoding, done) => done(reset()) })],
    ['a web stream', () => new WritableStream({ write: () => Promise.reject(reset()) })],
  ])('gives the failure of %s to every later call', async (_, make) => {
    const writer = toAsyncWrite(make());
    expect([await writer.write('a'), await writer.write('b')]).toEqual([closed, closed]);
    expect((await writer.close()).isError()).toBe(true);
  });

  test('reports a file that cannot be opened', async () => {
    const writer = toAsyncWrite(createWriteStream('no-such-directory/a'));
    expect(await writer.close()).toEqual(Result.Error(IoError.NotFound));
  });

  test('leaves a stream that someone else ended to finish', async () => {
    const stream = new PassThrough().end('a');
    expect(await toAsyncWrite(stream).write('b')).toEqual(closed);
    expect(await rest(toAsyncRead(stream))).toEqual([Result.Ok(1), 'a']);
    expect(await toAsyncWrite(stream).close()).toEqual(Result.Ok());
  });

  test('does not end standard output', async () => {
    const stdout = Object.assign(new PassThrough(), { fd: 1 });
    for (const text of ['a', 'b']) {
      const writer = toAsyncWrite(stdout);
      expect([await writer.write(text), await writer.close()]).toEqual([Result.Ok(), Result.Ok()]);
    }
    expect([stdout.writableEnded, `${stdout.read()}`]).toEqual([false, 'ab']);
  });

  test('panics for what is no destination', () => {
    expect(() => toAsyncWrite('a.txt')).toThrow(
      'the destination ("a.txt") must be a writer or a stream',
    );
  });
});

test('AsyncReadWriteBase can answer on a socket after reading to its end', async () => {
  class Connection extends AsyncReadWriteBase {}
  const open = (socket) => new Connection(toAsyncRead(socket), toAsyncWrite(socket));
  const server = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const accepted = once(server, 'connection');
  const socket = connect(server.address().port, '127.0.0.1');
  const client = open(socket);
  const [peer] = await accepted;
  server.close();
  const service = open(peer);

  await client.write('ping');
  await toAsyncWrite(socket).close();
  expect(await rest(service)).toEqual([Result.Ok(4), 'ping']);
  await settle();
  expect([await service.print('pong'), await service.flush()]).toEqual([Result.Ok(), Result.Ok()]);
  await toAsyncWrite(peer).close();
  const answer = ByteArray.new();
  await client.readExact(answer, 5);
  expect([answer.toString(), await client.read(answer, 1)]).toEqual(['pong\n', Result.Ok(0)]);
});

test('ReadWriteBase.print', () => {
  const recorder = new Recorder();
  class Device extends ReadWriteBase {
    write = (data) => recorder.write(data);
  }
  new Device().print('a');
  expect(recorder.log).toEqual(['a', '\n']);
});

import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import {
  IoError,
  MemoryBuffer,
  toAsyncIterable,
  toAsyncRead,
  toNodeReadable,
  toNodeWritable,
  toWebReadable,
  toWebWritable,
} from '@inko-ts/io';
import { collect, Recorder, rest, Script, settle } from '../support.js';

describe.each([
  ['toAsyncIterable', toAsyncIterable],
  ['toNodeReadable', (source) => toNodeReadable(source, Readable)],
  ['toWebReadable', (source) => toWebReadable(source, ReadableStream)],
])('%s', (_, convert) => {
  test('gives chunks that can be kept, then closes the source', async () => {
    const script = new Script('ab', 'cd');
    expect(Buffer.concat(await collect(convert(script))).toString()).toBe('abcd');
    expect(script.closes).toBe(1);
  });

  test('gives a slow consumer every byte before a failure', async () => {
    const script = new Script('a', 'b', 'c', IoError.TimedOut);
    let text = '';
    const consume = async () => {
      for await (const chunk of convert(script)) {
        text += Buffer.from(chunk);
        await settle();
      }
    };
    await expect(consume()).rejects.toMatchObject({
      message: 'the operation timed out',
      cause: IoError.TimedOut,
    });
    expect([text, script.closes]).toEqual(['abc', 1]);
  });

  test('reads no faster than it is read, and closes the source when left', async () => {
    const script = new Script(...'abcdefgh');
    for await (const _ of convert(script)) {
      await settle();
      break;
    }
    await settle();
    expect(script.sizes.length).toBeLessThanOrEqual(2);
    expect(script.closes).toBe(1);
  });

  test('carries an IoError back through toAsyncRead', async () => {
    const reader = toAsyncRead(convert(new Script('a', IoError.TimedOut)));
    expect(await rest(reader)).toEqual([Result.Error(IoError.TimedOut), 'a']);
  });

  test('can be released while it waits', async () => {
    const silent = new PassThrough();
    const reader = toAsyncRead(convert(silent));
    const read = rest(reader);
    await settle();
    await reader.close();
    await settle();
    expect([(await read)[0], silent.destroyed]).toEqual([Result.Error(IoError.Closed), true]);
  });
});

test('toAsyncIterable serves overlapping calls in order', async () => {
  const chunks = toAsyncIterable(new Script('a', 'b'));
  const steps = await Promise.all([1, 2, 3, 4].map(() => chunks.next()));
  expect(steps.map((step) => step.value?.[0])).toEqual([97, 98, undefined, undefined]);
});

describe.each([
  ['toNodeWritable', (from, sink) => pipeline(from, toNodeWritable(sink, Writable))],
  [
    'toWebWritable',
    (from, sink) => toWebReadable(from, ReadableStream).pipeTo(toWebWritable(sink, WritableStream)),
  ],
])('%s', (_, pipe) => {
  test('writes, then flushes and closes', async () => {
    const sink = new Recorder();
    await pipe(Readable.from(['a', 'b']), sink);
    expect(sink.log).toEqual(['a', 'b', '<flush>', '<close>']);
  });

  test.each(['write', 'flush'])('fails if the %s does, and still closes', async (name) => {
    const sink = Object.assign(new Recorder(), { failing: [name] });
    await expect(pipe(Readable.from(['a']), sink)).rejects.toMatchObject({
      cause: IoError.StorageFull,
    });
    await settle();
    expect(sink.log.at(-1)).toBe('<close>');
  });

  test('closes when the source fails', async () => {
    const sink = new Recorder();
    const source = new Readable({ read: () => source.destroy(new Error('broken')) });
    await expect(pipe(source, sink)).rejects.toThrow('broken');
    await settle();
    expect(sink.log).toEqual(['<close>']);
  });
});

test('toNodeWritable signals backpressure, and can be destroyed while a write is stuck', async () => {
  const write = jest.fn(() => new Promise(() => {}));
  const stream = toNodeWritable({ write, flush: Result.Ok }, Writable);
  expect([stream.write(Buffer.alloc(100_000)), stream.write('a')]).toEqual([false, false]);
  await once(stream.destroy(), 'close');
  expect(write).toHaveBeenCalledTimes(1);
});

test('toWebWritable refuses a chunk that is not bytes', async () => {
  const writer = toWebWritable(ByteArray.new(), WritableStream).getWriter();
  await expect(writer.write(7)).rejects.toMatchObject({ cause: IoError.InvalidData });
});

test('the adapters work in a Node pipeline', async () => {
  const input = Buffer.alloc(1_000_000, 'sévèn');
  const output = ByteArray.new();
  const from = toNodeReadable(MemoryBuffer.new(input), Readable);
  await pipeline(from, createGzip(), createGunzip(), toNodeWritable(output, Writable));
  expect(output.equals(input)).toBe(true);
});

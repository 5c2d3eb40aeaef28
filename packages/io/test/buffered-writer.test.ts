import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { AsyncBufferedWriter, BufferedWriter, IoError, Writer } from '@inko-ts/io';
import fc from 'fast-check';
import { Recorder } from './support.js';

const failure = Result.Error(IoError.StorageFull);
const dispose = async (value) => (value[Symbol.dispose] ?? value[Symbol.asyncDispose]).call(value);

describe.each([
  ['BufferedWriter', BufferedWriter],
  ['AsyncBufferedWriter', AsyncBufferedWriter],
])('%s', (_, Type) => {
  test('flush passes on the buffer and flushes the inner writer', async () => {
    const inner = new Recorder();
    const writer = Type.new(inner);
    await writer.write('a');
    await writer.print(Uint8Array.of(98));
    expect(inner.log).toEqual([]);
    expect(await writer.flush()).toEqual(Result.Ok());
    expect(inner.log).toEqual(['ab\n', '<flush>']);
  });

  test('write passes large data straight on', async () => {
    const inner = new Recorder();
    const writer = Type.withCapacity(inner, 4);
    await writer.write('a');
    await writer.write('bcdef');
    expect(inner.log).toEqual(['a', 'bcdef']);
  });

  test('exactly the writes that succeeded arrive, whenever the inner writer fails', async () => {
    const writes = fc.array(fc.tuple(fc.string(), fc.boolean()), { size: 'medium' });
    await fc.assert(
      fc.asyncProperty(writes, fc.integer({ min: 1, max: 12 }), async (steps, capacity) => {
        const inner = new Recorder();
        const writer = Type.withCapacity(
          { write: (data) => inner.write(data), flush: Result.Ok },
          capacity,
        );
        let expected = '';
        for (const [text, fails] of steps) {
          inner.failing = fails ? ['write'] : [];
          if ((await writer.write(text)).isOk()) expected += text;
          expect(expected.length - inner.log.join('').length).toBeLessThanOrEqual(capacity);
        }
        inner.failing = [];
        await writer.flush();
        expect(inner.log.join('')).toBe(expected);
      }),
    );
  });

  test('flush can be tried again', async () => {
    const inner = Object.assign(new Recorder(), { failing: ['write'] });
    const writer = Type.new(inner);
    await writer.write('a');
    expect(await writer.flush()).toEqual(failure);
    inner.failing = ['flush'];
    expect(await writer.flush()).toEqual(failure);
    expect(inner.log).toEqual(['a']);
  });

  test('close flushes and closes, once', async () => {
    const inner = new Recorder();
    const writer = Type.new(inner);
    await writer.write('a');
    expect([await writer.close(), await writer.close()]).toEqual([Result.Ok(), Result.Ok()]);
    expect(inner.log).toEqual(['a', '<flush>', '<close>']);
    expect(await writer.write('b')).toEqual(Result.Error(IoError.Closed));
    expect(await writer.flush()).toEqual(Result.Error(IoError.Closed));
  });

  test.each(['write', 'flush', 'close'])('close reports a failed %s', async (name) => {
    const inner = Object.assign(new Recorder(), { failing: [name] });
    const writer = Type.new(inner);
    await writer.write('a');
    expect(await writer.close()).toEqual(failure);
    expect(inner.log.includes('<close>')).toBe(name !== 'close');
  });

  test('close does not flush again what is flushed', async () => {
    const inner = new Recorder();
    const writer = Type.new(inner);
    await writer.write('a');
    await writer.flush();
    inner.failing = ['flush'];
    expect(await writer.close()).toEqual(Result.Ok());
  });

  test('disposing panics only for a failure that nobody was told of', async () => {
    const [unaware, aware] = [1, 2].map(() =>
      Type.new(Object.assign(new Recorder(), { failing: ['write'] })),
    );
    await unaware.write('a');
    await expect(dispose(unaware)).rejects.toThrow(
      'the writer failed as it was closed: the storage is full',
    );
    await aware.write('a');
    await aware.flush();
    await expect(dispose(aware)).resolves.toBeUndefined();
  });

  test('withCapacity panics for a size of zero', () => {
    expect(() => Type.withCapacity(ByteArray.new(), 0)).toThrow('the buffer size (0)');
  });
});

test('BufferedWriter.write fills the buffer before passing it on', () => {
  const writer = BufferedWriter.withCapacity(new Recorder(), 4);
  for (const text of ['ab', 'cde', 'fgh', 'i']) writer.write(text);
  expect(writer.inner.log).toEqual(['abcd', 'efgh']);
});

test('AsyncBufferedWriter keeps overlapping writes of a reused array in order', async () => {
  const output = ByteArray.new();
  const writer = AsyncBufferedWriter.withCapacity(output, 8);
  const reused = ByteArray.new();
  const lines = Array.from({ length: 40 }, (_, i) => `${i}`.repeat(i % 7));
  for (const line of lines) {
    reused.clear();
    reused.append(line);
    writer.write(reused);
  }
  await writer.close();
  expect(output.toString()).toBe(lines.join(''));
});

test('Writer passes everything on', () => {
  const writer = Writer.new(new Recorder());
  expect([writer.print('a'), writer.flush()]).toEqual([Result.Ok(), Result.Ok()]);
  expect(writer.inner.log).toEqual(['a', '\n', '<flush>']);
  writer.inner.failing = ['write'];
  expect(writer.print('b')).toEqual(failure);
});

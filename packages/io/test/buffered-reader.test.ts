import { ByteArray } from '@inko-ts/bytes';
import { Option, Result } from '@inko-ts/core';
import { AsyncBufferedReader, BufferedReader, IoError } from '@inko-ts/io';
import fc from 'fast-check';
import { collect, cut, rest, Script, settle } from './support.js';

const failure = Result.Error(IoError.TimedOut);
const sizes = fc.array(fc.integer({ min: 1, max: 6 }));
const capacity = fc.integer({ min: 1, max: 8 });
const text = fc.string({
  unit: fc.constantFrom('a', 'é', '😃', '\ufffd', '\r', '\n'),
  size: 'medium',
});

describe.each([
  ['BufferedReader', BufferedReader],
  ['AsyncBufferedReader', AsyncBufferedReader],
])('%s', (_, Type) => {
  test('any mix of calls gives the input in order, wherever it is cut', async () => {
    const name = fc.constantFrom('read', 'readByte', 'peek', 'peekFirst', 'readLine');
    const calls = fc.array(fc.tuple(name, fc.nat(12), fc.boolean()), { size: 'medium' });
    await fc.assert(
      fc.asyncProperty(text, sizes, capacity, calls, async (input, cuts, size, steps) => {
        let left = Buffer.from(input);
        const reader = Type.withCapacity(new Script(...cut(left, cuts)), size);
        for (const [method, amount, inclusive] of steps) {
          const into = ByteArray.new();
          let taken = 0;
          if (method === 'read') {
            taken = (await reader.read(into, amount)).get();
            expect(taken <= amount && taken >= Math.min(1, amount, left.length)).toBe(true);
            expect(into.equals(left.subarray(0, taken))).toBe(true);
          } else if (method === 'readLine') {
            const at = left.indexOf('\n');
            taken = at < 0 ? left.length : at + 1;
            expect(await reader.readLine(into, inclusive)).toEqual(Result.Ok(taken));
            expect(into.equals(left.subarray(0, inclusive || at < 0 ? taken : at))).toBe(true);
          } else if (method === 'peekFirst') {
            const peeked = (await reader.peekFirst(amount)).get();
            expect(peeked.equals(left.subarray(0, Math.min(amount, size)))).toBe(true);
          } else {
            expect(await reader[method]()).toEqual(Result.Ok(Option.from(left[0])));
            taken = Number(method === 'readByte');
          }
          left = left.subarray(taken);
        }
        expect(await collect(reader.bytes())).toEqual([...left].map((byte) => Result.Ok(byte)));
      }),
      { numRuns: 50 },
    );
  });

  test('lines agrees with String.split, wherever the input is cut', async () => {
    await fc.assert(
      fc.asyncProperty(text, sizes, capacity, async (input, cuts, size) => {
        const expected = input.split(/\r?\n/);
        if (expected.at(-1) === '') expected.pop();
        const reader = Type.withCapacity(new Script(...cut(Buffer.from(input), cuts)), size);
        expect(Result.collect(await collect(reader.lines()))).toEqual(Result.Ok(expected));
      }),
    );
  });

  test('lines names the offset of invalid UTF-8 and goes on', async () => {
    const reader = Type.withCapacity(new Script('12345a\nb', Buffer.of(0xff), '\nc'), 2);
    await reader.readExact(ByteArray.new(), 5);
    const lines = await collect(reader.lines());
    expect(lines).toEqual([Result.Ok('a'), Result.Error(IoError.InvalidData), Result.Ok('c')]);
    expect(lines[1].error.message).toBe(
      "the data is invalid (the text at byte offset 8 isn't UTF-8)",
    );
  });

  test('lines and bytes end at a failure, and lose nothing', async () => {
    const reader = Type.new(new Script('a\nb', IoError.TimedOut, 'c\nd', IoError.TimedOut));
    expect(await collect(reader.lines())).toEqual([Result.Ok('a'), failure]);
    expect(await collect(reader.lines())).toEqual([Result.Ok('bc'), failure]);
    expect(await rest(reader)).toEqual([Result.Ok(1), 'd']);
    expect(await collect(Type.new(new Script('a', IoError.TimedOut, 'b')).bytes())).toEqual([
      Result.Ok(97),
      failure,
    ]);
  });

  test('readUntil and peekFirst lose nothing to a failure', async () => {
    const reader = Type.new(new Script('a', IoError.TimedOut, 'b', IoError.TimedOut, 'c;d'));
    const into = ByteArray.new();
    expect(await reader.peekFirst(2)).toEqual(failure);
    expect(await reader.readUntil(0x3b, into, true)).toEqual(failure);
    expect(await reader.readUntil(0x3b, into, true)).toEqual(Result.Ok(2));
    expect(into.toString()).toBe('abc;');
  });

  test('read counts the bytes that came before a failure, then gives the failure', async () => {
    const reader = Type.withCapacity(new Script('ab', IoError.TimedOut, 'c'), 2);
    const into = ByteArray.new();
    await reader.peek();
    expect(await reader.read(into, 9)).toEqual(Result.Ok(2));
    expect(await reader.read(into, 1)).toEqual(failure);
    expect(await reader.read(into, 9)).toEqual(Result.Ok(1));
    expect(into.toString()).toBe('abc');
  });

  test('a large read does not wait for more of a source that ran short', async () => {
    const script = new Script('ab', 'cd');
    const reader = Type.withCapacity(script, 3);
    await reader.peek();
    expect(await reader.read(ByteArray.new(), 4)).toEqual(Result.Ok(2));
    expect(script.sizes).toHaveLength(1);
  });

  test('peekFirst stays valid after later reads', async () => {
    const reader = Type.withCapacity(new Script('abcdef'), 2);
    const first = (await reader.peekFirst(2)).get();
    await collect(reader.bytes());
    expect(first.toString()).toBe('ab');
  });

  test('leaving lines early closes the source, once', async () => {
    const script = new Script('a\nb\n');
    const reader = Type.new(script);
    for await (const _ of reader.lines()) break;
    expect(script.closes).toBe(1);
    await (reader[Symbol.dispose] ?? reader[Symbol.asyncDispose]).call(reader);
    expect(script.closes).toBe(1);
    expect(await reader.readByte()).toEqual(Result.Error(IoError.Closed));
    expect(await reader.read(ByteArray.new(), 0)).toEqual(Result.Error(IoError.Closed));
  });

  test('mistakes panic', async () => {
    const reader = Type.new(new Script());
    const into = ByteArray.new();
    expect(() => Type.withCapacity(reader, 0)).toThrow(
      'the buffer size (0) must be greater than zero',
    );
    await expect(async () => reader.read(into, -1)).rejects.toThrow('the size (-1)');
    await expect(async () => reader.peekFirst(0.5)).rejects.toThrow('the amount (0.5)');
    await expect(async () => reader.readUntil(256, into, true)).rejects.toThrow('the byte (256)');
    expect(await reader.peek()).toEqual(Result.Ok(Option.None));
  });
});

test('BufferedReader.read fills the request from a source that keeps up', () => {
  const script = new Script('abcdefghijklmnop');
  const reader = BufferedReader.withCapacity(script, 4);
  const into = ByteArray.new();
  expect([3, 3, 9].map((size) => reader.read(into, size).get())).toEqual([3, 3, 9]);
  expect([into.toString(), script.sizes]).toEqual(['abcdefghijklmno', [4, 4, 7]]);
  expect(reader.inner).toBe(script);
});

test('BufferedReader.read waits for a size within its capacity', () => {
  const reader = BufferedReader.withCapacity(new Script('a', 'b', 'cde', 'f'), 4);
  const into = ByteArray.new();
  expect([4, 4, 4].map((size) => reader.read(into, size).get())).toEqual([4, 2, 0]);
  expect(into.toString()).toBe('abcdef');
});

test('AsyncBufferedReader.read gives what has arrived', async () => {
  const reader = AsyncBufferedReader.new(new Script('ab', 'cd'));
  expect(await reader.read(ByteArray.new(), 4)).toEqual(Result.Ok(2));
});

test('AsyncBufferedReader serves overlapping calls in order', async () => {
  const reader = AsyncBufferedReader.withCapacity([...'one\ntwo\nthree'], 2);
  const parts = [1, 2, 3].map(() => ByteArray.new());
  const [, byte] = await Promise.all([
    reader.readLine(parts[0], false),
    reader.readByte(),
    reader.readExact(parts[1], 3),
    reader.readAll(parts[2]),
  ]);
  expect([byte.get().get(), ...parts.map(String)]).toEqual([0x74, 'one', 'wo\n', 'three']);
});

test('AsyncBufferedReader.close ends a read that is waiting', async () => {
  const reader = AsyncBufferedReader.new(
    new ReadableStream({ start: (stream) => stream.enqueue('a') }),
  );
  const line = reader.lines().next();
  await settle();
  await reader.close();
  expect((await line).value).toEqual(Result.Error(IoError.Closed));
});

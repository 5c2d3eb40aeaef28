import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { AsyncLimitReader, AsyncReadBase, IoError, LimitReader, ReadExactError } from '@inko-ts/io';
import { rest, Script } from './support.js';

class AsyncScript extends AsyncReadBase {
  constructor(script) {
    super();
    this.script = script;
  }

  async read(into, size) {
    return this.script.read(into, size);
  }
}

describe.each([
  ['ReadBase', (script) => script],
  ['AsyncReadBase', (script) => new AsyncScript(script)],
])('%s', (_, make) => {
  test.each([
    [['a', 'b', 'cd'], Result.Ok(), 'abc'],
    [['a'], Result.Error(ReadExactError.EndOfInput), 'a'],
    [['a', IoError.TimedOut], Result.Error(ReadExactError.Read(IoError.TimedOut)), 'a'],
  ])('readExact of %j', async (steps, result, text) => {
    const bytes = ByteArray.new();
    expect(await make(new Script(...steps)).readExact(bytes, 3)).toEqual(result);
    expect(bytes.toString()).toBe(text);
  });

  test('readExact does not ask for a huge size at once', async () => {
    const script = new Script('a');
    await make(script).readExact(ByteArray.new(), 2 ** 50);
    expect(Math.max(...script.sizes)).toBe(2 ** 20);
    await expect(async () => make(script).readExact(ByteArray.new(), -1)).rejects.toThrow('(-1)');
  });

  test('readAll keeps what came before a failure', async () => {
    const reader = make(new Script('a', 'b', IoError.TimedOut, 'c'));
    expect(await rest(reader)).toEqual([Result.Error(IoError.TimedOut), 'ab']);
    expect(await rest(reader)).toEqual([Result.Ok(1), 'c']);
  });

  test('readAll asks for more as it goes', async () => {
    const script = new Script('x'.repeat(100_000));
    expect((await rest(make(script)))[0]).toEqual(Result.Ok(100_000));
    expect(script.sizes.length).toBeLessThan(10);
  });
});

describe.each([
  ['LimitReader', LimitReader],
  ['AsyncLimitReader', AsyncLimitReader],
])('%s', (_, Type) => {
  test('counts the bytes that were read, not those asked for', async () => {
    const script = new Script('a', IoError.Interrupted, 'b', 'cdef');
    const reader = Type.new(script, 4);
    expect(await rest(reader)).toEqual([Result.Error(IoError.Interrupted), 'a']);
    expect(await rest(reader)).toEqual([Result.Ok(3), 'bcd']);
    expect(await rest(script)).toEqual([Result.Ok(2), 'ef']);
  });

  test('panics for a negative limit', () => {
    expect(() => Type.new(new Script(), -1)).toThrow('the limit (-1)');
  });
});

test('AsyncLimitReader.close', async () => {
  const script = new Script();
  const reader = AsyncLimitReader.new(script, 0);
  await reader.close();
  expect([script.closes, await rest(reader)]).toEqual([1, [Result.Error(IoError.Closed), '']]);
});

import { Option } from '@inko-ts/core';
import { Iter, range, Stream } from '@inko-ts/iter';
import { probe } from './probe.js';

describe('Iter.close', () => {
  test('is called by using, break and a throw, but not by reaching the end', () => {
    const sources = [probe(), probe(), probe(), probe()];
    {
      using iter = sources[0].map(String);
      iter.next();
    }
    for (const _ of sources[1]) break;
    expect(() => {
      for (const _ of sources[2].chunks(2)) throw new Error('stop');
    }).toThrow('stop');
    expect([...sources[3]]).toHaveLength(10);
    expect(sources.map((source) => source.closes)).toEqual([1, 1, 1, 0]);
  });

  test("runs a generator's finally block", () => {
    const log: string[] = [];
    function* lines() {
      try {
        yield* ['a', 'b'];
      } finally {
        log.push('closed');
      }
    }
    for (const [, line] of Iter.from(lines()).withIndex()) {
      log.push(line);
      break;
    }
    expect(log).toEqual(['a', 'closed']);
  });

  test('leaves a finished iterator alone', () => {
    const iterator = { next: jest.fn(() => ({ done: true, value: 0 })), return: jest.fn() };
    const iter = Iter.from({ [Symbol.iterator]: () => iterator });
    iter.next();
    iter.next();
    iter.close();
    expect([iterator.next.mock.calls.length, iterator.return.mock.calls.length]).toEqual([1, 0]);
  });

  test.each(['zip', 'chain'] as const)('reaches both sources of %s', (name) => {
    const [first, second] = [probe(1), probe()];
    const iter = (name === 'zip' ? first.zip(second) : first.chain(second)) as Iter<unknown>;
    iter.take(3).consume();
    iter.map(String).close();
    expect([first.closes, second.closes]).toEqual([1, 1]);
  });

  test('reaches the inner Iters of flatMap, which also close as they run out', () => {
    const inner = [probe(1), probe(2), probe(2), probe(2)];
    const iter = Iter.from(inner).flatten();
    iter.take(2).consume();
    iter.nextBack();
    expect(inner.map((source) => source.closes)).toEqual([1, 0, 0, 0]);
    iter.close();
    expect(inner.map((source) => source.closes)).toEqual([1, 1, 0, 1]);
  });

  test('closes the other sources when one throws', () => {
    const second = probe();
    const broken = Stream.new(
      () => Option.None,
      () => {
        throw new Error('stuck');
      },
    );
    expect(() => broken.chain(second).close()).toThrow('stuck');
    expect(second.closes).toBe(1);
  });

  test.each<[string, () => Iter<unknown>]>([
    ['an array', () => Iter.from([1, 2])],
    ['a Set', () => Iter.from(new Set([1, 2]))],
    ['a range', () => range(-3, 3).iter()],
    ['indexed', () => Iter.indexed(2, String)],
    ['repeat', () => Iter.repeat(1)],
    ['a Stream', () => Stream.new(() => Option.Some(1))],
  ])('ends %s', (_, make) => {
    const iter = make();
    iter.close();
    expect([iter.next(), iter.nextBack()]).toEqual([Option.None, Option.None]);
  });

  test('drops what was peeked at or buffered', () => {
    const source = probe();
    const iter = source.peekable();
    iter.peek();
    iter.peekBack();
    iter.close();
    expect([iter.next(), source.next(), source.closes]).toEqual([Option.None, Option.None, 1]);
  });

  test("isn't called on the finished first part of a chain", () => {
    const lines = Iter.from(['head', 'a', 'b']);
    const marked = lines.take(1).map((line) => `# ${line}`);
    expect(marked.chain(lines).toArray()).toEqual(['# head', 'a', 'b']);
  });
});

test('Stream.close calls its function once', () => {
  const close = jest.fn();
  const stream = Stream.new(() => Option.Some(1), close);
  stream.take(1).close();
  stream.close();
  expect(close).toHaveBeenCalledTimes(1);
});

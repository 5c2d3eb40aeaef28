import { Option, Result } from '@inko-ts/core';
import { Iter, range, Stream } from '@inko-ts/iter';
import { probe, upTo } from './probe.js';

const { Some, None } = Option;

describe('Iter.from', () => {
  test('takes any iterable', () => {
    expect(Iter.from('a😀').toArray()).toEqual(['a', '😀']);
    expect(Iter.from(new Map([['a', 1]])).toArray()).toEqual([['a', 1]]);
    expect(Iter.from(Float64Array.of(0.5, 2)).toArray()).toEqual([0.5, 2]);
  });

  test('returns an Iter as it is', () => {
    const iter = probe();
    expect(Iter.from(iter)).toBe(iter);
    expect(iter.intoIter()).toBe(iter);
  });

  test.each([[[1, 2, 3]], [Uint8Array.of(1, 2, 3)]])('reads %p in place from the back', (items) => {
    const iter = Iter.from(items);
    expect(iter.nextBack()).toEqual(Some(3));
    items[1] = 9;
    expect(iter.reversed().toArray()).toEqual([9, 1]);
  });

  test('reads from the back of an iterable that hands out an Iter', () => {
    const huge = { [Symbol.iterator]: () => range(0, 1e15).iter()[Symbol.iterator]() };
    expect(Iter.from(huge).nextBack()).toEqual(Some(1e15 - 1));
  });

  test.each([
    [5, '5'],
    [undefined, 'nil'],
    [Some([1]), 'Some([1])'],
  ])('panics for %p', (value, text) => {
    expect(() => Iter.from(value as never)).toThrow(
      `an Iter or an iterable is expected, but ${text} is found`,
    );
  });
});

test.each<[string, (items: number[]) => Iter<number>]>([
  ['from', (items) => Iter.from(items)],
  [
    'indexed',
    (items) =>
      Iter.indexed(
        () => items.length,
        (index) => items[index],
      ),
  ],
])('Iter.%s follows a collection that grows and shrinks', (_, make) => {
  const items = [1];
  const iter = make(items);
  expect([iter.next(), iter.nextBack()]).toEqual([Some(1), None]);
  items.push(2, 3, 4, 5);
  expect(iter.nextBack()).toEqual(Some(5));
  items.length = 3;
  expect(iter.nextBack()).toEqual(Some(3));
  items.push(6);
  expect(iter.toArray()).toEqual([2]);
});

test('Iter.empty and Iter.once', () => {
  expect(Iter.empty().toArray()).toEqual([]);
  expect(Iter.once(undefined).chain('ab').toArray()).toStrictEqual([undefined, 'a', 'b']);
});

test('Iter.repeat', () => {
  expect(Iter.repeat('x').take(3).join()).toBe('xxx');
  expect(Iter.repeat('x', 2).reversed().join()).toBe('xx');
  expect(Iter.repeat('x', 0).join()).toBe('');
});

test('Iter.generate', () => {
  let id = 0;
  const next = () => ++id;
  expect(Iter.generate(next).take(2).toArray()).toEqual([1, 2]);
  expect(Iter.generate(3, next).reversed().toArray()).toEqual([5, 4, 3]);
});

test('Iter.nextBack panics for an endless Iter', () => {
  for (const iter of [Iter.repeat(1), Iter.generate(Date.now).map(Math.abs), probe().cycle()]) {
    expect(() => iter.nextBack()).toThrow("an endless Iter can't be read from the back");
  }
  expect(Iter.empty().cycle().nextBack()).toEqual(None);
});

test("Iter.nextBack uses a subclass's own", () => {
  class Stack extends Iter<number> {
    items = [1, 2, 3];
    next = () => Option.from(this.items.shift());
    override nextBack() {
      return Option.from(this.items.pop());
    }
  }
  const stack = new Stack();
  expect(stack.map(String).reversed().next()).toEqual(Some('3'));
  expect(stack.items).toEqual([1, 2]);
});

test.each<[string, (iter: Iter<number>) => unknown, string]>([
  ['take', (i) => i.take(Number.NaN), 'the count (NaN) must be a safe integer'],
  ['skip', (i) => i.skip(1.5), 'the count (1.5) must be a safe integer'],
  ['chunks', (i) => i.chunks(0), 'the chunk size (0) must be greater than zero'],
  ['windows', (i) => i.windows(Number.NaN), 'the window size (NaN) must be a safe integer'],
  ['step', (i) => i.step(0), 'the step size (0) must be greater than zero'],
  ['repeat', () => Iter.repeat(1, 0.5), 'the count (0.5) must be a safe integer'],
  ['generate', () => Iter.generate(0.5, String), 'the count (0.5) must be a safe integer'],
  ['indexed', () => Iter.indexed(0.5, String), 'the size (0.5) must be a safe integer'],
])('Iter.%s panics for a bad size', (_, call, message) => {
  expect(() => call(probe())).toThrow(message);
});

test('callbacks get the item alone', () => {
  const block = jest.fn(() => true);
  probe(1).map(block).select(block).takeWhile(block).each(block);
  expect(block.mock.calls).toEqual([[0], [true], [true], [true]]);
  expect(block.mock.contexts).toEqual(Array(4).fill(undefined));
});

test('Iter.flatten removes one level', () => {
  const nested = Iter.from([[1, [2]], 3, null, 'ab', range(4, 5)]);
  expect(nested.flatten().toArray()).toEqual([1, [2], 3, null, 'a', 'b', 4]);
});

test('Iter.windows returns arrays that are free to change', () => {
  const windows = probe(4).windows(3);
  expect(windows.map((window) => window.splice(0)).toArray()).toEqual([upTo(3), [1, 2, 3]]);
});

test('Iter.intersperseWith calls its function once for each gap', () => {
  let gaps = 0;
  const iter = Iter.from('abc').intersperseWith(() => ++gaps);
  expect([iter.join(), gaps]).toEqual(['a1b2c', 2]);
});

test('the searches on an Iter without a match', () => {
  expect(probe().find((n) => n < 0)).toEqual(None);
  expect(probe().findMap(() => None)).toEqual(None);
  expect(probe().position((n) => n < 0)).toEqual(None);
  expect([probe().any((n) => n < 0), probe().all((n) => n >= 0)]).toEqual([false, true]);
});

test('undefined is an item', () => {
  const holes = () => Iter.from([1, undefined]);
  expect(holes().find((item) => item === undefined)).toEqual(Some(undefined));
  expect(holes().any((item) => item === undefined)).toBe(true);
  expect([holes().last(), Iter.empty().last()]).toEqual([Some(undefined), None]);
  expect([...holes()]).toStrictEqual([1, undefined]);
});

test('Iter.tryReduce and Iter.tryEach without an error', () => {
  expect(probe(4).tryReduce(1, (total, n) => Result.Ok(total + n))).toEqual(Result.Ok(7));
  expect(probe(4).tryEach((n) => Result.Ok(n))).toEqual(Result.Ok(undefined));
});

test('Iter.each, Iter.eachWithIndex and Iter.consume', () => {
  const block = jest.fn();
  Iter.from('ab').each(block);
  Iter.from('cd').eachWithIndex(block);
  Iter.from('e').consume(block);
  Iter.from('f').map(block).consume();
  expect(block.mock.calls).toEqual([['a'], ['b'], [0, 'c'], [1, 'd'], ['e'], ['f']]);
});

test('Iter.count and Iter.partition', () => {
  expect(probe(7).skip(2).count()).toBe(5);
  expect(probe(3).partition((n) => n % 2 === 0)).toEqual([[0, 2], [1]]);
});

test('Iter.toSet and Iter.toMap', () => {
  expect(Iter.from('aba').toSet()).toEqual(new Set(['a', 'b']));
  expect([...Iter.from('aba').zip(upTo(3)).toMap()]).toEqual([
    ['a', 2],
    ['b', 1],
  ]);
});

test('Iter.join shows null and undefined', () => {
  expect(Iter.from([1, null, undefined, Some('a')]).join(' ')).toBe('1 null undefined Some("a")');
});

test('a JavaScript iterator over an Iter is itself iterable', () => {
  const iterator = probe(3)[Symbol.iterator]();
  expect(iterator.next()).toEqual({ done: false, value: 0 });
  expect([...iterator]).toEqual([1, 2]);
  expect(iterator.next()).toEqual({ done: true, value: undefined });
});

test('Stream.next may have more after a None', () => {
  const inbox: string[] = [];
  const iter = Stream.new(() => Option.from(inbox.shift())).map((text) => text.length);
  expect(iter.next()).toEqual(None);
  inbox.push('abc');
  expect(iter.next()).toEqual(Some(3));
});

test('an Iter from another copy of the library works as an argument', () => {
  let other = { Iter, range, Stream };
  jest.isolateModules(() => {
    other = require('@inko-ts/iter');
  });
  expect(other.Iter).not.toBe(Iter);
  const foreign = other.Iter.from([1, 2]);
  expect(Iter.from(foreign)).toBe(foreign);
  expect(probe(1).chain(foreign).toArray()).toEqual([0, 1, 2]);
  expect(Iter.from(other.range(0, 1e15)).nextBack()).toEqual(Some(1e15 - 1));
  expect(range(0, 2).equals(other.range(0, 2))).toBe(true);

  const close = jest.fn();
  const zipped = probe().zip(other.Stream.new(() => Some('a'), close));
  expect(zipped.next()).toEqual(Some([0, 'a']));
  zipped.close();
  expect(close).toHaveBeenCalledTimes(1);
});

test('Iter.take and skip treat a negative count as 0', () => {
  const items = Iter.from([1, 2, 3]);
  expect([items.take(-1).toArray(), items.take(-1).next()]).toEqual([[], Option.None]);
  expect(items.skip(-2).toArray()).toEqual([1, 2, 3]);
  expect(() => Iter.generate(-1, () => 0)).toThrow('the count (-1)');
});

test.each([4095, 4096, 4097, 8192, 10_000])('Iter.toArray keeps %d arrays apart', (length) => {
  const items = Array.from({ length }, (_, index) => [index]);
  expect(Iter.from(items).toArray()).toEqual(items);
});

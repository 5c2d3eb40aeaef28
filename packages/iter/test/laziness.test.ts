import { Option, Result } from '@inko-ts/core';
import { Iter, range } from '@inko-ts/iter';
import { probe } from './probe.js';

type Numbers = Iter<number>;

// The adapter, how many of its items are asked for, and how many calls to the source that takes.
test.each<[string, (iter: Numbers) => Iter<unknown>, number, number]>([
  ['map', (i) => i.map(String), 3, 3],
  ['select', (i) => i.select((n) => n % 3 === 0), 2, 4],
  ['selectMap', (i) => i.selectMap((n) => (n > 1 ? Option.Some(n) : Option.None)), 1, 3],
  ['flatMap', (i) => i.flatMap((n) => [n, n]), 4, 2],
  ['withIndex', (i) => i.withIndex(), 2, 2],
  ['chain', (i) => Iter.from([1, 2]).chain(i), 2, 0],
  ['zip, as the longer first', (i) => i.zip([1, 2]), 9, 3],
  ['zip, as the longer second', (i) => Iter.from([1, 2]).zip(i), 9, 2],
  ['skip', (i) => i.skip(3), 1, 4],
  ['take', (i) => i.take(3), 9, 3],
  ['take of none', (i) => i.skip(5).take(0), 9, 0],
  ['take before select', (i) => i.take(3).select(() => false), 9, 3],
  ['take after select', (i) => i.select((n) => n < 2).take(2), 9, 2],
  ['skipWhile', (i) => i.skipWhile((n) => n < 2), 1, 3],
  ['takeWhile', (i) => i.takeWhile((n) => n !== 2), 9, 3],
  ['step', (i) => i.step(3), 2, 4],
  ['chunks', (i) => i.chunks(3), 2, 6],
  ['windows', (i) => i.windows(3), 2, 4],
  ['intersperse', (i) => i.intersperse(-1), 3, 2],
  ['cycle', (i) => i.cycle(), 35, 11],
  ['reversed', (i) => i.reversed(), 0, 0],
  ['peekable', (i) => i.peekable(), 1, 1],
])('Iter.%s reads no more than it must', (_, adapt, asked, pulls) => {
  const stepped = probe();
  const iter = adapt(stepped);
  expect(stepped.pulls).toBe(0);
  for (let i = 0; i < asked; i++) iter.next();
  const folded = probe();
  adapt(folded).take(asked).consume();
  expect([stepped.pulls, folded.pulls]).toEqual([pulls, pulls]);
});

const below2 = (n: number) => (n < 2 ? Result.Ok(n) : Result.Error(`at ${n}`));

test.each<[string, (iter: Numbers) => unknown, unknown]>([
  ['find', (i) => i.find((n) => n === 2), Option.Some(2)],
  ['findMap', (i) => i.findMap((n) => below2(n).err()), Option.Some('at 2')],
  ['position', (i) => i.position((n) => n === 2), Option.Some(2)],
  ['any', (i) => i.any((n) => n === 2), true],
  ['all', (i) => i.all((n) => n < 2), false],
  ['tryEach', (i) => i.tryEach(below2), Result.Error('at 2')],
  ['tryReduce', (i) => i.tryReduce(0, (_, n) => below2(n)), Result.Error('at 2')],
  ['take', (i) => i.take(3).toArray(), [0, 1, 2]],
])('Iter.%s leaves the rest to be read', (_, stop, expected) => {
  for (const iter of [probe(5), range(0, 5).iter(), probe(9).take(5), Iter.from([0, 1, 2, 3, 4])]) {
    expect(stop(iter)).toEqual(expected);
    expect(iter.toArray()).toEqual([3, 4]);
  }
});

test('an Iter goes on after the item whose callback threw', () => {
  const iter = Iter.from(['1', 'x', '3']).map(BigInt);
  expect(() => iter.consume()).toThrow('Cannot convert x');
  expect(iter.toArray()).toEqual([3n]);
});

test('Iter.nextBack reads through the adapters that need no buffer', () => {
  const iter = range(0, 1e15)
    .iter()
    .map((n) => n + 1)
    .select((n) => n % 2 === 1)
    .selectMap(Option.Some)
    .flatMap((n) => range(0, n))
    .chain([])
    .peekable();
  expect(iter.reversed().take(2).toArray()).toEqual([1e15 - 2, 1e15 - 3]);
});

test('an adapter finds the items that its source has buffered meanwhile', () => {
  const source = probe().take(4);
  const texts = source.map(String);
  expect([texts.next(), source.nextBack()]).toEqual([Option.Some('0'), Option.Some(3)]);
  expect(texts.toArray()).toEqual(['1', '2']);
});

test('Peekable.peek asks its source once, even at the end', () => {
  const source = probe(0);
  const iter = source.peekable();
  expect([iter.peek(), iter.peek(), iter.next()]).toEqual(Array(3).fill(Option.None));
  expect(source.pulls).toBe(1);
});

describe('long chains of adapters', () => {
  const size = 50_000;
  const grow = (start: Numbers, step: (iter: Numbers, n: number) => Numbers) =>
    range(0, size).iter().reduce(start, step);

  test('Iter.map, Iter.select and Iter.take', () => {
    const source = probe(2);
    const iter = grow(source, (i) =>
      i
        .map((n) => n + 1)
        .select((n) => n > 0)
        .take(5),
    );
    expect([iter.next().get(), iter.nextBack().get()]).toEqual([size, size + 1]);
    iter.close();
    expect(source.closes).toBe(1);
  });

  test.each([
    ['left', (i: Numbers, n: number) => i.chain([n])],
    ['right', (i: Numbers, n: number) => Iter.once(size - 1 - n).chain(i)],
  ])('Iter.chain nested to the %s', (_, step) => {
    const iter = grow(Iter.empty(), step);
    const ends = range(0, size / 2).iter();
    expect(ends.all((n) => iter.next().get() === n && iter.nextBack().get() === size - 1 - n)).toBe(
      true,
    );
    iter.close();
    expect(iter.next()).toEqual(Option.None);
  });

  test('Iter.chain as a queue', () => {
    const queue = grow(Iter.empty(), (i, n) => {
      const longer = i.chain([2 * n, 2 * n + 1]);
      longer.next();
      return longer;
    });
    expect(queue.minMax()).toEqual(Option.Some([size, 2 * size - 1]));
  });

  test('Iter.skip between reads', () => {
    const rest = grow(range(0, 1e9).iter(), (i) => {
      const skipped = i.skip(1);
      skipped.next();
      return skipped;
    });
    expect(rest.next()).toEqual(Option.Some(2 * size));
  });

  test('Iter.reversed', () => {
    expect(grow(probe(3), (i) => i.reversed()).toArray()).toEqual([0, 1, 2]);
  });

  test('Iter.flatMap over many empty items', () => {
    expect(
      Iter.repeat([], size)
        .chain([[1]])
        .flatten()
        .toArray(),
    ).toEqual([1]);
  });
});

// Random stacks of adapters over every kind of source, against the same work done on arrays.
import { fmt, Option } from '@inko-ts/core';
import { Iter, range, Stream } from '@inko-ts/iter';
import fc from 'fast-check';
import { Probe } from './probe.js';

type Items = unknown[];
type Adapter = [(iter: Iter<unknown>, n: number) => Iter<unknown>, (a: Items, n: number) => Items];

const weigh = (item: unknown): number =>
  Array.isArray(item) ? weigh(item[0]) + item.length : Number(item ?? 7);
const passes = (n: number) => (item: unknown) => weigh(item) % (n + 2) !== 0;
const copies = (item: unknown) => Array(weigh(item) % 3).fill(item);
const change = (item: unknown) => (weigh(item) % 5 === 0 ? undefined : weigh(item) + 1);
const firstFailure = (a: Items, n: number) =>
  a.every(passes(n)) ? a.length : a.findIndex((item) => !passes(n)(item));
const extra = (n: number) => [20, undefined, 22, 23, 24].slice(0, n);

const adapters: Record<string, Adapter> = {
  map: [(i) => i.map(change), (a) => a.map(change)],
  select: [(i, n) => i.select(passes(n)), (a, n) => a.filter(passes(n))],
  selectMap: [
    (i, n) => i.selectMap((item) => Option.Some(item).filter(passes(n)).map(change)),
    (a, n) => a.filter(passes(n)).map(change),
  ],
  flatMap: [(i) => i.flatMap(copies), (a) => a.flatMap(copies)],
  flatten: [(i) => i.flatten(), (a) => a.flat()],
  withIndex: [(i) => i.withIndex(), (a) => a.map((item, index) => [index, item])],
  chain: [(i, n) => i.chain(extra(n)), (a, n) => [...a, ...extra(n)]],
  prepend: [(i, n) => Iter.from(extra(n)).chain(i), (a, n) => [...extra(n), ...a]],
  zip: [
    (i, n) => i.zip(range(0, n * 3)),
    (a, n) => a.slice(0, n * 3).map((item, index) => [item, index]),
  ],
  skip: [(i, n) => i.skip(n), (a, n) => a.slice(n)],
  take: [(i, n) => i.take(n * 3), (a, n) => a.slice(0, n * 3)],
  skipWhile: [(i, n) => i.skipWhile(passes(n)), (a, n) => a.slice(firstFailure(a, n))],
  takeWhile: [(i, n) => i.takeWhile(passes(n)), (a, n) => a.slice(0, firstFailure(a, n))],
  step: [(i, n) => i.step(n + 1), (a, n) => a.filter((_, index) => index % (n + 1) === 0)],
  chunks: [
    (i, n) => i.chunks(n + 1),
    (a, n) => a.flatMap((_, at) => (at % (n + 1) === 0 ? [a.slice(at, at + n + 1)] : [])),
  ],
  windows: [
    (i, n) => i.windows(n + 1),
    (a, n) => a.slice(n).map((_, at) => a.slice(at, at + n + 1)),
  ],
  intersperse: [(i, n) => i.intersperse(n), (a, n) => a.flatMap((item) => [n, item]).slice(1)],
  cycle: [
    (i, n) => i.cycle().take(n * 4),
    (a, n) => Array.from({ length: a.length ? n * 4 : 0 }, (_, at) => a[at % a.length]),
  ],
  reversed: [(i) => i.reversed(), (a) => a.toReversed()],
  peekable: [(i) => i.peekable(), (a) => a],
};

const sources: Record<string, (items: Items) => Iter<unknown>> = {
  array: (items) => Iter.from(items),
  iterator: (items) => Iter.from(items.values()),
  indexed: (items) => Iter.indexed(items.length, (index) => items[index]),
  subclass: (items) => new Probe(items),
  stream: (items) => {
    const inner = Iter.from(items);
    return Stream.new(() => inner.next());
  },
};

const items = fc.array(fc.option(fc.nat(30), { nil: undefined }), { maxLength: 30, size: 'max' });
const source = fc.constantFrom(...Object.keys(sources));
const stackOf = (names: string[], maxLength: number) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(4)), { maxLength });
const optionAt = (a: Items, index: number) => (a.length ? Option.Some(a.at(index)) : Option.None);

function build(start: Items, kind: string, stack: [string, number][]): [Iter<unknown>, Items] {
  return [
    stack.reduce((iter, [name, n]) => adapters[name][0](iter, n), sources[kind](start)),
    stack.reduce((model, [name, n]) => adapters[name][1](model, n), [...start]),
  ];
}

/** Reads from both in the same way, and checks that they agree. */
function read(iter: Iter<unknown>, model: Items, how: string) {
  if (how === 'next') {
    expect(fmt(iter.next())).toBe(fmt(optionAt(model, 0)));
    model.shift();
  } else if (how === 'nextBack') {
    expect(fmt(iter.nextBack())).toBe(fmt(optionAt(model, -1)));
    model.pop();
  } else if (how === 'position') {
    const index = model.findIndex(passes(0));
    expect(iter.position(passes(0)).or(-1)).toBe(index);
    model.splice(0, index < 0 ? model.length : index + 1);
  } else expect(iter.take(2).toArray()).toEqual(model.splice(0, 2));
}

const how = fc.constantFrom('next', 'next', 'nextBack', 'position', 'take');
const anyStack = stackOf(Object.keys(adapters), 5);

test.each([
  ['any adapters', anyStack],
  ['map, select and take', stackOf(['map', 'select', 'take'], 4)],
  ['chains', stackOf(['chain', 'prepend', 'reversed'], 10)],
])('%s match arrays, however they are read', (_, stacks) => {
  fc.assert(
    fc.property(items, source, stacks, fc.array(how), (start, kind, stack, reads) => {
      const [iter, model] = build(start, kind, stack);
      for (const how of reads) read(iter, model, how);
      expect(iter.toArray()).toEqual(model);
      expect([iter.next().tag, iter.nextBack().tag]).toEqual(['None', 'None']);
    }),
    { numRuns: 700 },
  );
});

test('an Iter and its adapter share their items, each read once', () => {
  const reads = fc.array(fc.tuple(fc.boolean(), how));
  const wrappers = [
    (iter: Iter<unknown>) => iter.map((item) => item),
    (iter: Iter<unknown>) => iter.skip(0).select(() => true),
    (iter: Iter<unknown>) => iter.chain([]).chain([]),
  ];
  fc.assert(
    fc.property(items, source, anyStack, fc.nat(2), reads, (start, kind, stack, wrap, reads) => {
      const [iter, model] = build(start, kind, stack);
      const adapter = wrappers[wrap](iter);
      for (const [outer, how] of reads) read(outer ? adapter : iter, model, how);
      expect(adapter.toArray()).toEqual(model);
    }),
    { numRuns: 700 },
  );
});

test('closing any stack closes the source once and leaves no items', () => {
  fc.assert(
    fc.property(items, anyStack, fc.array(how, { maxLength: 3 }), (start, stack, reads) => {
      const probe = new Probe(start);
      const iter = stack.reduce(
        (iter, [name, n]) => adapters[name][0](iter, n),
        probe.skip(0) as Iter<unknown>,
      );
      const model = stack.reduce((a, [name, n]) => adapters[name][1](a, n), [...start] as Items);
      for (const how of reads) read(iter, model, how);
      expect(probe.closes).toBe(0);
      iter.close();
      iter.close();
      expect([probe.closes, iter.next().tag, iter.nextBack().tag]).toEqual([1, 'None', 'None']);
    }),
    { numRuns: 700 },
  );
});

test('Peekable.peek and Peekable.peekBack show what comes, and take nothing', () => {
  const reads = fc.array(fc.oneof(how, fc.constantFrom('peek', 'peekBack')), { maxLength: 20 });
  fc.assert(
    fc.property(fc.array(fc.nat(9), { maxLength: 5 }), source, reads, (start, kind, reads) => {
      const iter = sources[kind](start).peekable();
      const model = [...start];
      for (const how of reads) {
        if (how === 'peek') expect(iter.peek()).toEqual(optionAt(model, 0));
        else if (how === 'peekBack') expect(iter.peekBack()).toEqual(optionAt(model, -1));
        else read(iter, model, how);
      }
      expect(iter.toArray()).toEqual(model);
    }),
    { numRuns: 300 },
  );
});

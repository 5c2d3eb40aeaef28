import { Formatter, fmt, Ordering } from '@inko-ts/core';

class Point {
  x = 1;
}

test.each([
  [undefined, 'nil'],
  [null, 'null'],
  [10, '10'],
  [10n, '10'],
  [1.5, '1.5'],
  [1e21, '1e21'],
  [1e-7, '1e-7'],
  ['a"\\\n', '"a\\"\\\\\\n"'],
  [[], '[]'],
  [[1, 'a'], '[1, "a"]'],
  [Ordering.Less, '-1'],
  [Uint8Array.of(1, 2), '[1, 2]'],
  [new Map([['a', [1]]]), '{"a": [1]}'],
  [new Set([1, 2]), '{1, 2}'],
  [{ a: 1, b: 'c' }, '(a: 1, b: "c")'],
  [new Point(), 'Point(x: 1)'],
  [new Date(0), 'Date("1970-01-01T00:00:00.000Z")'],
  [new RangeError('far'), 'RangeError("far")'],
  [Math.abs, 'fn abs'],
])('fmt(%p) is %s', (value, text) => {
  expect(fmt(value)).toBe(text);
});

test('fmt cuts off a value that contains itself', () => {
  const list: unknown[] = [];
  list.push(list);
  expect(fmt(list)).toBe(`${'['.repeat(11)}...${']'.repeat(11)}`);
});

test('Formatter.tuple, object and array', () => {
  const formatter = Formatter.new();
  formatter.tuple('Empty').finish();
  formatter.tuple('').finish();
  formatter.tuple('Pair').field(1).field('a').finish();
  formatter.object('Point').field('x', 1).finish();
  formatter.array().value(1).value(2).finish();
  expect(formatter.intoString()).toBe('Empty()Pair(1, "a")Point(x: 1)[1, 2]');
});

test('Formatter.maximumDepth', () => {
  const formatter = Formatter.new();
  formatter.maximumDepth = 1;
  formatter.writeValue([1, [2]]);
  expect(formatter.intoString()).toBe('[1, [...]]');
});

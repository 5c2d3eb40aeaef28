import { Slice } from '@inko-ts/collections';
import * as array from '@inko-ts/collections/array';
import { clone, equals, fmt, Option, OutOfBounds, Result } from '@inko-ts/core';

const letters = () => ['a', 'b', 'c', 'd', 'e'];

test('array.slice is a view of its source', () => {
  const source = letters();
  const slice = array.slice(source, 1, 4);
  source[1] = 'B';
  expect([slice.start, slice.end, slice.size, [...slice]]).toEqual([1, 4, 3, ['B', 'c', 'd']]);
  expect(slice.source).toBe(source);
  expect(array.Slice).toBe(Slice);
});

test.each([
  [-1, 2],
  [3, 2],
  [0, 6],
])('array.slice panics for %d until %d', (start, end) => {
  expect(() => array.slice(letters(), start, end)).toThrow(
    `slice range [${start} until ${end}] is not within the allowed range [0 until 5]`,
  );
});

test('Slice.size shrinks with the source, and never grows past the end', () => {
  const source = letters();
  const slice = array.slice(source, 2, 5);
  source.push('f');
  expect(slice.size).toBe(3);
  source.length = 3;
  expect([slice.size, slice.toArray(), slice.last()]).toEqual([1, ['c'], Option.Some('c')]);
  source.length = 1;
  expect([slice.size, slice.intoIter().toArray(), slice.last()]).toEqual([0, [], Option.None]);
});

test('Slice.get stays inside the slice', () => {
  const slice = array.slice(letters(), 1, 3);
  expect([-1, 0, 2].map((index) => slice.get(index))).toEqual([
    Result.Error(OutOfBounds.new(-1, 2)),
    Result.Ok('b'),
    Result.Error(OutOfBounds.new(2, 2)),
  ]);
});

test('Slice.slice stays inside the slice', () => {
  const slice = array.slice(letters(), 1, 3);
  expect(slice.slice(1, 2).toArray()).toEqual(['c']);
  expect(() => slice.slice(0, 3)).toThrow(
    '[0 until 3] is not within the allowed range [0 until 2]',
  );
});

test('Slice.splitFirst and splitLast', () => {
  const slice = array.slice(letters(), 1, 4);
  expect(fmt(slice.splitFirst())).toBe('Some(["b", ["c", "d"]])');
  expect(fmt(slice.splitLast())).toBe('Some(["d", ["b", "c"]])');
  expect(fmt([array.splitFirst([1]), array.splitLast([1, 2])])).toBe(
    '[Some([1, []]), Some([2, [1]])]',
  );
  expect([array.splitFirst([]), array.splitLast([])]).toEqual([Option.None, Option.None]);
});

test('Slice.toArray and clone copy the values, and spreading shares them', () => {
  const source = [[1], [2]];
  const slice = array.slice(source, 1, 2);
  const [copied, cloned, shared] = [slice.toArray(), clone(slice), [...slice]];
  source[1].push(3);
  expect([copied, [...cloned], shared]).toEqual([[[2]], [[2]], [[2, 3]]]);
});

test('Slice.equals compares the values in view', () => {
  const slice = array.slice(letters(), 1, 3);
  expect(equals(slice, array.toSlice(['b', 'c']))).toBe(true);
  expect(equals(slice, array.slice(letters(), 2, 4))).toBe(false);
});

import { Option } from '@inko-ts/core';
import * as bool from '@inko-ts/core/bool';

test('bool.thenSome calls its block only for true', () => {
  const block = jest.fn(() => undefined);
  expect(bool.thenSome(false, block)).toEqual(Option.None);
  expect(block).not.toHaveBeenCalled();
  expect(bool.thenSome(true, block)).toEqual(Option.Some(undefined));
  expect(bool.thenSome(true, () => 7)).toEqual(Option.Some(7));
});

test('bool.toInt', () => {
  expect([false, true].map(bool.toInt)).toEqual([0, 1]);
});

test('bool.toString', () => {
  expect([false, true].map(bool.toString)).toEqual(['false', 'true']);
});

test('bool.cmp', () => {
  expect([bool.cmp(false, true), bool.cmp(true, false)]).toEqual([-1, 1]);
  expect([bool.cmp(false, false), bool.cmp(true, true)]).toEqual([0, 0]);
});

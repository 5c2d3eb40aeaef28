import { Panic, panic, Result } from '@inko-ts/core';

test('panic throws a Panic with its cause', () => {
  const thrown = Result.attempt(() => panic('broken', { cause: 7 }))
    .err()
    .get();
  expect(thrown).toBeInstanceOf(Error);
  expect(thrown).toMatchObject({ name: 'Panic', message: 'broken', cause: 7 });
});

test('values from another copy of the library are recognised', () => {
  jest.isolateModules(() => {
    const other = require('@inko-ts/core');
    expect(other.Panic).not.toBe(Panic);
    expect(new other.Panic('x') instanceof Panic).toBe(true);
    expect(Result.Ok(1).equals(other.Result.Ok(1))).toBe(true);
  });
});

test('instanceof is false for other values, and exact for a subclass', () => {
  class Custom extends Panic {}
  expect([new Error('x'), null, 1].some((value) => value instanceof Panic)).toBe(false);
  expect([new Custom('x') instanceof Panic, new Panic('x') instanceof Custom]).toEqual([
    true,
    false,
  ]);
});

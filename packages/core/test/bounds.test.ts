import { inspect } from 'node:util';
import { checkBounds, OutOfBounds, Result } from '@inko-ts/core';

test('checkBounds', () => {
  expect([0, 1].map((index) => checkBounds(index, 2))).toEqual([Result.Ok(), Result.Ok()]);
  expect(checkBounds(2, 2)).toEqual(Result.Error(OutOfBounds.new(2, 2)));
  expect(checkBounds(-1, 2)).toEqual(Result.Error(OutOfBounds.new(-1, 2)));
  expect(() => checkBounds(0.5, 2)).toThrow('the index (0.5) must be a safe integer');
});

test('OutOfBounds is a plain error value', () => {
  const error = OutOfBounds.new(3, 2);
  expect(error.message).toBe('the index 3 is out of bounds (size: 2)');
  expect(inspect(error)).toContain(error.message);
  expect('stack' in error).toBe(false);
  expect([OutOfBounds.new(3, 2), OutOfBounds.new(3, 1), null].map((e) => error.equals(e))).toEqual([
    true,
    false,
    false,
  ]);
});

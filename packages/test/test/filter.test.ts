import { relative } from 'node:path';
import { inspect } from 'node:util';
import { equals, fmt } from '@inko-ts/core';
import { Filter } from '@inko-ts/test';
import { outcomeOf } from './support.js';

test('Filter.fromString', () => {
  expect(Filter.fromString('')).toEqual(Filter.None);
  expect(Filter.fromString('no such file')).toEqual(Filter.Pattern('no such file'));
  expect(Filter.fromString(relative('.', __filename))).toEqual(Filter.Location(__filename));
});

test('Filter is a value', () => {
  expect(fmt([Filter.Pattern('a'), Filter.Location('a'), Filter.None])).toBe(
    '[Pattern("a"), Location("a"), None]',
  );
  expect(inspect(Filter.None)).toBe('Filter.None');
  expect(equals(Filter.Location('a'), Filter.Location('a'))).toBe(true);
  expect(equals(Filter.Pattern('a'), Filter.Location('a'))).toBe(false);
});

test.each([
  [Filter.None, ['cats', 'kittens (a.b)']],
  [Filter.Pattern('(a.'), ['kittens (a.b)']],
  [Filter.Pattern('c.t'), []],
  [Filter.Location(relative('.', __filename)), ['cats', 'kittens (a.b)']],
  [Filter.Location(__dirname), ['cats', 'kittens (a.b)']],
  [Filter.Location(__filename.slice(0, -1)), []],
])('Tests.filter: %#', async (filter, expected) => {
  const { passed } = await outcomeOf((tests) => {
    tests.filter = filter;
    for (const name of ['cats', 'kittens (a.b)']) tests.test(name, () => {});
  });
  expect(passed.map(({ name }) => name).sort()).toEqual(expected);
});

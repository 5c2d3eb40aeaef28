import { clone } from '@inko-ts/core';
import fc from 'fast-check';
import { anyValue } from './values.js';

test('a clone equals its original', () => {
  fc.assert(fc.property(anyValue, (value) => void expect(clone(value)).toEqual(value)));
});

test('a clone shares nothing changeable', () => {
  const make = () => ({
    bytes: Buffer.from([1]),
    map: new Map([['k', [1]]]),
    set: new Set([1]),
    date: new Date(0),
  });
  const original = make();
  const copy = clone(original);
  copy.bytes[0] = 2;
  copy.map.get('k')?.push(2);
  copy.set.clear();
  copy.date.setTime(1);
  expect(original).toEqual(make());
});

test('clone keeps __proto__ as data, and a missing prototype', () => {
  expect(Object.keys(clone(JSON.parse('{"__proto__":1}')))).toEqual(['__proto__']);
  expect(Object.getPrototypeOf(clone(Object.create(null)))).toBeNull();
});

test('clone uses a clone method, and leaves other instances alone', () => {
  const pattern = /a/;
  expect(clone([{ clone: () => 'copy' }])).toEqual(['copy']);
  expect(clone(pattern)).toBe(pattern);
});

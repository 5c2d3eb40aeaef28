import { cmp } from '@inko-ts/core';
import * as str from '@inko-ts/string';
import fc from 'fast-check';
import { patterns, shortTexts, utf8 } from './texts.js';

test('str.cmp orders by bytes', () => {
  fc.assert(
    fc.property(shortTexts, patterns, patterns, (shared, x, y) => {
      const [a, b] = [shared + x, shared + y];
      expect(str.cmp(a, b)).toBe(Buffer.compare(utf8(a), utf8(b)));
    }),
    { numRuns: 500 },
  );
  expect(['😀', '\uffff'].sort(str.cmp)).toEqual(['\uffff', '😀']);
});

test("str.cmp takes a lone surrogate as U+FFFD, where core's cmp puts it after U+FFFF", () => {
  const others = ['\ufffd', '\uffff', '\udc00'];
  expect(others.map((other) => str.cmp('\ud800', other))).toEqual([0, -1, 0]);
  expect(others.map((other) => cmp('\ud800', other))).toEqual([1, 1, -1]);
});

test.each([
  ['aZ😀', 'Az😀', true],
  ['', '', true],
  ['\ud83d', '\ufffd', true],
  ['', 'a', false],
  ['a', '', false],
  ['é', 'É', false],
  ['k', '\u212a', false],
  ['@', '`', false],
  ['[', '{', false],
  ['😀', '😁', false],
])('str.equalsWhileIgnoringCase(%j, %j) is %s', (text, other, expected) => {
  expect(str.equalsWhileIgnoringCase(text, other)).toBe(expected);
  expect(str.equalsWhileIgnoringCase(text, utf8(other))).toBe(expected);
});

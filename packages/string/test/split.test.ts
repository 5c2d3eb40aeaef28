import { Option } from '@inko-ts/core';
import * as str from '@inko-ts/string';
import fc from 'fast-check';
import { patterns, shortTexts, utf8 } from './texts.js';

/** One UTF-16 unit for each byte, so that native methods act on bytes. */
const latin1 = (text) => utf8(text).toString('latin1');

describe('str.split', () => {
  test.each([
    ['k;', ';', ['k', '']],
    ['', ';', ['']],
    [';', ';', ['', '']],
    ['aaa', 'aa', ['', 'a']],
    ['a', 'abc', ['a']],
    ['ab', '', ['ab']],
    ['', '', ['']],
    ['a😀b', '\ud83d', ['a😀b']],
    ['\ud83d;\ude00', ';', ['\ud83d', '\ude00']],
  ])('splits %j on %j', (text, separator, parts) => {
    expect(str.split(text, separator).toArray()).toEqual(parts);
  });

  test('stays finished, and can be closed', () => {
    const parts = str.split('a', ';');
    expect([parts.next(), parts.next(), parts.next()]).toEqual([
      Option.Some('a'),
      Option.None,
      Option.None,
    ]);
    const closed = str.split('a;b', ';');
    closed.close();
    expect(closed.next()).toEqual(Option.None);
  });

  test('walks a text of 10 MB', () => {
    expect(str.split(`${'é'.repeat(49)};;`.repeat(100_000), ';;').count()).toBe(100_001);
  });
});

test('str.split, splitOnce and replace cut where the bytes match', () => {
  fc.assert(
    fc.property(shortTexts, patterns, (text, separator) => {
      fc.pre(separator !== '');
      const parts = latin1(text).split(latin1(separator));
      expect(str.split(text, separator).map(latin1).toArray()).toEqual(parts);
      expect(latin1(str.replace(text, separator, '<$&>'))).toBe(parts.join('<$&>'));
      const [first, ...rest] = parts;
      expect(str.splitOnce(text, separator).map((pair) => pair.map(latin1))).toEqual(
        rest.length > 0 ? Option.Some([first, rest.join(latin1(separator))]) : Option.None,
      );
    }),
    { numRuns: 500 },
  );
});

test('str.split, splitOnce and replace take a long separator that nearly matches everywhere', () => {
  const run = 'é'.repeat(100_000);
  const separator = `${run}😀${run}`;
  const text = `😀${run}${separator}\ud83d${separator}`;
  expect(str.split(text, separator).toArray()).toEqual([`😀${run}`, '\ud83d', '']);
  expect(str.splitOnce(text, separator).get()[0]).toBe(`😀${run}`);
  expect(str.replace('é'.repeat(1_000_000), separator, '')).toHaveLength(1_000_000);
});

test('str.splitOnce finds no empty separator', () => {
  expect(str.splitOnce('ab', '')).toEqual(Option.None);
  expect(str.splitOnce('=', '=')).toEqual(Option.Some(['', '']));
});

describe('str.replace', () => {
  test.each(['$$', '$&', '$`', "$'", '$1', '$'])('takes %s as plain text', (dollar) => {
    expect(str.replace('a.b.', '.', dollar)).toBe(`a${dollar}b${dollar}`);
  });

  test('replaces nothing for an empty pattern, and never its own output', () => {
    expect(str.replace('ab', '', '-')).toBe('ab');
    expect(str.replace('aa', 'a', 'aa')).toBe('aaaa');
  });
});

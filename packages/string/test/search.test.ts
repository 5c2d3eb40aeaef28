import { Option } from '@inko-ts/core';
import * as str from '@inko-ts/string';
import fc from 'fast-check';
import { bytePatterns, patterns, shortTexts, texts, utf8 } from './texts.js';

const values = fc.oneof(patterns, bytePatterns);
const bytesOf = (value) => (typeof value === 'string' ? utf8(value) : value);

test('str.indexOf and containsBytes agree with Buffer', () => {
  const starts = fc.oneof(fc.constant(0), fc.nat(40));
  fc.assert(
    fc.property(texts, values, starts, (text, value, start) => {
      fc.pre(value.length > 0);
      const index = utf8(text).indexOf(bytesOf(value), start);
      expect(str.indexOf(text, value, start)).toEqual(index < 0 ? Option.None : Option.Some(index));
      expect(str.containsBytes(text, value)).toBe(utf8(text).includes(bytesOf(value)));
    }),
    { numRuns: 500 },
  );
});

test('str.indexOf and byteIndex count bytes', () => {
  expect(str.indexOf('é=é=', '=')).toEqual(Option.Some(2));
  expect(str.byteIndex('é=é=', '=')).toEqual(Option.Some(2));
  expect(str.byteIndex('é=é=', 'é', 1)).toEqual(Option.Some(3));
  expect(str.indexOf('é=', '=', 99)).toEqual(Option.None);
  expect(str.indexOf('é=é=', '=', -1)).toEqual(Option.Some(2));
  expect(str.byteIndex('é=é=', 'é', -99)).toEqual(Option.Some(0));
  expect(() => str.indexOf('a', 'a', 0.5)).toThrow('the start (0.5)');
});

test('str.indexOf can walk a text of 10 MB', () => {
  const text = `${'é'.repeat(249)};;`.repeat(20_000);
  let found = 0;
  for (let at = str.indexOf(text, ';;'); at.isSome(); at = str.indexOf(text, ';;', at.value + 2)) {
    found++;
  }
  expect(found).toBe(20_000);
});

test('str.startsWith and endsWith compare bytes', () => {
  fc.assert(
    fc.property(fc.oneof(patterns, shortTexts), values, (text, value) => {
      fc.pre(value.length > 0);
      const [all, part] = [utf8(text).toString('latin1'), bytesOf(value).toString('latin1')];
      expect(str.startsWith(text, value)).toBe(all.startsWith(part));
      expect(str.endsWith(text, value)).toBe(all.endsWith(part));
    }),
    { numRuns: 1000 },
  );
  expect(str.startsWith('😀!', Uint8Array.of(0xf0))).toBe(true);
  expect(str.endsWith('!😀', Uint8Array.of(0x80))).toBe(true);
});

test('str.stripPrefix and stripSuffix', () => {
  expect(str.stripPrefix('😀a😀', '😀')).toEqual(Option.Some('a😀'));
  expect(str.stripSuffix('😀a😀', '😀')).toEqual(Option.Some('😀a'));
  expect([str.stripPrefix('a', 'a'), str.stripSuffix('a', 'a')]).toEqual([
    Option.Some(''),
    Option.Some(''),
  ]);
  expect([str.stripPrefix('a', 'ab'), str.stripSuffix('a', 'ba')]).toEqual([
    Option.None,
    Option.None,
  ]);
});

test.each(['', 'abc'])('an empty value occurs nowhere in %j', (text) => {
  for (const empty of ['', new Uint8Array()]) {
    expect(str.indexOf(text, empty)).toEqual(Option.None);
    expect(str.containsBytes(text, empty)).toBe(false);
    expect(str.startsWith(text, empty)).toBe(false);
    expect(str.endsWith(text, empty)).toBe(false);
  }
  expect(str.contains(text, '')).toBe(false);
  expect(str.stripPrefix(text, '')).toEqual(Option.None);
  expect(str.stripSuffix(text, '')).toEqual(Option.None);
});

test('a lone surrogate matches U+FFFD and never half of a pair', () => {
  expect(str.contains('😀', '\ud83d')).toBe(false);
  expect(str.stripPrefix('😀', '\ud83d')).toEqual(Option.None);
  expect(str.stripSuffix('😀', '\ude00')).toEqual(Option.None);
  expect(str.contains('a\ud83d', '\ufffd')).toBe(true);
  expect(str.stripPrefix('\ufffda\ud83d', '\udc00')).toEqual(Option.Some('a\ud83d'));
});

import { isUtf8 } from 'node:buffer';
import { ByteArray } from '@inko-ts/bytes';
import { Option, OutOfBounds, Panic, Result } from '@inko-ts/core';
import * as str from '@inko-ts/string';
import fc from 'fast-check';
import { bytePatterns, texts, utf8 } from './texts.js';

test('str.size, bytes, toSlice and toByteArray agree with TextEncoder', () => {
  fc.assert(
    fc.property(texts, (text) => {
      const expected = [...utf8(text)];
      expect(str.size(text)).toBe(expected.length);
      expect(str.bytes(text).toArray()).toEqual(expected);
      expect([...str.toSlice(text)]).toEqual(expected);
      expect(str.toByteArray(text).toArray()).toEqual(expected);
    }),
    { numRuns: 50 },
  );
});

test('a lone surrogate is the three bytes of U+FFFD', () => {
  expect(str.size('😀')).toBe(4);
  expect(str.bytes('\ud83d').toArray()).toEqual([0xef, 0xbf, 0xbd]);
  expect(str.size('\ude00\ud83d')).toBe(6);
});

test('changing the result of str.toByteArray leaves later calls alone', () => {
  const text = 'a'.repeat(1000);
  str.toByteArray(text).set(999, 0);
  expect(str.byte(text, 999)).toBe(97);
});

test('str.isEmpty', () => {
  expect(['', ' ', '\0'].map(str.isEmpty)).toEqual([true, false, false]);
});

describe('str.get and byte', () => {
  test('give each byte, and an error on either side', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const expected = [...utf8(text)];
        expect(expected.map((_, index) => str.byte(text, index))).toEqual(expected);
        for (const index of [-1, expected.length]) {
          const error = OutOfBounds.new(index, expected.length);
          expect(str.get(text, index)).toEqual(Result.Error(error));
        }
      }),
      { numRuns: 50 },
    );
  });

  test('panic for a mistaken index', () => {
    expect(() => str.byte('é', 2)).toThrow('the index 2 is out of bounds (size: 2)');
    expect(() => str.get('abc', 0.5)).toThrow('the index (0.5)');
    expect(() => str.get('abc', NaN)).toThrow(Panic);
  });

  test('can loop over a text of 10 MB', () => {
    const text = 'añ€😀'.repeat(1_000_000);
    let wrong = 0;
    for (let index = 0; index < str.size(text); index += 100) {
      if (str.byte(text, index) !== 97) wrong++;
    }
    expect([str.size(text), wrong]).toEqual([10_000_000, 0]);
  });
});

describe('str.slice', () => {
  test('views bytes of its source, even within a character', () => {
    const slice = str.slice('a😀b', 1, 5);
    expect([slice.source, slice.start, slice.end, `${slice}`]).toEqual(['a😀b', 1, 5, '😀']);
    expect(str.slice('😀', 0, 3).toString()).toBe('\ufffd');
    expect(str.slice('😀', 4, 4).isEmpty()).toBe(true);
  });

  test.each([
    [-1, 1],
    [2, 1],
    [0, 5],
    [5, 5],
  ])('panics for %d until %d', (start, end) => {
    expect(() => str.slice('😀', start, end)).toThrow(
      `slice range [${start} until ${end}] is not within the allowed range [0 until 4]`,
    );
  });
});

test('str.sliceInto appends a count of bytes, up to the end', () => {
  const into = ByteArray.from('>');
  str.sliceInto('aébc', into, 1, 3);
  str.sliceInto('xyz', into, 2, Number.MAX_SAFE_INTEGER);
  str.sliceInto('xyz', into, 9, 1);
  expect(into.toString()).toBe('>ébz');
  expect(() => str.sliceInto('a', into, -1, 1)).toThrow('the start (-1)');
  expect(() => str.sliceInto('a', into, 0, -1)).toThrow('the size (-1)');
});

describe('str.tryFromBytes', () => {
  test('accepts what Node calls valid UTF-8', () => {
    fc.assert(
      fc.property(fc.oneof(bytePatterns, fc.uint8Array({ maxLength: 4 })), (bytes) => {
        const expected = isUtf8(bytes) ? Option.Some(Buffer.from(bytes).toString()) : Option.None;
        expect(str.tryFromBytes(bytes)).toEqual(expected);
      }),
    );
  });

  test('keeps a byte order mark and a real U+FFFD, but refuses an encoded surrogate', () => {
    expect(str.tryFromBytes(ByteArray.from('\ufeff\ufffd'))).toEqual(Option.Some('\ufeff\ufffd'));
    expect(str.tryFromBytes(Uint8Array.of(0xed, 0xa0, 0x80))).toEqual(Option.None);
    expect(str.tryFromBytes('')).toEqual(Option.Some(''));
  });
});

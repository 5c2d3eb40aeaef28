import { Option, Panic } from '@inko-ts/core';
import * as str from '@inko-ts/string';
import fc from 'fast-check';

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const clusters = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

// ASCII, a mark, a joiner, emoji parts, flag halves, Hangul parts, a prefix and lone surrogates.
const piece = fc.constantFrom(
  ...['a', ' ', '1', '\r', '\n', '\0', 'é', '\u0301', '\u200d', '\ufe0f', '👩', '🏽', '🇳', '🇱'],
  ...['\u1100', '\u1161', '\u11a8', '\u0600', '\ud83d', '\udc00'],
);
const texts = fc.string({ unit: piece, maxLength: 12 });

describe('str.chars', () => {
  test.each([
    ['', []],
    ['a\r\nb', ['a', '\r\n', 'b']],
    ['\n\r\r\n\r', ['\n', '\r', '\r\n', '\r']],
    ['\r\n\u0301', ['\r\n', '\u0301']],
    ['ae\u0301\r\n', ['a', 'e\u0301', '\r\n']],
    ['1\ufe0f\u20e3!', ['1\ufe0f\u20e3', '!']],
    ['🇳🇱🇧🇪🇫', ['🇳🇱', '🇧🇪', '🇫']],
    ['a\ud83db', ['a', '\ud83d', 'b']],
  ])('splits %j', (text, expected) => expect(str.chars(text).toArray()).toEqual(expected));

  test('agrees with Intl.Segmenter', () => {
    fc.assert(
      fc.property(texts, (text) => {
        expect(str.chars(text).toArray()).toEqual(clusters(text));
      }),
      { numRuns: 1000 },
    );
  });

  test('can be closed, and read from the back', () => {
    const closed = str.chars('éa');
    expect(closed.next()).toEqual(Option.Some('é'));
    closed.close();
    expect(closed.next()).toEqual(Option.None);
    const both = str.chars('ab🇳🇱');
    expect([both.nextBack(), both.count()]).toEqual([Option.Some('🇳🇱'), 2]);
  });

  test('walks long texts', () => {
    expect(str.chars('ab\r\n'.repeat(100_000)).count()).toBe(300_000);
    expect(str.chars('ab🇳🇱e\u0301'.repeat(100_000)).count()).toBe(400_000);
    expect(str.chars(`e${'\u0301'.repeat(500_000)}`).count()).toBe(1);
  });
});

describe('str.substring', () => {
  test('takes the clusters in its range', () => {
    const index = fc.integer({ min: -3, max: 15 });
    fc.assert(
      fc.property(texts, index, index, (text, start, end) => {
        const expected = clusters(text).filter((_, at) => at >= start && at < end);
        expect(str.substring(text, start, end)).toBe(expected.join(''));
      }),
      { numRuns: 500 },
    );
  });

  test('runs to the end of the text by default', () => {
    expect(str.substring('a\r\nb', 1)).toBe('\r\nb');
    expect(str.substring('abc', 1, Number.MAX_SAFE_INTEGER)).toBe('bc');
  });

  test('panics for an index that is no integer', () => {
    expect(() => str.substring('abc', 0.5, 2)).toThrow('the start (0.5)');
    expect(() => str.substring('abc', 0, NaN)).toThrow('the end (NaN)');
  });
});

describe('str.padStart and padEnd', () => {
  test('count clusters', () => {
    expect(str.padStart('🇳🇱', ' ', 3)).toBe('  🇳🇱');
    expect(str.padEnd('\r\n', 'e\u0301😀', 4)).toBe('\r\ne\u0301😀e\u0301');
    expect(str.padEnd('abc', '-', -1)).toBe('abc');
    expect(str.padEnd('abc', '', 9)).toBe('abc');
  });

  test('add the first clusters of the repeated fill', () => {
    const fills = fc.string({ unit: piece, maxLength: 4 });
    fc.assert(
      fc.property(texts, fills, fc.nat(30), (text, fill, width) => {
        const missing = Math.max(width - clusters(text).length, 0);
        const padding = clusters(fill.repeat(missing)).slice(0, missing).join('');
        expect(str.padStart(text, fill, width)).toBe(padding + text);
        expect(str.padEnd(text, fill, width)).toBe(text + padding);
      }),
      { numRuns: 500, examples: [['', '\na\r', 30]] },
    );
  });

  test('do not repeat a long fill once for each missing character', () => {
    expect(str.padEnd('', 'ab'.repeat(50_000), 100_001)).toHaveLength(100_001);
  });

  test('panic for an impossible width', () => {
    expect(() => str.padEnd('a', ' ', 1.5)).toThrow('the width (1.5)');
    expect(() => str.padStart('a', 'xy', 2 ** 40)).toThrow(Panic);
  });
});

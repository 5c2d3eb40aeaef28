import { isUtf8 } from 'node:buffer';
import { ByteArray } from '@inko-ts/bytes';
import * as utf8 from '@inko-ts/bytes/utf8';
import fc from 'fast-check';

test.each([0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xffff, 0x10000, utf8.MAX_CODEPOINT])(
  'utf8.encodeScalar and codepointSize of %i',
  (scalar) => {
    const expected = [...Buffer.from(String.fromCodePoint(scalar))];
    const bytes = ByteArray.new();
    expect(utf8.encodeScalar(scalar, bytes)).toBe(expected.length);
    expect(utf8.codepointSize(scalar)).toBe(expected.length);
    expect(bytes.toArray()).toEqual(expected);
  },
);

test.each([-1, 0xd800, 0xdfff, 0x110000, 1.5, Number.NaN])('%p is no scalar', (value) => {
  const bytes = ByteArray.new();
  expect([utf8.isValidScalar(value), utf8.encodeScalar(value, bytes), bytes.size]).toEqual([
    false,
    0,
    0,
  ]);
});

test('utf8.codepointFromSurrogates', () => {
  expect(utf8.codepointFromSurrogates(0xd83d, 0xde03)).toBe(0x1f603);
  expect(utf8.codepointFromSurrogates(0xdbff, 0xdfff)).toBe(0x10ffff);
  expect(utf8.codepointFromSurrogates(0xdfff, 0xdfff)).toBe(0x20ffff);
  expect(() => utf8.codepointFromSurrogates(0xd800, 0.5)).toThrow('the low surrogate (0.5)');
});

test('utf8.isValid agrees with Node', () => {
  const leads = fc.constantFrom(0x41, 0x80, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xf5);
  const rest = fc.array(fc.constantFrom(0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(leads, rest, (lead, others) => {
      const bytes = Uint8Array.of(lead, ...others);
      return utf8.isValid(bytes) === isUtf8(bytes);
    }),
    { numRuns: 5000 },
  );
});

test('utf8.isValid finds a lone surrogate in a string', () => {
  expect(['', 'a😃', 'a\ud83d', '\ude03a'].map(utf8.isValid)).toEqual([true, true, false, false]);
});

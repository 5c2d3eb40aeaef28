import { ByteArray } from '@inko-ts/bytes';
import { equals, fmt, hash, Option } from '@inko-ts/core';
import { Scalar, scalars } from '@inko-ts/string';
import fc from 'fast-check';
import { shortTexts, utf8 } from './texts.js';

const scalar = (value) => Scalar.new(value).get();

test('Scalar.new', () => {
  const valid = [0, 0xd7ff, 0xe000, 0x10ffff];
  expect(valid.map((value) => scalar(value).toInt())).toEqual(valid);
  expect(scalar(-0)).toEqual(scalar(0));
  for (const value of [-1, 0xd800, 0xdfff, 0x110000, 1.5, NaN]) {
    expect(Scalar.new(value)).toEqual(Option.None);
  }
});

test('Scalar.size, encodeInto and toString agree with TextEncoder', () => {
  fc.assert(
    fc.property(shortTexts, (text) => {
      const buffer = ByteArray.new();
      for (const each of scalars(text)) {
        expect(each.size).toBe(utf8(each.toString()).length);
        each.encodeInto(buffer);
      }
      expect(buffer.toArray()).toEqual([...utf8(text)]);
    }),
  );
});

test('Scalar.equals, hash and fmt', () => {
  const others = [scalar(97), scalar(98), 97, { value: 97 }, null];
  expect(others.map((other) => equals(scalar(97), other))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(scalar(97)).not.toEqual(scalar(98));
  const writeInt = jest.fn();
  hash(scalar(97), { writeInt });
  expect(writeInt.mock.calls).toEqual([[97]]);
  expect(fmt(scalar(97))).toBe('Scalar(97)');
});

test('str.scalars gives U+FFFD for a lone surrogate, and can be closed', () => {
  expect(scalars('\ude00😀\ud83d').toArray()).toEqual([0xfffd, 0x1f600, 0xfffd].map(scalar));
  const closed = scalars('ab');
  closed.close();
  expect(closed.next()).toEqual(Option.None);
});

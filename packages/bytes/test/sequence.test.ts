import { ByteArray, Slice } from '@inko-ts/bytes';
import { fmt, hash, Option, OutOfBounds, Result } from '@inko-ts/core';
import fc from 'fast-check';

describe.each([
  ['ByteArray', (text) => ByteArray.from(text)],
  ['Slice of a string', (text) => Slice.new(`é${text}!`, 2, 2 + Buffer.byteLength(text))],
  [
    'Slice of a ByteArray',
    (text) => ByteArray.from(`<${text}>`).slice(1, 1 + Buffer.byteLength(text)),
  ],
  ['Slice of a Buffer', (text) => Slice.from(Buffer.from(text))],
])('%s', (_, make) => {
  test('get', () => {
    expect(make('aé').get(1)).toEqual(Result.Ok(0xc3));
    expect(make('a').get(1)).toEqual(Result.Error(OutOfBounds.new(1, 1)));
    expect(make('a').get(-1)).toEqual(Result.Error(OutOfBounds.new(-1, 1)));
    expect(() => make('a').get(0.5)).toThrow('the index (0.5)');
  });

  test('isEmpty, contains and containsBytes', () => {
    expect([make('').isEmpty(), make('a').isEmpty()]).toEqual([true, false]);
    expect([97, 99, 97 + 256].map((byte) => make('ab').contains(byte))).toEqual([
      true,
      false,
      false,
    ]);
    expect(['bc', 'ca', ''].map((part) => make('abc').containsBytes(part))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('bytes', () => {
    expect([...make('ab')]).toEqual([97, 98]);
    expect(make('ab').bytes().reversed().toArray()).toEqual([98, 97]);
  });

  test('indexOf, startsWith, endsWith and equals agree with strings', () => {
    const text = (maxLength) =>
      fc.string({ unit: fc.constantFrom('a', 'a', 'a', 'a', 'b'), maxLength, size: 'max' });
    fc.assert(
      fc.property(text(80), text(12), fc.nat(20), (whole, part, start) => {
        const bytes = make(whole);
        const index = part === '' ? -1 : whole.indexOf(part, start);
        expect(bytes.indexOf(part, start)).toEqual(index < 0 ? Option.None : Option.Some(index));
        expect(bytes.startsWith(part)).toBe(part !== '' && whole.startsWith(part));
        expect(bytes.endsWith(make(part))).toBe(part !== '' && whole.endsWith(part));
        expect(bytes.equals(Buffer.from(part))).toBe(whole === part);
      }),
    );
    expect(make('aba').indexOf('a', -1)).toEqual(Option.Some(0));
    expect(() => make('a').indexOf('a', 0.5)).toThrow('the start (0.5)');
    expect([make('a').equals('a'), make('a').equals([97])]).toEqual([true, false]);
  });

  test.each([
    ['Zebra-A', 'zEBRA-a', true],
    ['', '', true],
    ['', 'a', false],
    ['a', '', false],
    ['@[', '`{', false],
    ['É', 'é', false],
  ])('equalsWhileIgnoringCase: %p and %p', (ours, theirs, same) => {
    expect(make(ours).equalsWhileIgnoringCase(theirs)).toBe(same);
  });

  test('toString keeps a byte order mark', () => {
    expect(make('\ufeffé').toString()).toBe('\ufeffé');
  });

  test('fmt and hash', () => {
    expect([fmt(make('ab')), fmt(make(''))]).toEqual(['[97, 98]', '[]']);
    const writes = [];
    hash(make('ab'), { writeBytes: (bytes) => writes.push(`${bytes}`) });
    expect(writes).toEqual(['ab']);
  });
});

test('ByteArray.toString replaces invalid UTF-8', () => {
  expect(ByteArray.fromArray([97, 0xff, 98]).toString()).toBe('a\ufffdb');
});

test('ByteArray.indexOf finishes on input that a plain search needs 10^11 steps for', () => {
  const needle = `${'a'.repeat(200_000)}b`;
  const bytes = ByteArray.filled(97, 1_000_000);
  expect(bytes.indexOf(needle)).toEqual(Option.None);
  bytes.push(98);
  expect(bytes.indexOf(needle)).toEqual(Option.Some(800_000));
  expect(
    bytes
      .toSlice()
      .split(needle)
      .map((part) => part.size)
      .toArray(),
  ).toEqual([800_000, 0]);
});

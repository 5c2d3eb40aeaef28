import { inspect } from 'node:util';
import { ByteArray, Slice } from '@inko-ts/bytes';
import { Option } from '@inko-ts/core';
import fc from 'fast-check';

test('Slice.new covers only the bytes that are there', () => {
  const slice = Slice.new('héllo', 3, 100);
  expect([slice.source, slice.start, slice.end, slice.size]).toEqual(['héllo', 3, 100, 3]);
  expect([Slice.new('a', 5, 9).size, Slice.new('a', 5, 9).toString()]).toEqual([0, '']);
  expect(() => Slice.new('abc', 2, 1)).toThrow(
    'slice range [2 until 1] is not within the allowed range [0 until 3]',
  );
  expect(() => Slice.new('abc', -1, 1)).toThrow('[-1 until 1]');
  expect(() => Slice.new('abc', 0, 1.5)).toThrow('the end (1.5)');
});

test('Slice.checked and slice refuse a range outside their bytes', () => {
  expect(() => Slice.checked('é', 0, 3)).toThrow('[0 until 2]');
  expect(() => ByteArray.withCapacity(9).slice(0, 1)).toThrow('[0 until 0]');
  expect(() => Slice.checked('abcdef', 1, 4).slice(0, 4)).toThrow('[0 until 3]');
  const inner = Slice.checked('abcdef', 1, 5).slice(1, 3);
  expect([inner.start, inner.end, inner.toString()]).toEqual([2, 4, 'cd']);
});

test('Slice follows a source that changes, moves and shrinks', () => {
  const bytes = ByteArray.from('abcd');
  const slice = bytes.slice(1, 4);
  const copy = slice.toByteArray();
  bytes.reserve(1000);
  bytes.set(1, 0x42);
  bytes.pop();
  expect([slice.toString(), slice.size, slice.get(2).isError()]).toEqual(['Bc', 2, true]);
  expect(copy).toEqual(ByteArray.from('bcd'));
});

test('Slice.asUint8Array of a Buffer is a plain view', () => {
  const buffer = Buffer.from('abc');
  const view = Slice.new(buffer, 1, 3).asUint8Array();
  buffer[1] = 0;
  expect([Buffer.isBuffer(view), ...view]).toEqual([false, 0, 99]);
});

test('Slice views any ByteSource', () => {
  const source = { size: 3, asUint8Array: () => Uint8Array.of(1, 2, 3) };
  expect(Slice.new(source, 1, 3).intoIter().toArray()).toEqual([2, 3]);
});

test('Slices of long strings stay apart', () => {
  const [first, second] = ['é', 'ü'].map((letter) => letter.repeat(400));
  const slices = [first, first, second, first].map((text) => Slice.checked(text, 2, 4));
  expect(slices.map(String)).toEqual(['é', 'é', 'ü', 'é']);
});

test('Slice.split agrees with String.split', () => {
  const unit = fc.constantFrom('a', 'é', ',');
  fc.assert(
    fc.property(
      fc.string({ unit }),
      fc.string({ unit, minLength: 1, maxLength: 2 }),
      (text, by) => {
        expect(Slice.from(text).split(by).map(String).toArray()).toEqual(text.split(by));
      },
    ),
  );
  expect(Slice.from('ab').split('').map(String).toArray()).toEqual(['ab']);
});

test('Slice.splitOnce', () => {
  expect(Slice.from('a→b→c').splitOnce('→').get().map(String)).toEqual(['a', 'b→c']);
  expect(Slice.from('a').splitOnce('=')).toEqual(Option.None);
});

test.each([
  [' \t\r\na b\n ', 'a b\n ', ' \t\r\na b', 'a b'],
  ['  ', '', '', ''],
  ['', '', '', ''],
  ['\f\u00a0', '\f\u00a0', '\f\u00a0', '\f\u00a0'],
])('Slice.trimStart, trimEnd and trim of %j', (text, ...expected) => {
  const slice = Slice.from(text);
  expect([slice.trimStart(), slice.trimEnd(), slice.trim()].map(String)).toEqual(expected);
});

test('Slice.stripPrefix and stripSuffix', () => {
  const slice = Slice.from('ébé');
  const strip = (method) =>
    ['é', 'ébé', '', 'b'].map((part) => slice[method](part).map(String).or(0));
  expect(strip('stripPrefix')).toEqual(['bé', '', 0, 0]);
  expect(strip('stripSuffix')).toEqual(['éb', '', 0, 0]);
});

test('Slice.clone and toSlice view the same bytes', () => {
  const slice = ByteArray.from('abc').slice(0, 2);
  expect(slice.clone()).toEqual(slice);
  expect(slice.toSlice().source).toBe(slice.source);
  expect(slice).not.toEqual(ByteArray.from('xbc').slice(0, 2));
  expect(inspect(slice)).toBe('Slice(2) [97, 98]');
});

test('Slice.split ends when it is closed', () => {
  const parts = Slice.from('a,b').split(',');
  for (const _ of parts) break;
  expect(parts.next()).toEqual(Option.None);
});

test('Slice.trim and stripPrefix leave an empty slice within the range', () => {
  const blank = Slice.checked('a  b', 1, 3);
  const empty = [blank.trimStart(), blank.trimEnd(), blank.stripPrefix('  ').get()];
  expect(empty.map(({ start, end }) => `${start}-${end}`)).toEqual(['3-3', '1-1', '3-3']);
});

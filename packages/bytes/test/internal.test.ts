import { detectBom, firstInvalidUtf8, mayStartBom } from '@inko-ts/bytes/internal';

test.each([
  ['efbbbf41', { encoding: 'utf-8', size: 3 }, false],
  ['fffe4100', { encoding: 'utf-16le', size: 2 }, false],
  ['fffe', { encoding: 'utf-16le', size: 2 }, true],
  ['feff', { encoding: 'utf-16be', size: 2 }, false],
  ['fffe0000', { encoding: 'utf-32le', size: 4 }, false],
  ['0000feff', { encoding: 'utf-32be', size: 4 }, false],
  ['efbb', undefined, true],
  ['', undefined, true],
  ['41', undefined, false],
])('detectBom and mayStartBom of %p', (hex, mark, undecided) => {
  const bytes = Buffer.from(hex, 'hex');
  expect([detectBom(bytes), mayStartBom(bytes)]).toEqual([mark, undecided]);
});

test('firstInvalidUtf8 points at the start of the sequence', () => {
  const bytes = Buffer.from('41c3a9e28241', 'hex');
  expect(firstInvalidUtf8(bytes)).toBe(3);
  expect(firstInvalidUtf8(bytes, 0, 3)).toBe(-1);
  expect(firstInvalidUtf8(bytes, 0, 2)).toBe(1);
  expect(firstInvalidUtf8(bytes, 2)).toBe(2);
});

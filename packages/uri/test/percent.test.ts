import { ByteArray } from '@inko-ts/bytes';
import { Option } from '@inko-ts/core';
import { decode, encode } from '@inko-ts/uri';
import fc from 'fast-check';
import { trickyText } from './support.js';

describe('encode', () => {
  test('escapes all but the unreserved characters', () => {
    expect(encode('ñ語😀')).toBe('%C3%B1%E8%AA%9E%F0%9F%98%80');
    expect(encode('aZ0-._~ %&#$"!*')).toBe('aZ0-._~%20%25%26%23%24%22%21%2A');
  });

  test('appends to a ByteArray', () => {
    const output = ByteArray.fromArray([0x3d]);
    encode(Uint8Array.of(0xfe, 0x61), output);
    expect(output.toString()).toBe('=%FEa');
  });

  test('takes a lone surrogate as U+FFFD, as all Bytes do', () => {
    expect(encode('\ud83d')).toBe('%EF%BF%BD');
  });

  test('is undone by decodeURIComponent', () => {
    fc.assert(fc.property(trickyText, (text) => decodeURIComponent(encode(text)) === text));
  });
});

describe('decode', () => {
  test('undoes encodeURIComponent', () => {
    fc.assert(fc.property(trickyText, (text) => decode(encodeURIComponent(text)).get() === text));
  });

  test('undoes encode for any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        const output = ByteArray.new();
        expect(decode(encode(bytes), output)).toBe(true);
        expect(output.toArray()).toEqual([...bytes]);
      }),
    );
  });

  test.each(['a%', 'a%4', 'a%G1', 'a%1G', '%%41'])('refuses %s and appends nothing', (text) => {
    const output = ByteArray.new();
    expect([decode(text, output), output.size]).toEqual([false, 0]);
    expect(decode(text)).toEqual(Option.None);
  });

  test.each(['%FE', '%C0%AF', '%ED%A0%80', '\ud83d'])('gives no text for %j', (text) => {
    expect(decode(text)).toEqual(Option.None);
  });
});

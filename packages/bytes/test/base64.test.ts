import { ByteArray } from '@inko-ts/bytes';
import { DecodeError, Decoder, decode, Encoder, encode } from '@inko-ts/bytes/base64';
import { fmt, Result } from '@inko-ts/core';
import fc from 'fast-check';

const unpadded = (coder) => Object.assign(coder, { padding: false });
const bytes = fc.uint8Array({ maxLength: 500, size: 'max' });

// RFC 4648, section 10.
test.each([
  ['', ''],
  ['f', 'Zg=='],
  ['fo', 'Zm8='],
  ['foo', 'Zm9v'],
  ['foob', 'Zm9vYg=='],
  ['fooba', 'Zm9vYmE='],
  ['foobar', 'Zm9vYmFy'],
])('base64.encode and decode of %p', (plain, text) => {
  expect(encode(plain)).toBe(text);
  expect(decode(text)).toEqual(Result.Ok(ByteArray.from(plain)));
});

test('Encoder.encode and Decoder.decode agree with Buffer, and append', () => {
  fc.assert(
    fc.property(bytes, fc.boolean(), fc.boolean(), (input, urlSafe, padding) => {
      let text = Buffer.from(input)
        .toString(urlSafe ? 'base64url' : 'base64')
        .replaceAll('=', '');
      if (padding) text = text.padEnd(Math.ceil(text.length / 4) * 4, '=');
      const make = (Type) => Object.assign(urlSafe ? Type.urlSafe() : Type.new(), { padding });
      const encoded = ByteArray.from('>');
      make(Encoder).encode(input, encoded);
      expect(encoded.toString()).toBe(`>${text}`);
      const decoded = ByteArray.fromArray([7]);
      expect(make(Decoder).decode(encoded.slice(1, encoded.size), decoded)).toEqual(Result.Ok());
      expect(decoded.toArray()).toEqual([7, ...input]);
    }),
  );
});

test('base64 handles large input', () => {
  const input = Buffer.alloc(100_001, 'sévèn');
  expect(encode(input)).toBe(input.toString('base64'));
  expect(decode(input.toString('base64')).get().equals(input)).toBe(true);
});

test('base64 may write to the array it reads', () => {
  const both = ByteArray.from('Zm9v');
  Decoder.new().decode(both, both);
  Encoder.new().encode(both, both);
  expect(both.toString()).toBe('Zm9vfooWm05dmZvbw==');
});

test.each([
  ['Zg=', DecodeError.InvalidSize],
  ['Zm9v\n', DecodeError.InvalidSize],
  ['====', DecodeError.InvalidCharacter(0)],
  ['Z===', DecodeError.InvalidCharacter(1)],
  ['Zg=a', DecodeError.InvalidCharacter(2)],
  ['Zg==Zg==', DecodeError.InvalidCharacter(2)],
  ['Zm-_', DecodeError.InvalidCharacter(2)],
  ['Zmé', DecodeError.InvalidCharacter(2)],
])('base64.decode refuses %j', (text, error) => {
  expect(decode(text)).toEqual(Result.Error(error));
});

test('Decoder.decode names the first invalid byte and appends nothing', () => {
  fc.assert(
    fc.property(fc.nat(399), fc.constantFrom(0, 32, 45, 128, 255), (offset, byte) => {
      const input = ByteArray.filled(65, 400);
      input.set(offset, byte);
      const into = ByteArray.from('kept');
      expect(Decoder.new().decode(input, into)).toEqual(
        Result.Error(DecodeError.InvalidCharacter(offset)),
      );
      expect(into.toString()).toBe('kept');
    }),
  );
});

test.each([
  ['Zm9vY', DecodeError.InvalidSize],
  ['Zm9v!', DecodeError.InvalidCharacter(4)],
  ['Zg==', DecodeError.InvalidCharacter(2)],
])('Decoder.decode without padding refuses %j', (text, error) => {
  expect(unpadded(Decoder.new()).decode(text, ByteArray.new())).toEqual(Result.Error(error));
});

test('DecodeError.toString, fmt and equals', () => {
  const error = DecodeError.InvalidCharacter(3);
  expect(`${DecodeError.InvalidSize}`).toBe('the input size is not a multiple of 4 bytes');
  expect(error.message).toBe('the character at byte offset 3 is invalid');
  expect(fmt([DecodeError.InvalidSize, error])).toBe('[InvalidSize, InvalidCharacter(3)]');
  expect([3, 4].map((at) => error.equals(DecodeError.InvalidCharacter(at)))).toEqual([true, false]);
});

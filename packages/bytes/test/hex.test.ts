import { ByteArray } from '@inko-ts/bytes';
import * as base64 from '@inko-ts/bytes/base64';
import { DecodeError, decode, encode } from '@inko-ts/bytes/hex';
import { Result } from '@inko-ts/core';
import fc from 'fast-check';

test('hex.encode and decode agree with Buffer', () => {
  fc.assert(
    fc.property(fc.uint8Array({ size: 'medium' }), (input) => {
      const text = Buffer.from(input).toString('hex');
      expect(encode(input)).toBe(text);
      expect(decode(text)).toEqual(Result.Ok(ByteArray.from(input)));
      expect(decode(text.toUpperCase())).toEqual(Result.Ok(ByteArray.from(input)));
    }),
  );
});

test.each([
  ['abc', 'the input size is not a multiple of 2 bytes'],
  ['abg0', 'the character at byte offset 2 is invalid'],
  ['ab0G', 'the character at byte offset 3 is invalid'],
  ['ab cd', 'the character at byte offset 2 is invalid'],
  ['é', 'the character at byte offset 0 is invalid'],
])('hex.decode refuses %j', (text, message) => {
  expect(decode(text).error.message).toBe(message);
});

test('the errors of hex are not those of base64', () => {
  expect(decode('a').error.equals(DecodeError.InvalidSize)).toBe(true);
  expect(decode('a').error.equals(base64.DecodeError.InvalidSize)).toBe(false);
});

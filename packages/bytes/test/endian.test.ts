import { ByteArray } from '@inko-ts/bytes';
import * as big from '@inko-ts/bytes/endian/big';
import * as little from '@inko-ts/bytes/endian/little';
import fc from 'fast-check';

describe.each([
  ['big', big, 'BE'],
  ['little', little, 'LE'],
])('%s', (_, order, suffix) => {
  test.each([16, 32, 64])('writeI%i and its reader agree with Buffer', (bits) => {
    const upTo = (width) => fc.bigInt({ min: -(2n ** (width - 1n)), max: 2n ** width - 1n });
    const values = fc.oneof(upTo(16n), upTo(32n), upTo(53n), upTo(64n));
    fc.assert(
      fc.property(values, (value) => {
        const unsigned = BigInt.asUintN(bits, value);
        const expected = Buffer.alloc(10, 7);
        if (bits === 64) expected[`writeBigUInt64${suffix}`](unsigned, 1);
        else expected[`writeUInt${bits}${suffix}`](Number(unsigned), 1);
        for (const given of [value, Number.isSafeInteger(Number(value)) ? Number(value) : value]) {
          const bytes = ByteArray.filled(7, 10);
          order[`writeI${bits}`](given, bytes, 1);
          expect(bytes.toArray()).toEqual([...expected]);
        }
        const read = order[`readI${bits}`](expected, 1);
        expect(read).toBe(bits === 64 ? BigInt.asIntN(64, value) : Number(unsigned));
      }),
    );
  });

  test('a value that is no 64-bit integer panics', () => {
    const bytes = ByteArray.filled(0, 8);
    expect(() => order.writeI16(2n ** 64n, bytes, 0)).toThrow('must fit in 64 bits');
    expect(() => order.writeI64(2n ** 64n, bytes, 0)).toThrow('64 bits');
    expect(() => order.writeI64(-(2n ** 63n) - 1n, bytes, 0)).toThrow('64 bits');
    expect(() => order.writeI64(2 ** 60, bytes, 0)).toThrow('must be a safe integer');
    expect(() => order.writeI32(1.5, bytes, 0)).toThrow('the value (1.5)');
  });

  test('bytes that are not there panic', () => {
    const bytes = ByteArray.filled(0, 4);
    bytes.reserve(16);
    expect(() => order.readI32(bytes, 1)).toThrow(
      'the ByteArray must contain at least 4 bytes from index 1 (size: 4)',
    );
    expect(() => order.writeI64(0, bytes, 0)).toThrow('at least 8 bytes');
    expect(() => order.readI16(bytes, -1)).toThrow('the index (-1)');
  });
});

import { ByteArray } from '@inko-ts/bytes';
import { bytes } from '@inko-ts/rand';

describe('bytes', () => {
  test('appends after what is there', () => {
    const into = ByteArray.fromUint8Array(Uint8Array.of(1, 2));
    bytes(into, 0);
    expect(into.size).toBe(2);
    bytes(into, 16);
    expect(into.size).toBe(18);
    expect([...into.asUint8Array().subarray(0, 2)]).toEqual([1, 2]);
  });

  test('fills more than the platform gives in one call', () => {
    const into = ByteArray.new();
    bytes(into, 200_000);
    const filled = Buffer.from(into.asUint8Array());
    expect(filled.length).toBe(200_000);
    expect(filled.includes(Buffer.alloc(12))).toBe(false);
  });

  test.each([-1, 1.5, Number.NaN])('panics for a size of %d', (size) => {
    expect(() => bytes(ByteArray.new(), size)).toThrow(`the size (${size})`);
  });
});

import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { hash } from '@inko-ts/core';
import { SipHasher13, sipHash13 } from '@inko-ts/hash';
import * as siphash from '@inko-ts/hash/siphash';
import fc from 'fast-check';
import { conformancePath, conformanceTest } from '../../../test/support/conformance.js';

const KEY0 = 0x0706050403020100n;
const KEY1 = 0x0f0e0d0c0b0a0908n;
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const someBytes = fc.uint8Array({ maxLength: 300, size: 'max' });

/** SipHash-1-3 as its specification states it, in bigints. */
function model(bytes: Uint8Array, key0: bigint, key1: bigint) {
  const wrap = (x: bigint) => BigInt.asUintN(64, x);
  const rotate = (x: bigint, by: bigint) => wrap((x << by) | (x >> (64n - by)));
  const constants = Buffer.from('somepseudorandomlygeneratedbytes');
  const v = [key0, key1, key0, key1].map((key, i) => wrap(key) ^ constants.readBigUInt64BE(i * 8));
  const mix = (a: number, b: number, by: bigint, turn: bigint) => {
    const sum = wrap(v[a] + v[b]);
    v[b] = rotate(v[b], by) ^ sum;
    v[a] = rotate(sum, turn);
  };
  const round = () => {
    mix(0, 1, 13n, 32n);
    mix(2, 3, 16n, 0n);
    mix(0, 3, 21n, 0n);
    mix(2, 1, 17n, 32n);
  };
  const padded = Buffer.alloc(bytes.length - (bytes.length % 8) + 8);
  padded.set(bytes);
  padded[padded.length - 1] = bytes.length % 256;
  for (let at = 0; at < padded.length; at += 8) {
    v[3] ^= padded.readBigUInt64LE(at);
    round();
    v[0] ^= padded.readBigUInt64LE(at);
  }
  v[2] ^= 0xffn;
  for (let i = 0; i < 3; i++) round();
  return BigInt.asIntN(64, v[0] ^ v[1] ^ v[2] ^ v[3]);
}

function hashed(write: (hasher: SipHasher13) => void) {
  const hasher = SipHasher13.new(KEY0, KEY1);
  write(hasher);
  return hasher.finish();
}

conformanceTest('SipHasher13 gives the published vectors, wherever the input is split', () => {
  const vectors = JSON.parse(readFileSync(conformancePath('siphash', 'vectors-u64.json'), 'utf8'));
  expect(vectors).toHaveLength(64);
  vectors.forEach((hex: string, size: number) => {
    const expected = BigInt.asIntN(64, BigInt(`0x${hex}`));
    const input = Uint8Array.from({ length: size }, (_, i) => i);
    expect(sipHash13(input, KEY0, KEY1)).toBe(expected);
    expect(model(input, KEY0, KEY1)).toBe(expected);
    for (let cut = 0; cut <= size; cut++) {
      const actual = hashed((hasher) => {
        hasher.writeBytes(input.subarray(0, cut));
        hasher.writeBytes(input.subarray(cut));
      });
      expect(actual).toBe(expected);
    }
  });
});

describe('sipHash13', () => {
  test('agrees with the specification for any key and input', () => {
    fc.assert(
      fc.property(someBytes, int64, int64, (bytes, key0, key1) => {
        expect(sipHash13(bytes, key0, key1)).toBe(model(bytes, key0, key1));
      }),
    );
  });

  test('takes every kind of Bytes', () => {
    const view = Buffer.from('..héllo').subarray(2);
    const expected = model(view, 1n, 2n);
    for (const bytes of ['héllo', view, { size: 6, asUint8Array: () => view }]) {
      expect(sipHash13(bytes, 1, 2)).toBe(expected);
    }
  });

  test('panics when given half a key', () => {
    expect(() => Reflect.apply(sipHash13, undefined, ['a', 1])).toThrow('the second key (nil)');
  });

  test('is also exported from the siphash subpath', () => {
    expect({ ...siphash }).toEqual({ SipHasher13, sipHash13 });
  });
});

describe('SipHasher13.new', () => {
  test('takes numbers, and signed or unsigned bigints', () => {
    const expected = model(new Uint8Array(), -1n, 2n ** 40n);
    expect(SipHasher13.new(-1, 2 ** 40).finish()).toBe(expected);
    expect(SipHasher13.new(2n ** 64n - 1n, 2n ** 40n).finish()).toBe(expected);
  });

  test('panics for a key that is no 64-bit integer', () => {
    expect(() => SipHasher13.new(0.5, 0)).toThrow('the first key (0.5) must be a safe integer');
    expect(() => SipHasher13.new(0, 2n ** 64n)).toThrow(
      'the second key (18446744073709551616) must fit in 64 bits',
    );
    expect(() => SipHasher13.new(-(2n ** 63n) - 1n, 0)).toThrow('must fit in 64 bits');
  });

  test('shows nothing of the key', () => {
    const show = (key: number) => inspect(SipHasher13.new(key, key), { showHidden: true });
    expect(show(1)).toBe(show(2));
  });
});

describe('SipHasher13.default', () => {
  test('has the key of sipHash13', () => {
    expect(SipHasher13.default().finish()).toBe(sipHash13(''));
    expect(sipHash13(new Uint8Array())).toBe(sipHash13(''));
  });

  test('draws its key once, at the first use', () => {
    const draw = jest.spyOn(crypto, 'getRandomValues');
    let fresh = siphash;
    jest.isolateModules(() => {
      fresh = require('@inko-ts/hash');
    });
    expect(draw).toHaveBeenCalledTimes(0);
    const first = fresh.SipHasher13.default().finish();
    expect(fresh.SipHasher13.default().finish()).toBe(first);
    expect(draw).toHaveBeenCalledTimes(1);
    draw.mockRestore();
    expect(first).not.toBe(sipHash13(''));
  });
});

describe('SipHasher13.write', () => {
  test('adds the lowest byte', () => {
    for (const value of [0xfe, 0x1fe, -2, 2n ** 60n + 0xfen]) {
      expect(hashed((hasher) => hasher.write(value))).toBe(model(Uint8Array.of(0xfe), KEY0, KEY1));
    }
  });

  test('panics for a fraction', () => {
    expect(() => hashed((hasher) => hasher.write(1.5))).toThrow('the value (1.5)');
  });
});

describe('SipHasher13.writeInt', () => {
  test('panics for what is no 64-bit integer', () => {
    expect(() => hashed((hasher) => hasher.writeInt(2 ** 53))).toThrow('must be a safe integer');
    expect(() => hashed((hasher) => hasher.writeInt(2n ** 64n))).toThrow('must fit in 64 bits');
  });

  test("serves core's hash", () => {
    const input = Uint8Array.of(7, 0, 0, 0, 0, 0, 0, 0, 97);
    expect(hashed((hasher) => hash([7, 'a'], hasher))).toBe(model(input, KEY0, KEY1));
  });
});

describe('SipHasher13.writeBytes', () => {
  test.each(['a', 'é', '語', '😀', '\ud800', '\udc00', '\ud800😀'])(
    'encodes long runs of %j as UTF-8',
    (unit) => {
      for (const prefix of ['', 'a', 'ab']) {
        const text = prefix + unit.repeat(9000);
        expect(sipHash13(text, 1, 2)).toBe(sipHash13(Buffer.from(text), 1, 2));
      }
    },
  );
});

describe('SipHasher13.finish', () => {
  test('hashes the bytes so far, after any mix of writes', () => {
    const text = fc.oneof(fc.string({ maxLength: 80, size: 'max' }), fc.string({ unit: 'binary' }));
    const piece = fc.oneof(someBytes, text, int64, fc.maxSafeInteger(), fc.tuple(fc.nat(255)));
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        const hasher = SipHasher13.new(KEY0, KEY1);
        let input = Buffer.alloc(0);
        for (const piece of pieces) {
          if (typeof piece === 'number' || typeof piece === 'bigint') {
            hasher.writeInt(piece);
            input = Buffer.concat([input, Buffer.alloc(8)]);
            input.writeBigInt64LE(BigInt(piece), input.length - 8);
          } else {
            if (Array.isArray(piece)) hasher.write(piece[0]);
            else hasher.writeBytes(piece);
            input = Buffer.concat([input, Buffer.from(piece as string)]);
          }
          expect(hasher.finish()).toBe(model(input, KEY0, KEY1));
        }
      }),
    );
  });
});

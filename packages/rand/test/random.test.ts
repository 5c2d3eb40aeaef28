import { createCipheriv } from 'node:crypto';
import { inspect } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { Random } from '@inko-ts/rand';
import fc from 'fast-check';
import { block, stream } from './chacha.js';

const MIN = -(2n ** 63n);
const MAX = 2n ** 63n - 1n;
const int64 = fc.bigInt(MIN, MAX);

function take(random: Random, size: number) {
  const into = ByteArray.new();
  random.bytes(into, size);
  return Buffer.from(into.asUint8Array());
}

/** Expects `draw` to give each of 0 until `count` equally often, within five standard deviations. */
function expectEven(count: number, draw: (random: Random) => number) {
  const random = Random.fromInt(1);
  const seen = Array(count).fill(0);
  for (let i = 0; i < count * 2000; i++) seen[draw(random)]++;
  expect(Object.keys(seen)).toHaveLength(count);
  for (const times of seen) expect(Math.abs(times - 2000)).toBeLessThan(5 * Math.sqrt(2000));
}

test("the tests' own ChaCha agrees with OpenSSL at 20 rounds", () => {
  const key = Buffer.from('a key that is thirty-two bytes..');
  const iv = Buffer.alloc(16);
  iv[0] = 3;
  expect(block(key, 3, 20)).toEqual(createCipheriv('chacha20', key, iv).update(Buffer.alloc(64)));
});

describe('Random.new', () => {
  test('differs every time', () => {
    expect(take(Random.new(), 16)).not.toEqual(take(Random.new(), 16));
  });

  test("takes all 32 bytes of its key from the platform's source", () => {
    const seed = Uint8Array.from({ length: 32 }, (_, i) => i + 1);
    const draw = jest.spyOn(crypto, 'getRandomValues').mockImplementation((target) => {
      (target as Uint8Array).set(seed);
      return target;
    });
    const random = Random.new();
    draw.mockRestore();
    expect(take(random, 64)).toEqual(stream(seed, 64));
  });

  test('shows nothing of its state', () => {
    expect(inspect(Random.new(), { showHidden: true })).toBe('Random {}');
  });
});

describe('Random.fromInt', () => {
  test('gives the sequence that every release must give', () => {
    const random = Random.fromInt(42);
    expect([
      random.int(),
      random.float(),
      random.intBetween(1, 7),
      random.intBetween(-1000, 1000),
      random.intBetween(0, 10 ** 15),
      random.intBetween(MIN, MAX),
      random.floatBetween(-1, 10),
      take(random, 5).toString('hex'),
      take(random, 100_000).subarray(-4).toString('hex'),
      random.int(),
    ]).toEqual([
      -3215670148320523294n,
      0.06726971736135323,
      4,
      -292,
      763097418424049,
      -614079575275036099n,
      7.779511734325082,
      '9a578c0aab',
      '66781164',
      1517770398725089577n,
    ]);
  });

  test('is ChaCha8 with a new key for each batch', () => {
    fc.assert(
      fc.property(int64, (seed) => {
        expect(take(Random.fromInt(seed), 2100).equals(stream(seed, 2100))).toBe(true);
      }),
      { numRuns: 20 },
    );
    expect(take(Random.fromInt(-7), 101_000).equals(stream(-7n, 101_000))).toBe(true);
  });

  test('panics for a seed that is no 64-bit integer', () => {
    expect(() => Random.fromInt(0.5)).toThrow('the seed (0.5) must be a safe integer');
    expect(() => Random.fromInt(MAX + 1n)).toThrow(
      'the seed (9223372036854775808) must be a signed 64-bit integer',
    );
  });
});

describe('Random.int', () => {
  test('is the next eight bytes', () => {
    const random = Random.fromInt(42);
    const expected = stream(42n, 2400);
    for (let at = 0; at < 2400; at += 8) expect(random.int()).toBe(expected.readBigInt64LE(at));
  });

  test('skips less than a word at the end of a batch', () => {
    const random = Random.fromInt(42);
    take(random, 989);
    expect(random.int()).toBe(stream(42n, 1000).readBigInt64LE(992));
  });
});

describe('Random.float', () => {
  test('is the top 53 bits of the next eight bytes', () => {
    const random = Random.fromInt(42);
    const expected = stream(42n, 2400);
    for (let at = 0; at < 2400; at += 8) {
      expect(random.float()).toBe(Number(expected.readBigUInt64LE(at) >> 11n) / 2 ** 53);
    }
  });
});

describe('Random.intBetween', () => {
  test('is the first draw of just enough bits that is in range', () => {
    const source = stream(5n, 900);
    const spans = fc.tuple(fc.nat(64), fc.bigInt(-2n, 2n), int64);
    fc.assert(
      fc.property(spans, fc.boolean(), ([bits, nudge, noise], nearPower) => {
        const span = nearPower ? 2n ** BigInt(bits) + nudge : BigInt.asUintN(bits, noise);
        fc.pre(span > 0n && span < 2n ** 64n);
        const width = span === 1n ? 0 : (span - 1n).toString(2).length;
        const draws = Array.from({ length: 100 }, (_, i) =>
          BigInt.asUintN(width, source.readBigUInt64LE(i * (width > 32 ? 8 : 4))),
        );
        const offset = draws.find((draw) => draw < span) as bigint;
        expect(Random.fromInt(5).intBetween(MIN, MIN + span)).toBe(MIN + offset);
      }),
      { numRuns: 500 },
    );
  });

  test('gives the same values for numbers as for bigints', () => {
    const bound = fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.constantFrom(0, 2 ** 32));
    fc.assert(
      fc.property(int64, bound, bound, (seed, a, b) => {
        fc.pre(a !== b);
        const [min, max] = [Math.min(a, b), Math.max(a, b)];
        const value = Random.fromInt(seed).intBetween(min, max);
        expect(value >= min && value < max).toBe(true);
        expect(Random.fromInt(seed).intBetween(min, BigInt(max))).toBe(BigInt(value));
      }),
    );
  });

  test('is even, also where a remainder would not be', () => {
    expectEven(6, (random) => random.intBetween(-3, 3) + 3);
    expectEven(3, (random) => Math.floor(random.intBetween(0, 3 * 2 ** 30) / 2 ** 30));
    expectEven(3, (random) => Number((random.intBetween(MIN, 2n ** 62n) - MIN) >> 62n));
    expectEven(8, (random) => Number((random.intBetween(MIN, MAX) - MIN) >> 61n));
    const safe = Number.MAX_SAFE_INTEGER;
    expectEven(4, (random) => random.intBetween(-safe, safe) & 3);
  });

  test('gives min for equal bounds, and panics for reversed ones', () => {
    const random = Random.fromInt(1);
    expect(random.intBetween(5, 6)).toBe(5);
    expect(random.intBetween(5, 5)).toBe(5);
    expect(random.intBetween(5n, 5)).toBe(5n);
    expect(random.intBetween(MIN, MIN)).toBe(MIN);
    expect(() => random.intBetween(6n, 5)).toThrow('the range 6..5 is invalid');
    expect(() => random.intBetween(6, 5)).toThrow('the range 6..5 is invalid');
  });

  test('panics for a bound that is no 64-bit integer', () => {
    const random = Random.fromInt(1);
    expect(() => random.intBetween(0.5, 2)).toThrow('the minimum (0.5)');
    expect(() => random.intBetween(0, Number.NaN)).toThrow('the maximum (NaN)');
    expect(() => random.intBetween(MIN - 1n, 0)).toThrow('the minimum (-9223372036854775809)');
  });
});

describe('Random.floatBetween', () => {
  test('stays in any finite range', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(int64, finite, finite, (seed, a, b) => {
        fc.pre(a !== b);
        const value = Random.fromInt(seed).floatBetween(Math.min(a, b), Math.max(a, b));
        expect(value >= Math.min(a, b) && value < Math.max(a, b)).toBe(true);
      }),
    );
  });

  test('is even, also over a range too wide to subtract', () => {
    expectEven(5, (random) => Math.floor(random.floatBetween(-2, 3)) + 2);
    const most = Number.MAX_VALUE;
    expectEven(4, (random) => Math.floor(random.floatBetween(-most, most) / (most / 2)) + 2);
  });

  test('never rounds up to the maximum', () => {
    const random = Random.fromInt(1);
    for (let i = 0; i < 50; i++) expect(random.floatBetween(1, 1 + Number.EPSILON)).toBe(1);
  });

  test('gives the bound when both are the same', () => {
    expect(Random.fromInt(1).floatBetween(2.5, 2.5)).toBe(2.5);
  });

  test.each([
    [2.5, 1.5],
    [0, Number.POSITIVE_INFINITY],
    [Number.NaN, 1],
  ])('panics for %d..%d', (min, max) => {
    expect(() => Random.fromInt(1).floatBetween(min, max)).toThrow(
      `the range ${min}..${max} is invalid`,
    );
  });
});

describe('Random.bytes', () => {
  test('appends the same bytes however they are asked for', () => {
    const expected = stream(9n, 12_000);
    fc.assert(
      fc.property(fc.array(fc.nat(1200), { maxLength: 10 }), (sizes) => {
        const random = Random.fromInt(9);
        const into = ByteArray.new();
        for (const size of sizes) random.bytes(into, size);
        const total = sizes.reduce((a, b) => a + b, 0);
        expect(expected.subarray(0, total).equals(into.asUint8Array())).toBe(true);
      }),
    );
  });

  test('appends nothing for a negative size', () => {
    const into = ByteArray.from('kept');
    Random.fromInt(1).bytes(into, -1);
    expect(into.toString()).toBe('kept');
  });

  test.each([Number.NaN, 1.5])('panics for a size of %d', (size) => {
    expect(() => take(Random.fromInt(1), size)).toThrow(`the size (${size})`);
  });
});

import { Option, Panic } from '@inko-ts/core';
import * as int from '@inko-ts/core/int';
import fc from 'fast-check';

const { MIN, MAX, ...functions } = int;
const SAFE = Number.MAX_SAFE_INTEGER;
const bigints = fc.oneof(
  fc.bigInt(MIN, MAX),
  fc.bigInt(-70n, 70n),
  fc.constantFrom(MIN, MIN + 1n, MAX, MAX - 1n, -1n, 0n, 1n, 2n ** 32n),
);
const numbers = fc.oneof(
  fc.maxSafeInteger(),
  fc.integer({ min: -70, max: 70 }),
  fc.constantFrom(SAFE, SAFE - 1, -SAFE, -1, 0, -0, 1, 2 ** 27),
);
const ints = fc.oneof(bigints, numbers);
const bitsOf = (value) => BigInt.asUintN(64, BigInt(value)).toString(2).padStart(64, '0');
const fromBits = (bits) => BigInt.asIntN(64, BigInt(`0b${bits}`));
const floored = (a, b) => (a % b !== 0n && a < 0n !== b < 0n ? a / b - 1n : a / b);

/** The exact result in the operands' type, or `undefined` where that can't hold it. */
function held(exact, a, b) {
  if (exact === undefined || BigInt.asIntN(64, exact) !== exact) return undefined;
  if (typeof a === 'bigint' || typeof b === 'bigint') return exact;
  return Number.isSafeInteger(Number(exact)) ? Number(exact) : undefined;
}

test('int.MIN and MAX', () => {
  expect([MIN, MAX]).toEqual([-(2n ** 63n), 2n ** 63n - 1n]);
});

describe('arithmetic', () => {
  test.each([
    ['add', int.checkedAdd, (a, b) => a + b, ints],
    ['sub', int.checkedSub, (a, b) => a - b, ints],
    ['mul', int.checkedMul, (a, b) => a * b, ints],
    ['div', int.checkedDiv, (a, b) => (b === 0n ? undefined : floored(a, b)), ints],
    ['pow', int.checkedPow, (a, b) => a ** b, fc.oneof(fc.nat(70), fc.bigInt(0n, 70n))],
  ])('int.%s and its checked form are exact, or overflow', (name, checked, model, right) => {
    fc.assert(
      fc.property(ints, right, (a, b) => {
        const expected = held(model(BigInt(a), BigInt(b)), a, b);
        expect(checked(a, b)).toEqual(Option.from(expected));
        if (expected === undefined) expect(() => functions[name](a, b)).toThrow(Panic);
        else expect(functions[name](a, b)).toBe(expected);
      }),
      { numRuns: 400 },
    );
  });

  test('int.mod is what div leaves', () => {
    fc.assert(
      fc.property(ints, ints, (a, b) => {
        fc.pre(int.checkedDiv(a, b).isSome());
        const rest = BigInt(a) - BigInt(b) * floored(BigInt(a), BigInt(b));
        expect(int.mod(a, b)).toBe(held(rest, a, b));
      }),
      { numRuns: 400 },
    );
  });

  test('int.mod does not overflow for a large divisor', () => {
    expect(int.mod(MAX - 1n, MAX)).toBe(MAX - 1n);
    expect(int.mod(-1, MIN)).toBe(-1n);
  });

  test('int.pow answers at once for any exponent', () => {
    expect([0, 1, -1].map((base) => int.pow(base, MAX))).toEqual([0n, 1n, -1n]);
    expect(int.checkedPow(2, MAX)).toEqual(Option.None);
    expect(int.pow(-2n, 63)).toBe(MIN);
    expect(int.pow(0, 0)).toBe(1);
  });

  test('int.pow with a negative exponent is an integer only for 1 and -1', () => {
    const powers = [1, -1, 0, 2].map((base) => int.checkedPow(base, -3));
    expect(powers).toEqual([Option.Some(1), Option.Some(-1), Option.None, Option.None]);
  });

  test.each([
    [() => int.sub(MIN, 1), "-9223372036854775808 - 1 doesn't fit in 64 bits"],
    [() => int.mod(MIN, -1), "-9223372036854775808 % -1 doesn't fit in 64 bits"],
    [() => int.mul(SAFE, 2), "9007199254740991 * 2 isn't a safe integer; pass a bigint"],
    [() => int.div(1, 0), '1 / 0 divides by zero'],
    [() => int.mod(1, 0), '1 % 0 divides by zero'],
    [() => int.mod(1n, 0n), '1 % 0 divides by zero'],
    [() => int.pow(2, -1), "2 ** -1 isn't an integer"],
  ])('a panic names the operation (%#)', (operation, message) => {
    expect(operation).toThrow(`Int operation overflowed: ${message}`);
  });

  test('int.sum', () => {
    expect(int.sum([])).toBe(0);
    expect(int.sum([], 0n)).toBe(0n);
    expect(int.sum(new Set([1, 2, 3]), 10)).toBe(16);
    expect(int.sum([1, 2n])).toBe(3n);
    expect(() => int.sum([SAFE, 1])).toThrow(Panic);
  });

  test('int.opposite and absolute', () => {
    expect([3, 0, -3n, MAX].map(int.opposite)).toEqual([-3, 0, 3n, MIN + 1n]);
    expect([3, -3, -0, -3n, MIN].map(int.absolute)).toEqual([3, 3, 0, 3n, MIN]);
    expect(() => int.opposite(MIN)).toThrow(Panic);
  });

  test('int.nearestPowerOfTwo', () => {
    const values = [-5, 0, 1, 2, 3, 1024, 1025, 2 ** 52];
    expect(values.map(int.nearestPowerOfTwo)).toEqual([0, 0, 1, 2, 4, 1024, 2048, 2 ** 52]);
    expect([MIN, 2n ** 61n + 1n].map(int.nearestPowerOfTwo)).toEqual([0n, 2n ** 62n]);
    expect(() => int.nearestPowerOfTwo(2 ** 52 + 1)).toThrow(Panic);
    expect(() => int.nearestPowerOfTwo(2n ** 62n + 1n)).toThrow(Panic);
  });
});

describe('bits', () => {
  test.each([
    ['wrappingAdd', (a, b) => a + b],
    ['wrappingSub', (a, b) => a - b],
    ['wrappingMul', (a, b) => a * b],
    ['and', (a, b) => a & b],
    ['or', (a, b) => a | b],
    ['xor', (a, b) => a ^ b],
  ])('int.%s stores what a BigInt64Array does', (name, model) => {
    fc.assert(
      fc.property(ints, ints, (a, b) => {
        expect(functions[name](a, b)).toBe(BigInt64Array.of(model(BigInt(a), BigInt(b)))[0]);
      }),
    );
  });

  test.each([
    ['shl', (bits, by) => bits.slice(by).padEnd(64, '0')],
    ['shr', (bits, by) => bits.slice(0, 64 - by).padStart(64, bits[0])],
    ['ushr', (bits, by) => bits.slice(0, 64 - by)],
    ['rotateLeft', (bits, by) => bits.slice(by) + bits.slice(0, by)],
    ['rotateRight', (bits, by) => bits.slice(64 - by) + bits.slice(0, 64 - by)],
    ['swapBytes', (bits) => bits.match(/.{8}/g).reverse().join('')],
    ['not', (bits) => bits.replace(/./g, (bit) => 1 - bit)],
  ])('int.%s matches the same move on a string of bits', (name, model) => {
    fc.assert(
      fc.property(ints, fc.nat(63), (value, by) => {
        expect(functions[name](value, by)).toBe(fromBits(model(bitsOf(value), by)));
      }),
    );
  });

  test.each([
    ['leadingZeros', /^0*/],
    ['leadingOnes', /^1*/],
    ['trailingZeros', /0*$/],
    ['trailingOnes', /1*$/],
  ])('int.%s', (name, run) => {
    fc.assert(
      fc.property(ints, (value) => functions[name](value) === bitsOf(value).match(run)[0].length),
      { examples: [[0], [-1], [MIN], [MAX]] },
    );
  });

  test('a rotation takes its amount modulo 64', () => {
    expect([int.rotateLeft(1, 65), int.rotateLeft(1, -1)]).toEqual([2n, MIN]);
    expect([int.rotateRight(1, -1), int.rotateRight(5, MIN)]).toEqual([2n, 5n]);
  });

  test.each([int.shl, int.shr, int.ushr])('a shift outside 0 to 63 panics (%#)', (shift) => {
    expect(() => shift(1, 64)).toThrow('the shift (64)');
    expect(() => shift(1, -1)).toThrow('the shift (-1)');
  });
});

describe('text', () => {
  test.each([
    ['+7', 10, 7],
    ['-0', 10, 0],
    ['00501', 10, 501],
    ['-101', 2, -5],
    ['-0xfF', 16, -255],
    ['zZ', 36, 1295],
    ['0x', 36, 33],
    [`${SAFE}`, 10, SAFE],
  ])('int.parse and parseBig read %s in base %d', (text, base, value) => {
    expect(int.parse(text, base)).toEqual(Option.Some(value));
    expect(int.parseBig(new TextEncoder().encode(text), base)).toEqual(Option.Some(BigInt(value)));
  });

  test.each(['', '+', '-', '0x', '-0x', '0X1', '0x-1', '--1', ' 1', '1\n', '1_0', '1.0', 'g', '١'])(
    'int.parse and parseBig refuse %j',
    (text) => {
      for (const base of [10, 16]) {
        expect([int.parse(text, base), int.parseBig(text, base)]).toEqual([
          Option.None,
          Option.None,
        ]);
      }
    },
  );

  test('int.parse refuses the neighbours of the digits, and 0x outside base 16', () => {
    expect([...'/:@[`{'].filter((char) => int.parse(char, 36).isSome())).toEqual([]);
    expect(int.parse('0x10')).toEqual(Option.None);
  });

  test('int.parse and parseBig refuse what their type cannot hold', () => {
    expect(int.parse('9007199254740992')).toEqual(Option.None);
    expect(int.parse('-9007199254740993')).toEqual(Option.None);
    expect(int.parseBig(`${MIN}`)).toEqual(Option.Some(MIN));
    expect(int.parseBig(`${MIN - 1n}`)).toEqual(Option.None);
    expect(int.parseBig(`${MAX + 1n}`)).toEqual(Option.None);
    expect(int.parseBig('9'.repeat(10_000_000))).toEqual(Option.None);
  });

  test('int.format is read back in every base', () => {
    fc.assert(
      fc.property(ints, fc.integer({ min: 2, max: 36 }), (value, base) => {
        const text = int.format(value, base);
        expect(int.parseBig(text, base)).toEqual(Option.Some(BigInt(value)));
        expect(int.parse(text, base)).toEqual(Option.from(held(BigInt(value), 0, 0)));
      }),
    );
  });

  test('int.format has digits beyond base 16, and writes MIN in any base', () => {
    expect(int.format(1295, 36)).toBe('zz');
    expect(int.format(MIN, 8)).toBe('-1000000000000000000000');
    expect(int.format(-12)).toBe('-12');
  });

  test.each([1, 37, 2.5, NaN])('the base %d panics', (base) => {
    const message = `the base/radix must be between 2 and 36, but is ${base}`;
    expect(() => int.parse('1', base)).toThrow(message);
    expect(() => int.parseBig('1', base)).toThrow(message);
    expect(() => int.format(1, base)).toThrow(message);
  });

  test('int.toString and digits', () => {
    expect([-0, -12, MAX].map(int.toString)).toEqual(['0', '-12', '9223372036854775807']);
    expect([0, 9, 10, -100, MIN].map(int.digits)).toEqual([1, 1, 2, 3, 19]);
  });
});

test('int.cmp and sign', () => {
  expect([3n, -1, MAX, 2].sort(int.cmp)).toEqual([-1, 2, 3n, MAX]);
  expect(int.cmp(1, 1n)).toBe(0);
  expect([MIN, -0, 0n, 9].map(int.sign)).toEqual([-1, 0, 0, 1]);
});

test('int.toInt and toFloat', () => {
  expect([-0, 5, MAX].map(int.toInt)).toEqual([0, 5, MAX]);
  expect([5, MAX].map(int.toFloat)).toEqual([5, 2 ** 63]);
});

test('int.times', () => {
  const seen = [];
  for (const count of [3, -1, 0, 2n]) int.times(count, (index) => seen.push(index));
  expect(seen).toEqual([0, 1, 2, 0, 1]);
});

test.each([1.5, NaN, Infinity, 2 ** 53, MAX + 1n, MIN - 1n])(
  'every function panics for %p, and names it',
  (bad) => {
    const { parse, parseBig, sum, ...rest } = functions;
    expect(() => sum([bad])).toThrow(`${bad}`);
    for (const operation of Object.values(rest)) {
      expect(() => operation(bad, 2)).toThrow(`${bad}`);
      if (operation.length === 2 && operation !== int.times) {
        expect(() => operation(2, bad)).toThrow(`${bad}`);
      }
    }
  },
);

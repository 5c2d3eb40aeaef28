import { Option, Panic } from '@inko-ts/core';
import * as float from '@inko-ts/core/float';
import * as int from '@inko-ts/core/int';
import fc from 'fast-check';

test('float.notANumber, infinity and negativeInfinity', () => {
  const values = [float.notANumber(), float.infinity(), float.negativeInfinity(), 1.5];
  expect(values).toEqual([NaN, Infinity, -Infinity, 1.5]);
  expect(values.map(float.isNotANumber)).toEqual([true, false, false, false]);
  expect(values.map(float.isInfinite)).toEqual([false, true, true, false]);
});

describe('float.parse', () => {
  test.each([
    ['7', 7],
    ['+7.25', 7.25],
    ['-0', -0],
    ['.5', 0.5],
    ['5.', 5],
    ['5.E2', 500],
    ['007e-1', 0.7],
    ['1e400', Infinity],
    ['-1e-400', -0],
    ['inf', Infinity],
    ['+INFINITY', Infinity],
    ['-Inf', -Infinity],
    ['NaN', NaN],
    ['-nan', NaN],
  ])('reads %s', (text, value) => {
    expect(float.parse(text)).toEqual(Option.Some(value));
    expect(float.parse(new TextEncoder().encode(text))).toEqual(Option.Some(value));
  });

  test.each(['', ' 1', '1\n', '.', '-', 'e5', '1e', '1e+', '0x10', '1_0', '1,5', 'infin', '١'])(
    'refuses %j',
    (text) => expect(float.parse(text)).toEqual(Option.None),
  );

  test('takes millions of digits', () => {
    const zeros = '0'.repeat(5_000_000);
    expect(float.parse(`${zeros}1.5${zeros}`)).toEqual(Option.Some(1.5));
    expect(float.parse(`${zeros}.${zeros}x`)).toEqual(Option.None);
  });
});

describe('float.toString', () => {
  test.each([
    [10, '10.0'],
    [-0, '-0.0'],
    [0.1 + 0.2, '0.30000000000000004'],
    [1e15, '1000000000000000.0'],
    [1e16, '1e16'],
    [0.0001, '0.0001'],
    [-0.000015, '-1.5e-5'],
    [Infinity, 'Infinity'],
    [-Infinity, '-Infinity'],
    [NaN, 'NaN'],
  ])('writes %d as %s', (value, text) => expect(float.toString(value)).toBe(text));

  test('is read back by parse', () => {
    fc.assert(
      fc.property(fc.double(), (x) => {
        expect(float.parse(float.toString(x)).get()).toBe(x);
      }),
    );
  });
});

describe('float.toBits and fromBits', () => {
  test('use the IEEE 754 layout, signed', () => {
    expect(float.toBits(1)).toBe(0x3ff0_0000_0000_0000n);
    expect(float.toBits(-0)).toBe(int.MIN);
    expect(float.fromBits(1)).toBe(Number.MIN_VALUE);
    expect(() => float.fromBits(2n ** 63n)).toThrow('9223372036854775808');
  });

  test('round-trip', () => {
    fc.assert(fc.property(fc.double(), (x) => Object.is(float.fromBits(float.toBits(x)), x)));
  });

  test('treat every NaN as the positive quiet NaN', () => {
    const negative = float.fromBits(-1);
    expect(float.toBits(negative)).toBe(0x7ff8_0000_0000_0000n);
    expect(float.isPositiveSign(negative)).toBe(true);
    expect(float.cmp(negative, Infinity)).toBe(1);
  });
});

test('float.absolute, opposite and the sign tests', () => {
  const values = [-2.5, -0, 0, Infinity];
  expect(values.map(float.absolute)).toEqual([2.5, 0, 0, Infinity]);
  expect(values.map(float.opposite)).toEqual([2.5, 0, -0, -Infinity]);
  expect(values.map(float.isNegativeSign)).toEqual([true, true, false, false]);
  expect(values.map(float.isPositiveSign)).toEqual([false, false, true, true]);
});

test('float.floor, ceil, fractional and toFloat', () => {
  const values = [-3.25, 3.75, Infinity];
  expect(values.map(float.floor)).toEqual([-4, 3, Infinity]);
  expect(values.map(float.ceil)).toEqual([-3, 4, Infinity]);
  expect(values.map(float.fractional)).toEqual([0.25, 0.75, NaN]);
  expect(values.map(float.toFloat)).toEqual(values);
});

describe('float.round', () => {
  test.each([
    [2.5, 0, 3],
    [-2.5, 0, -3],
    [-0.4, 0, -0],
    [0.49999999999999994, 0, 0],
    [2 ** 52 + 1, 0, 2 ** 52 + 1],
    [-1.125, 2, -1.13],
    [1.005, 2, 1],
    [1e308, 5, 1e308],
    [1.5, 2 ** 40, 1.5],
    [NaN, 2, NaN],
    [-Infinity, -400, -Infinity],
  ])('rounds %d to %d places', (value, decimals, rounded) => {
    expect(float.round(value, decimals)).toBe(rounded);
  });

  test('rounds before the point for negative decimals', () => {
    expect(float.round(86_451.2, -2)).toBe(86_500);
    expect(float.round(-15, -1)).toBe(-20);
    expect(float.round(1e300, -400)).toBe(0);
  });

  test('keeps zero when the scale is infinite', () => {
    expect(float.round(0, 400)).toBe(0);
  });

  test('panics for fractional decimals', () => {
    expect(() => float.round(1, 0.5)).toThrow('(0.5)');
  });
});

test('float.toInt', () => {
  expect([2.9, -2.9, -0.5, NaN].map(float.toInt)).toEqual([2, -2, 0, 0]);
  expect(() => float.toInt(2 ** 53)).toThrow('9007199254740992.0');
  expect(() => float.toInt(-Infinity)).toThrow(Panic);
});

test('float.toBigInt', () => {
  expect([-2.9, NaN, 2 ** 62].map(float.toBigInt)).toEqual([-2n, 0n, 2n ** 62n]);
  expect([2 ** 63, Infinity].map(float.toBigInt)).toEqual([int.MAX, int.MAX]);
  expect([-(2 ** 63), -1e300].map(float.toBigInt)).toEqual([int.MIN, int.MIN]);
});

test('float.cmp is the order in which a Float64Array sorts', () => {
  const value = fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN, Infinity, -Infinity));
  fc.assert(
    fc.property(value, value, (a, b) => {
      const [first] = Float64Array.of(a, b).sort();
      const order = Object.is(first, a) ? -1 : 1;
      expect(float.cmp(a, b)).toBe(Object.is(a, b) ? 0 : order);
    }),
    { numRuns: 500 },
  );
});

import { ErrorKind, Json, JsonError } from '@inko-ts/json';
import fc from 'fast-check';
import { errorOf, parse } from './support.js';

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength, size: 'max' });

/** Floats of the sizes that data has, with from 1 to 17 digits. */
const everydayFloats = fc
  .tuple(
    fc.bigInt(1n, 2n ** 53n),
    fc.integer({ min: -22, max: 2 }),
    fc.integer({ min: 1, max: 19 }),
  )
  .map(([bits, power, precision]) => Number((Number(bits) * 10 ** power).toPrecision(precision)));

describe('Json.parse: numbers', () => {
  test.each([
    ['0', 0],
    ['255', 255],
    ['256', 256],
    ['-1', -1],
    ['999999999999999', 999_999_999_999_999],
    ['9007199254740991', Number.MAX_SAFE_INTEGER],
    ['-9007199254740991', Number.MIN_SAFE_INTEGER],
    ['9007199254740992', 2n ** 53n],
    ['-9007199254740992', -(2n ** 53n)],
    ['-9223372036854775808', -(2n ** 63n)],
    ['18446744073709551615', 2n ** 64n - 1n],
  ])('%s is an Int', (text, value) => {
    expect({ ...parse(text) }).toEqual({ tag: 'Int', value });
  });

  test.each([
    '-0',
    '-0.0',
    '1.0',
    '1E2',
    '18446744073709551616',
    '-9223372036854775809',
    '123456789012345678901234567890',
    '1e-400',
    '0e999999999999999999999',
    '5e-324',
    '2.2250738585072011e-308',
    '1.7976931348623158e308',
    '9007199254740993.0',
    '9007199254740993.00001',
    '4503599627370497.5',
    '-65.613616999999977',
    '1e23',
  ])('%s is the Float that JSON.parse gives', (text) => {
    expect({ ...parse(text) }).toEqual({ tag: 'Float', value: JSON.parse(text) });
  });

  test.each(['1e400', '-1.7976931348623159e308', '9'.repeat(310)])('%s is out of range', (text) => {
    expect(errorOf(`[${text}]`)).toEqual(JsonError.new(ErrorKind.OutOfRange, 1));
  });

  test('large integers print back with the same digits', () => {
    const text = '[9007199254740995, -9223372036854775807]';
    expect(parse(text).toString()).toBe(text);
    fc.assert(
      fc.property(fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n), (value) => {
        expect(parse(`${value}`)).toEqual(Json.Int(value));
        expect(Json.Int(value).toString()).toBe(`${value}`);
      }),
    );
  });

  test('floats equal those of JSON.parse bit for bit', () => {
    const literals = fc
      .tuple(digits(12), digits(14), fc.option(fc.integer({ min: -30, max: 30 }), { freq: 2 }))
      .map(
        ([whole, part, power]) => `${BigInt(whole)}.${part}${power === null ? '' : `e${power}`}`,
      );
    const all = [
      ...fc.sample(literals, 5000),
      ...fc.sample(everydayFloats, 5000).map((value) => value.toExponential(16)),
    ];
    const text = `[${all}]`;
    expect(parse(text).toValue()).toEqual(JSON.parse(text));
  });
});

describe('Json.toString: numbers', () => {
  test.each([
    [1, '1.0'],
    [0, '0.0'],
    [-0, '-0.0'],
    [-2.5, '-2.5'],
    [0.0001, '0.0001'],
    [0.00012, '0.00012'],
    [0.00001, '1e-5'],
    [0.1 + 0.2, '0.30000000000000004'],
    [123456789, '123456789.0'],
    [2e14, '200000000000000.0'],
    [1e15, '1000000000000000.0'],
    [1e16, '1e16'],
    [Number.NaN, 'null'],
    [Number.NEGATIVE_INFINITY, 'null'],
  ])('the Float %d is %s', (value, text) => {
    expect(Json.Float(value).toString()).toBe(text);
  });

  test('a Float has the digits that the engine gives it, and reads back the same', () => {
    const values = [
      ...fc.sample(everydayFloats, 10_000),
      ...fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 1000),
    ];
    const significant = (text) => text.replace(/e.*|[-.]/g, '').replace(/^0+|0+$/g, '');
    const printed = values.map((value) => Json.Float(value).toString());
    expect(printed.map(significant)).toEqual(values.map((value) => significant(`${value}`)));
    expect(parse(`[${printed}]`).equals(Json.Array(values.map(Json.Float)))).toBe(true);
  });

  test('an Int has all its digits', () => {
    const values = [0, 9, 10, -10, 99_999, 999_999_999, 1e9, -1e9, 2 ** 31, 2 ** 53 - 1];
    expect(Json.Array(values.map(Json.Int)).toCompactString()).toBe(JSON.stringify(values));
  });
});

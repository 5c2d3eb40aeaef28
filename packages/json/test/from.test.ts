import { Option } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import { Json } from '@inko-ts/json';
import fc from 'fast-check';

const textOf = (value) => Json.from(value).orPanic().toCompactString();

describe('Json.from', () => {
  test('is undone by toValue', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        expect(Json.from(value).get().toValue()).toEqual(value);
      }),
    );
  });

  test('makes Ints of safe integers and bigints', () => {
    expect(textOf([1, 1.5, -0, 2 ** 53, 7n, 2n ** 63n])).toBe(
      '[1,1.5,-0.0,9007199254740992.0,7,9223372036854775808]',
    );
  });

  test('converts Maps, instances and values with toJSON', () => {
    const money = { toJSON: () => ({ cents: 5 }) };
    expect(textOf([new Map([['', 1]]), Option.Some(1), new Date(0), money])).toBe(
      '[{"":1},{"tag":"Some","value":1},"1970-01-01T00:00:00.000Z",{"cents":5}]',
    );
  });

  test('keeps Json values and builders as they are', () => {
    expect(textOf({ a: Json.Float(1), b: Json.array().float(2) })).toBe('{"a":1.0,"b":[2.0]}');
  });

  test('leaves out a property that is undefined', () => {
    expect(textOf({ a: undefined, b: 1, c: undefined })).toBe('{"b":1}');
  });

  test('allows a value to appear twice', () => {
    const shared = [1];
    expect(textOf([shared, { shared }])).toBe('[[1],{"shared":[1]}]');
  });

  test.each([
    [() => 1, 'a function'],
    [Symbol('s'), 'a symbol'],
    [undefined, 'undefined'],
    [Number.NaN, 'NaN'],
    [Number.POSITIVE_INFINITY, 'Infinity'],
    [2n ** 64n, 'an integer beyond 64 bits'],
    [new Date(Number.NaN), 'an invalid Date'],
    [new Set([1]), 'an object of the type Set'],
    [new Uint8Array(1), 'an object of the type Uint8Array'],
    [Iter.from([1]), 'an iterable that is not an array or a Map'],
    [new Map([[1, 1]]), 'a Map with a key that is not a string'],
  ])('refuses what it would lose (%#)', (value, found) => {
    const error = Json.from({ a: [0, value] })
      .err()
      .get();
    expect({ ...error }).toEqual({ found, path: ['a', 1] });
    expect(error.message).toBe(`${found} has no JSON form, at $["a"][1]`);
  });

  test('refuses cycles', () => {
    const loop = { items: [] };
    loop.items.push(loop);
    const error = Json.from(loop).err().get();
    expect([error.name, error.found]).toEqual(['ConversionError', 'a value that contains itself']);
    expect(error.path).toEqual(['items', 0]);

    const wrapper = { toJSON: () => ({ wrapper }) };
    expect(Json.from(wrapper).err().get().path).toEqual(['wrapper']);
  });
});

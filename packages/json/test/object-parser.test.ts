import { Result } from '@inko-ts/core';
import { ErrorKind, Json, JsonError, ObjectParser, PullParser } from '@inko-ts/json';
import { readerOf } from './support.js';

const { Ok } = Result;
const objectIn = (input) => ObjectParser.new(PullParser.new(input));
const missing = (key, offset) =>
  Result.Error(JsonError.new(ErrorKind.Generic(`the key "${key}" is required`), offset));
const ignore = () => {};

describe('ObjectParser.parse', () => {
  test.each([
    ['string', '"é"', ['é']],
    ['int', '7', [7]],
    ['bigInt', '18446744073709551615', [2n ** 64n - 1n]],
    ['float', '7', [7]],
    ['bool', 'false', [false]],
    ['strings', '["a", "b"]', ['a', 'b']],
    ['ints', '[1, 2]', [1, 2]],
    ['floats', '[1.5, 2]', [1.5, 2]],
  ])('%s', (rule, value, expected) => {
    const text = `{"j": {"k": [null]}, "k": ${value}, "longer": "k"}`;
    for (const input of [text, readerOf(text)]) {
      const seen = [];
      expect(
        objectIn(input)
          [rule]('k', (found) => seen.push(found))
          .parse(),
      ).toEqual(Ok());
      expect(seen).toEqual(expected);
    }
    expect(objectIn('{"k": [null]}')[rule]('k', ignore).parse().isError()).toBe(true);
  });

  test('key, keys and values hand over the parser', () => {
    const object = objectIn('{"a": [1], "b": {"x": 2}, "c": [3, 4], "d": {"unread": 5}}');
    const { parser } = object;
    const seen = [];
    const keep = (value) => seen.push(value);
    object
      .key('a', () => parser.value().map(keep))
      .keys('b', (key) => parser.int().map((value) => keep([key, value])))
      .values('c', () => parser.int().map(keep))
      .key('d', () => Ok());
    expect(object.requireAll()).toEqual(Ok());
    expect(seen).toEqual([Json.Array([Json.Int(1)]), ['x', 2], 3, 4]);
  });

  test.each([
    ['key', '1'],
    ['keys', '{"x": 1}'],
    ['values', '[1]'],
  ])("%s returns the callback's error", (rule, value) => {
    const object = objectIn(`{"k": ${value}}`)[rule]('k', () => Result.Error('mine'));
    expect(object.parse()).toEqual(Result.Error('mine'));
  });

  test('matches keys however they are spelled', () => {
    const object = objectIn(
      '{"\\u0061b": 1, "ac": 0, "é": 2, "": 3, "__proto__": 4, "toString": 0, "ab": 5}',
    );
    const seen = [];
    for (const name of ['ab', 'é', '', '__proto__']) object.int(name, (value) => seen.push(value));
    expect(object.parse()).toEqual(Ok());
    expect(seen).toEqual([1, 2, 3, 4, 5]);
  });

  test('a later rule replaces an earlier one', () => {
    const use = jest.fn();
    expect(objectIn('{"k": 1}').string('k', ignore).int('k', use).requireAll()).toEqual(Ok());
    expect(use.mock.calls).toEqual([[1]]);
  });

  test.each([
    '{"x": [1,]}',
    '{"x": "\\q"}',
    '{"x": 1e999}',
    '{"x" 1}',
    '{"x": 1,}',
    `{"x": ${'['.repeat(200)}`,
  ])('checks what it skips (%#)', (text) => {
    expect(objectIn(text).parse().err().get().message).toBe(Json.parse(text).err().get().message);
  });

  test("lets through what the user's callback throws", () => {
    const object = objectIn('{"k": 1}').int('k', () => Result.Error('mine').orPanic());
    expect(() => object.parse()).toThrow('mine');
  });
});

describe('ObjectParser.require', () => {
  test('names the first missing key, after the object', () => {
    const object = objectIn('{"a": 1} {"c": 1}').int('a', ignore).int('b', ignore).int('c', ignore);
    expect(object.require(['a'])).toEqual(Ok());
    const result = object.require(['c', 'b', 'a']);
    expect(result).toEqual(missing('b', 17));
    expect(result.error.column).toBe(18);
  });

  test('takes a key that has no rule, without adding it to requireAll', () => {
    const object = objectIn('{"x": [1]}{}{}');
    expect([object.require(['x']), object.require(['x']), object.requireAll()]).toEqual([
      Ok(),
      missing('x', 12),
      Ok(),
    ]);
  });
});

describe('ObjectParser.requireAll', () => {
  test('starts afresh for each element of an array', () => {
    const parser = PullParser.new('[{"id": 1}, {"id": 2}, {}]');
    const ids = [];
    const record = ObjectParser.new(parser).int('id', (id) => ids.push(id));
    expect(parser.values(() => record.requireAll())).toEqual(missing('id', 25));
    expect(ids).toEqual([1, 2]);
  });

  test('can be used inside its own rules', () => {
    const node = objectIn('{"children": [{"id": 2, "children": []}]}').int('id', ignore);
    node.values('children', () => node.requireAll());
    expect(node.requireAll()).toEqual(missing('id', 41));
  });

  test('takes any number of rules', () => {
    const names = Array.from({ length: 70 }, (_, i) => `k${i}`);
    for (const absent of [undefined, 'k29', 'k30', 'k32', 'k69']) {
      const text = `{${names.filter((name) => name !== absent).map((name) => `"${name}":1`)}}`;
      const object = names.reduce((parser, name) => parser.int(name, ignore), objectIn(text));
      expect(object.requireAll()).toEqual(absent ? missing(absent, text.length) : Ok());
    }
  });
});

test('ObjectParser.skipNulls treats null as absent', () => {
  const use = jest.fn();
  const object = objectIn('{"k": null}{"k": null}{"k": 1}').int('k', use).skipNulls();
  expect([object.parse(), object.requireAll(), object.requireAll()]).toEqual([
    Ok(),
    missing('k', 22),
    Ok(),
  ]);
  expect(use.mock.calls).toEqual([[1]]);
});

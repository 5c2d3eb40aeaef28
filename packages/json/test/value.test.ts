import { inspect } from 'node:util';
import { clone, equals, fmt } from '@inko-ts/core';
import * as json from '@inko-ts/json';
import { Json, JsonNumber } from '@inko-ts/json';
import { nested, parse } from './support.js';

describe('Json.Int', () => {
  test('holds a number when that is safe', () => {
    expect(Json.Int(5n).value).toBe(5);
    expect(Json.Int(-0).value).toBe(0);
    expect(Json.Int(2n ** 53n).value).toBe(2n ** 53n);
  });

  test.each([1.5, Number.NaN, 2n ** 64n, -(2n ** 63n) - 1n])('panics for %s', (value) => {
    expect(() => Json.Int(value)).toThrow(`the value of an Int (${value})`);
  });

  test('panics for a number that may already be rounded', () => {
    expect(() => Json.Int(2 ** 53)).toThrow('must be a safe integer or a bigint');
  });
});

describe('Json.equals', () => {
  test('ignores the order of keys', () => {
    const a = parse('{"a": [1, {"b": null}], "c": 18446744073709551615}');
    expect(a.equals(parse('{"c": 18446744073709551615, "a": [1, {"b": null}]}'))).toBe(true);
    expect(equals([a], [a.clone()])).toBe(true);
  });

  test.each([
    ['1', '1.0'],
    ['0.1', '0.10000000000000002'],
    ['[1]', '[1, 2]'],
    ['[1, 2]', '[2, 1]'],
    ['[[], 1]', '[[], 2]'],
    ['{"a": 1}', '{"b": 1}'],
    ['{"a": 1}', '{"a": 1, "b": 1}'],
    ['{}', '[]'],
    ['null', 'false'],
  ])('tells %s from %s', (a, b) => {
    expect([parse(a).equals(parse(b)), parse(b).equals(parse(a))]).toEqual([false, false]);
    expect(parse(a)).not.toEqual(parse(b));
  });

  test('is false for another type', () => {
    for (const other of [1, undefined, JsonNumber.Int(1)]) {
      expect(Json.Int(1).equals(other)).toBe(false);
    }
  });
});

describe('Json.toValue', () => {
  test('gives plain values, and bigints where a number would round', () => {
    const value = parse('{"a": [1, 2.5, "x", false, null], "b": 9007199254740993}').toValue();
    expect(value).toStrictEqual({ a: [1, 2.5, 'x', false, null], b: 9007199254740993n });
  });

  test('treats __proto__ as ordinary data', () => {
    const text = '{"__proto__":{"admin":true},"constructor":1}';
    const value = parse(text).toValue();
    expect(Object.keys(value)).toEqual(['__proto__', 'constructor']);
    expect(value.admin).toBeUndefined();
    expect(Json.from(value).get().toCompactString()).toBe(text);
  });

  test('is what JSON.stringify writes', () => {
    expect(JSON.stringify({ body: parse('{"a": [1]}') })).toBe('{"body":{"a":[1]}}');
  });
});

test('Json.clone shares no container', () => {
  const original = parse('{"a": [1]}');
  const copy = clone(original);
  copy.query().key('a').asArray().get().push(Json.Null);
  expect([`${original}`, `${copy}`]).toEqual(['{"a": [1]}', '{"a": [1, null]}']);
});

test("Json.fmt follows Inko's", () => {
  expect(fmt(parse('{"a": [10, 10.0, "x", true, null]}'))).toBe(
    'Object({"a": Array([Int(10), Float(10.0), String("x"), Bool(true), Null])})',
  );
});

test('console.log shows the contents', () => {
  expect(inspect(parse('[1, null]'))).toBe('Json.Array([ Json.Int(1), Json.Null ])');
  expect(Json.Null.name).toBe('Json');
});

test('nothing overflows the stack on a deep value', () => {
  const text = nested(50_000);
  const options = { maxDepth: 50_000 };
  const deep = parse(text, options);
  expect(deep.toCompactString()).toBe(text);
  expect(deep.equals(parse(nested(50_000, 2), options))).toBe(false);
  expect(deep.clone().equals(deep)).toBe(true);
  expect(Json.from(deep.toValue()).get().equals(deep)).toBe(true);
  expect(fmt(deep)).toContain('...');
  expect(inspect(deep).length).toBeLessThan(500);
});

test('a value that contains itself panics', () => {
  const inner = [];
  const loop = Json.Array([Json.Array([Json.Object(new Map([['k', Json.Array(inner)]]))])]);
  inner.push(loop);
  const value = Json.Array([Json.Int(1), loop]);
  for (const method of ['toString', 'toValue', 'clone']) {
    expect(() => value[method]()).toThrow('the Json value contains itself');
  }
  expect(Json.Array([Json.Null]).toString()).toBe('[null]');
});

test("the types have Inko's names too", () => {
  expect([json.Error, json.Number, json.Generator]).toEqual([
    json.JsonError,
    json.JsonNumber,
    json.JsonGenerator,
  ]);
});

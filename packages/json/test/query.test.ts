import { Option } from '@inko-ts/core';
import { Json } from '@inko-ts/json';
import { parse } from './support.js';

const { Some, None } = Option;

describe('Query.key and Query.index', () => {
  const root = parse('{"houses": [{"number": 42}], "__proto__": null}').query();

  test('follow a path', () => {
    expect(root.key('houses').index(0).key('number').asInt()).toEqual(Some(42));
    expect(root.key('__proto__').isNull()).toBe(true);
  });

  test('find nothing off the path', () => {
    const houses = root.key('houses');
    const queries = [
      root.key('toString'),
      root.index(0),
      houses.key('length'),
      houses.index(1).key('number'),
      houses.index(-1),
      houses.index(0.5),
    ];
    for (const query of queries) expect([query.asJson(), query.isNull()]).toEqual([None, false]);
  });
});

describe('Query.as…', () => {
  const methods = 'asBool asString asInt asBigInt asFloat asNumber asObject asArray'.split(' ');

  test.each([
    ['false', { asBool: false }],
    ['""', { asString: '' }],
    ['7', { asInt: 7, asBigInt: 7n, asNumber: 7 }],
    ['7.0', { asFloat: 7, asNumber: 7 }],
    ['9007199254740993', { asBigInt: 9007199254740993n }],
    ['9223372036854775808', { asBigInt: 2n ** 63n, asNumber: 2 ** 63 }],
    ['9223372036854776000', { asBigInt: 9223372036854776000n, asNumber: 2 ** 63 }],
    ['{"a": null}', { asObject: new Map([['a', Json.Null]]) }],
    ['[null]', { asArray: [Json.Null] }],
    ['null', {}],
  ])('%s', (text, expected) => {
    const query = parse(text).query();
    expect(query.asJson()).toEqual(Some(parse(text)));
    for (const method of methods) {
      expect([method, query[method]()]).toEqual([method, Option.from(expected[method])]);
    }
  });
});

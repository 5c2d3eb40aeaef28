import { ByteArray } from '@inko-ts/bytes';
import { equals, fmt, Option, Result } from '@inko-ts/core';
import { MissingKey, Query, QueryValue, Values } from '@inko-ts/uri';
import fc from 'fast-check';
import { anyText, trickyText } from './support.js';

const values = (text: string) => Values.parse(text).get();
const bytes = (text: string) => ByteArray.fromUint8Array(Buffer.from(text));
const pairs = (held: Values) =>
  [...held.keys()].flatMap((key) => [...held.getAll(key)].map((value) => [key, `${value}`]));

test('Query.new', () => {
  expect(fmt(Query.new('?a[]=%20'))).toBe('Some(Query(value: "?a[]=%20"))');
  expect(Query.new('')).toEqual(Option.Some(Query.empty()));
  for (const text of ['a#b', 'a b', '%', '\ud83d']) expect(Query.new(text)).toEqual(Option.None);
});

test('Query.parse', () => {
  expect(pairs(Query.new('a=%26').get().parse())).toEqual([['a', '&']]);
});

describe('Values.parse', () => {
  test('splits before it decodes', () => {
    expect(pairs(values('&a=1=2&&b&%3D=%26+&=c&a='))).toEqual([
      ['a', '1=2'],
      ['a', ''],
      ['b', ''],
      ['=', '&+'],
      ['', 'c'],
    ]);
  });

  test.each(['a=%', '%G1=a', 'a=b c', 'a=\ud83d'])('refuses %j', (text) => {
    expect(Values.parse(text)).toEqual(Option.None);
  });

  test('keeps bytes that are not UTF-8, in keys too', () => {
    const held = values('%FE=%FF&%FD=1');
    expect(held.keys().toArray()).toEqual(['\udcfe', '\udcfd']);
    expect(held.get('\udcfe').get().toArray()).toEqual([0xff]);
    expect(held.string('\udcfe')).toEqual(Result.Ok('\ufffd'));
    expect(held.toString()).toBe('%FE=%FF&%FD=1');
  });

  test('has no special keys', () => {
    expect(values('__proto__=1').string('__proto__')).toEqual(Result.Ok('1'));
    expect(values('').get('constructor').isError()).toBe(true);
  });
});

test('Values.value, get, string and getAll', () => {
  const held = values('a=1&b=2&a=3');
  expect(held.size).toBe(2);
  expect(
    held
      .value('a')
      .get()
      .equals(QueryValue.Multiple([bytes('1'), bytes('3')])),
  ).toBe(true);
  expect(
    held
      .value('b')
      .get()
      .equals(QueryValue.Single(bytes('2'))),
  ).toBe(true);
  expect(held.string('a')).toEqual(Result.Ok('1'));
  expect(held.getAll('c').toArray()).toEqual([]);
  for (const missing of [held.value('c'), held.get('c'), held.string('c')]) {
    expect(missing).toEqual(Result.Error(MissingKey.new('c')));
  }
});

test('MissingKey names the key in its message', () => {
  const error = MissingKey.new('c');
  expect([`${error}`, fmt(error)]).toEqual(['the key is missing', 'MissingKey(key: "c")']);
  expect(error.message).toContain('"c"');
});

test('QueryValue.clone', () => {
  const original = QueryValue.Multiple([bytes('1')]);
  original.clone().value[0].clear();
  expect(fmt(original)).toBe('Multiple([[49]])');
});

test('Values.get gives the bytes that were added, and string decodes them', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (added) => {
      const held = Values.new();
      held.add('a', added);
      expect(values(`${held}`).get('a').get().toArray()).toEqual([...added]);
      expect(held.string('a').get()).toBe(Buffer.from(added).toString());
    }),
  );
});

test('Values.add copies the value', () => {
  const [held, value] = [Values.new(), bytes('1')];
  held.add('a', value);
  value.clear();
  expect(held.string('a')).toEqual(Result.Ok('1'));
});

test('Values.remove, removeAll and clear', () => {
  const held = values('a=1&a=2&a=1&b=1&c=1&d=1');
  held.remove('a', '1');
  held.remove('b', '1');
  held.remove('c', '2');
  held.remove('e', '1');
  expect([held.toString(), held.value('a').get().tag]).toEqual(['a=2&c=1&d=1', 'Single']);
  held.removeAll('c');
  expect(held.toString()).toBe('a=2&d=1');
  held.clear();
  expect(held.size).toBe(0);
});

describe('Values.toString', () => {
  test('escapes what would end a key or a value', () => {
    const held = Values.new();
    held.add('k #?&=', 'ñ+%');
    held.add('empty', '');
    held.add('', '');
    const expected = 'k%20%23?%26%3D=ñ%2B%25&empty&=';
    const output = bytes('?');
    held.encode(output);
    expect([`${held}`, held.toQuery().value, held.toJSON()]).toEqual(Array(3).fill(expected));
    expect(output.toString()).toBe(`?${expected}`);
  });

  test('is read back the same, whatever was added', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(anyText, fc.oneof(anyText, fc.uint8Array()))), (added) => {
        const held = Values.new();
        for (const [key, value] of added) held.add(key, value);
        const found = added.every(([key]) => held.get(key).isOk());
        return found && values(held.toString()).equals(held);
      }),
      { numRuns: 300 },
    );
  });

  test('is read the same by URLSearchParams', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(trickyText, trickyText)), (added) => {
        const held = Values.new();
        for (const [key, value] of added) held.add(key, value);
        expect([...new URL(`x:?${held}`).searchParams]).toEqual(pairs(held));
      }),
    );
  });
});

test('Values.equals, clone and fmt', () => {
  const held = values('a=1&b=2&b=3');
  expect(held.equals(values('b=2&a=1&b=3'))).toBe(true);
  expect(held.equals(values('a=1&b=3&b=2'))).toBe(false);
  expect(equals(held, Option.None)).toBe(false);
  expect(held).not.toEqual(values('a=1&b=2&b=4'));
  held.clone().add('a', '2');
  held.get('a').get().clear();
  expect(fmt(held)).toBe('Values(map: {"a": Single([49]), "b": Multiple([[50], [51]])})');
});

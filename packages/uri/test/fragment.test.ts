import { clone, equals, fmt, Option } from '@inko-ts/core';
import { Fragment, Query } from '@inko-ts/uri';
import { hashed } from './support.js';

const fragment = (text: string) => Fragment.new(text).get();

test('Fragment.new', () => {
  expect(fragment('a/?#[]ñ').value).toBe('a/?#[]ñ');
  expect(fragment('')).toEqual(Fragment.empty());
  for (const input of ['# a', '%4', '\x7f', '\ude00', Uint8Array.of(0xfe)]) {
    expect(Fragment.new(input)).toEqual(Option.None);
  }
});

test('Fragment.size counts bytes before decoding', () => {
  expect([fragment('ñ%20').size, fragment('ñ%20').isEmpty()]).toEqual([5, false]);
  expect([Fragment.empty().size, Fragment.empty().isEmpty()]).toEqual([0, true]);
});

test('Fragment.toString decodes, and toByteArray and toJSON are exact', () => {
  expect(fragment('%EF%BB%BFa%20%FE').toString()).toBe('\ufeffa \ufffd');
  expect(fragment('a%20%FE').toByteArray().toArray()).toEqual([0x61, 0x20, 0xfe]);
  expect(JSON.stringify(fragment('a%20%FE'))).toBe('"a%20%FE"');
});

test('Fragment.equals, hash, clone and fmt', () => {
  expect(clone(fragment('A')).equals(fragment('A'))).toBe(true);
  expect(fragment('A').equals(fragment('%41'))).toBe(false);
  expect(equals(fragment('A'), Query.new('A').get())).toBe(false);
  expect(hashed(fragment('%41'))).toEqual(['%41']);
  expect(fmt(fragment('%41'))).toBe('Fragment(value: "%41")');
});

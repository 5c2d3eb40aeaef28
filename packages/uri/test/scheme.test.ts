import { clone, fmt, Option } from '@inko-ts/core';
import { Scheme } from '@inko-ts/uri';
import { hashed } from './support.js';

test.each(['Http', 'Https', 'Ws', 'Wss', 'File', 'Unix'] as const)('Scheme.%s', (tag) => {
  const name = tag.toLowerCase();
  expect(Scheme.from(Buffer.from(name))).toEqual(Scheme[tag]);
  expect(Scheme.from(tag.toUpperCase())).toEqual(Scheme[tag]);
  expect(Scheme.Other(name)).toEqual(Scheme[tag]);
  expect([`${Scheme[tag]}`, fmt(Scheme[tag])]).toEqual([name, tag]);
});

test('Scheme.Other', () => {
  const scheme = Scheme.Other('Git+SSH');
  expect([fmt(scheme), JSON.stringify(scheme)]).toEqual(['Other("git+ssh")', '"git+ssh"']);
  expect(clone(scheme).equals(Scheme.from('git+ssh'))).toBe(true);
  expect(scheme.equals(Scheme.from('git'))).toBe(false);
});

test.each(['', '1a', 'a b', 'a:', 'http://a/#', 'ñ', '\u212a'])('Scheme.new refuses %j', (name) => {
  expect(Scheme.new(name)).toEqual(Option.None);
  expect(() => Scheme.from(name)).toThrow(`"${name}" is not a valid URI scheme`);
});

test('Scheme.hash', () => {
  expect(hashed([Scheme.Http, Scheme.Unix, Scheme.Other('a')])).toEqual([0, 5, 'a']);
});

import { clone, fmt } from '@inko-ts/core';
import { UserInfo } from '@inko-ts/uri';
import { hashed } from './support.js';

test('UserInfo.new', () => {
  expect({ ...UserInfo.new('a') }).toEqual({ name: 'a', password: '' });
  expect({ ...UserInfo.new('\ud83d', '😀') }).toEqual({ name: '\ufffd', password: '😀' });
});

test('UserInfo.equals, hash, clone and fmt', () => {
  const user = UserInfo.new('a', 'b');
  expect(clone(user).equals(UserInfo.new('a', 'b'))).toBe(true);
  expect(user.equals(UserInfo.new('a'))).toBe(false);
  expect(user.equals(UserInfo.new('b', 'b'))).toBe(false);
  expect(hashed(user)).toEqual(['a', 'b']);
  expect(fmt(user)).toBe('UserInfo(name: "a", password: "b")');
});

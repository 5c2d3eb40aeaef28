import { StringBuffer } from '@inko-ts/string';

test('StringBuffer.push, isEmpty and clear', () => {
  const buffer = StringBuffer.new();
  buffer.push('');
  expect(buffer.isEmpty()).toBe(true);
  buffer.push('a');
  buffer.push('😀');
  expect([buffer.isEmpty(), buffer.intoString(), `${buffer}`]).toEqual([false, 'a😀', 'a😀']);
  buffer.clear();
  expect(buffer).toEqual(StringBuffer.new());
});

test('StringBuffer.fromArray is equal to any buffer of the same text', () => {
  expect(StringBuffer.fromArray(['a', 'b'])).toEqual(StringBuffer.fromArray(['ab']));
  expect(StringBuffer.fromArray(['a'])).not.toEqual(StringBuffer.fromArray(['b']));
});

test('StringBuffer takes a million pieces', () => {
  const buffer = StringBuffer.new();
  for (let i = 0; i < 1_000_000; i++) buffer.push('ab');
  expect(buffer.intoString() === 'ab'.repeat(1_000_000)).toBe(true);
});

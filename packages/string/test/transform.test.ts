import { Panic } from '@inko-ts/core';
import * as str from '@inko-ts/string';

test('str.join keeps the separators of empty values', () => {
  expect(str.join(['', '', 'z'], '-')).toBe('--z');
  expect(str.join([], '-')).toBe('');
  expect(str.join([1, 2n, { toString: () => 'x' }], '')).toBe('12x');
  expect(str.join(str.split('a b', ' '), '+')).toBe('a+b');
});

test('str.toUpper, toLower and toString', () => {
  expect(str.toUpper('straße é')).toBe('STRASSE É');
  expect(str.toLower('ΟΔΟΣ I')).toBe('οδος i');
  expect(str.toString('\ud83d')).toBe('\ud83d');
});

test('str.repeat', () => {
  expect([3, 1, 0, -2].map((times) => str.repeat('é', times))).toEqual(['ééé', 'é', '', '']);
  expect(() => str.repeat('a', 1.5)).toThrow('the count (1.5)');
  expect(() => str.repeat('a', 2 ** 40)).toThrow(Panic);
});

test('str.escaped', () => {
  expect(str.escaped('"\\\b\t\n\f\r')).toBe(String.raw`\"\\\b\t\n\f\r`);
  expect(str.escaped("'\0\v\x1bé😀")).toBe("'\0\v\x1bé😀");
});

describe('str.trim, trimStart and trimEnd', () => {
  test('remove spaces, tabs, newlines and carriage returns', () => {
    const text = ' \t\r\na b\n\r\t ';
    expect(str.trim(text)).toBe('a b');
    expect(str.trimStart(text)).toBe('a b\n\r\t ');
    expect(str.trimEnd(text)).toBe(' \t\r\na b');
    expect([str.trim(''), str.trimStart(' \n'), str.trimEnd(' \n')]).toEqual(['', '', '']);
  });

  test.each(['\f', '\v', '\0', '\x85', '\xa0', '\u2028', '\u3000', '\ufeff'])('keep %j', (char) => {
    expect(str.trim(` ${char} `)).toBe(char);
  });
});

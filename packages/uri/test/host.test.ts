import { clone, fmt, Option } from '@inko-ts/core';
import { IpAddress } from '@inko-ts/ip';
import { Host } from '@inko-ts/uri';
import { hashed } from './support.js';

describe('Host.new', () => {
  test.each([
    ['EXAMPLE.com', 'Named("example.com")', 'example.com'],
    ['%41%2fÑ%C3%B1%25', 'Named("a/Ññ%")', 'a%2FÑñ%25'],
    ['087.10.0.1', 'Named("087.10.0.1")', '087.10.0.1'],
    ['1.2.3.4', 'Ip(1.2.3.4)', '1.2.3.4'],
    ['%31.2.3.4', 'Ip(1.2.3.4)', '1.2.3.4'],
    ['[0::A]', 'Ip(::a)', '[::a]'],
    ['[v1F.a:b]', 'Future("v1F.a:b")', '[v1F.a:b]'],
  ])('reads %s', (text, shown, printed) => {
    const host = Host.new(text).get();
    expect([fmt(host), host.toString(), host.toJSON()]).toEqual([shown, printed, printed]);
  });

  test.each([
    ...['', 'a b', 'a/', 'a:80', 'a%4', '%FE', '\ud83d', '::1', '[::1', '[::1]x', '[]'],
    ...['[1.2.3.4]', '[fe80::1%25eth0]', '[v.a]', '[v1.]', '[v1.a/]'],
  ])('refuses %j', (text) => {
    expect(Host.new(text)).toEqual(Option.None);
  });

  test('refuses bytes that are not UTF-8', () => {
    expect(Host.new(Uint8Array.of(0x61, 0xfe))).toEqual(Option.None);
  });
});

test('Host.Named gives what parsing would', () => {
  expect(Host.Named('A.com').value).toBe('a.com');
  expect(Host.Named('\udcfe').value).toBe('\ufffd');
  expect(Host.Named('1.2.3.4')).toEqual(Host.Ip(IpAddress.v4(1, 2, 3, 4)));
  expect(() => Host.Named('')).toThrow('a host name ("") must not be empty');
});

test('Host.Future panics for what cannot be printed', () => {
  expect(() => Host.Future('v1.a]/')).toThrow('"v1.a]/" is not a valid IPvFuture address');
});

test('Host.equals, hash and clone', () => {
  expect(clone(Host.Named('v1.a')).equals(Host.Named('v1.a'))).toBe(true);
  expect(Host.Named('v1.a').equals(Host.Future('v1.a'))).toBe(false);
  expect(hashed([Host.Named('a'), Host.Named('1.2.3.4')])).toEqual(['a', 1, 2, 3, 4]);
});

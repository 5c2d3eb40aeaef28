import { Option } from '@inko-ts/core';
import { IpAddress } from '@inko-ts/ip';
import { encode, Fragment, Host, Path, Query, Scheme, Uri, UserInfo } from '@inko-ts/uri';
import fc from 'fast-check';
import { anyText, path, uri } from './support.js';

const build = (components: Partial<Uri>) => Object.assign(Uri.new(), components);

describe('Uri.toString', () => {
  test.each([
    ...['', '//', 'http://a', 'http://a/', 'http://a/b/', 'http://a//b//', 'http://a:443'],
    ...['file:///a', 'file:/a', 'sqlite:////a', 'mailto:a@b', '../a/./b', './a:b', '//:1', '//:@a'],
    ...['http://[::1]:81/', 'http://[v1.a]', '/a%2Fb', '%2Fa', '/a%FE', '/%2541', '/%3A%40%20'],
    ...['?b=1&a=&b=2=3&&c', '?%2B+%26%3D', '#%3F%FE', 'http://クッキー/👨‍👩‍👧', '/%C0%AF%ED%A0%80'],
    '/東京\u3000駅?\ue000#\u00a0\u202e',
  ])('prints %j as it was', (text) => {
    expect(uri(text).toString()).toBe(text);
  });

  test.each([
    ['HTTP://A.com:80', 'http://a.com'],
    ['ws://a:80/b', 'ws://a/b'],
    ['https://a:443/', 'https://a/'],
    ['wss://a:443', 'wss://a'],
    ['//%61:@[0:0::1]:/?#', '//a@[::1]/'],
    ['/%7e%41%2f%fe?%c3%b1#%F0%9F%98%80#', '/~A%2F%FE?ñ#😀%23'],
    ['/%e2%80%ae%c2%a0%c2%85', '/%E2%80%AE%C2%A0%C2%85'],
  ])('normalises %j', (text, expected) => {
    expect(uri(text).toString()).toBe(expected);
  });

  test.each([
    [{ path: path('//evil.example/a') }, '/.//evil.example/a'],
    [{ path: path('javascript:a/b:c') }, 'javascript%3Aa/b:c'],
    [{ host: Host.new('a'), path: path('.b/../c') }, '//a/c'],
    [{ port: Option.Some(1), path: path('2') }, '//:1/2'],
    [{ userInfo: Option.Some(UserInfo.new('a:%', '@/')) }, '//a%3A%25:%40%2F@'],
    [{ host: Option.Some(Host.Named('a@b:1/#')) }, '//a%40b%3A1%2F%23'],
    [{ path: Path.fromSlice(['a\u2028\u202e%"']) }, 'a%E2%80%A8%E2%80%AE%25%22'],
  ])('keeps each component in its place: %j', (components, expected) => {
    expect(build(components).toString()).toBe(expected);
  });

  test.each([-1, 1.5, Number.NaN, 1e21])('panics for the port %d', (port) => {
    expect(() => build({ port: Option.Some(port) }).toString()).toThrow(/^the port \(.+\) must be/);
  });

  const maybe = <T>(values: fc.Arbitrary<T>) => fc.option(values, { freq: 2 }).map(Option.from);
  const component = <T>(make: (text: string) => Option<T>) =>
    anyText.map((text) => make(text).orElse(() => make(encode(text)).get()));
  const anyUri = fc
    .record({
      scheme: maybe(fc.constantFrom('http', 'WSS', 'file', 'a+b').map(Scheme.from)),
      userInfo: maybe(fc.tuple(anyText, anyText).map((both) => UserInfo.new(...both))),
      host: maybe(
        fc.oneof(
          anyText.filter(Boolean).map(Host.Named),
          fc.ipV6().map((text) => Host.Ip(IpAddress.parse(text).get())),
          fc.constant(Host.Future('v1.a:b')),
        ),
      ),
      port: maybe(fc.constantFrom(0, 81, 65536, Number.MAX_SAFE_INTEGER)),
      path: fc.oneof(
        component(Path.new),
        fc.array(fc.oneof(anyText, fc.constantFrom('', '/', '..', 'a:b'))).map(Path.fromSlice),
      ),
      query: component(Query.new),
      fragment: component(Fragment.new),
    })
    .map(build);

  /** The components, with each piece between delimiters decoded. */
  function meaning({ scheme, userInfo, host, port, path, query, fragment }: Uri) {
    const decoded = (text: string) => Fragment.new(text).get().toByteArray().toArray().join();
    const hasAuthority = userInfo.isSome() || host.isSome() || port.isSome();
    const whole = hasAuthority && !path.isEmpty() ? Path.root().join(path) : path;
    const segments = whole.value.split('/').map(decoded);
    const pairs = query.value.split('&').map((pair) => pair.split('=').map(decoded));
    return [scheme, userInfo, host, port, segments, pairs, decoded(fragment.value)];
  }

  test('parses back to the same components, whatever text was put into them', () => {
    fc.assert(
      fc.property(anyUri, (built) => {
        for (const print of ['toString', 'toAsciiString'] as const) {
          const text = built[print]();
          expect(meaning(uri(text))).toEqual(meaning(built));
          expect(uri(text)[print]()).toBe(text);
          expect(uri(text).equals(built)).toBe(true);
        }
      }),
      { numRuns: 500 },
    );
  });

  test('parses back to the same components, whatever was parsed', () => {
    fc.assert(
      fc.property(fc.constantFrom('', '/', '//', 'a:', 'a://'), anyText, (start, rest) => {
        const parsed = Uri.parse(start + rest);
        fc.pre(parsed.isOk());
        expect(meaning(uri(parsed.get().toString()))).toEqual(meaning(parsed.get()));
      }),
      { numRuns: 500 },
    );
  });
});

test('Uri.toAsciiString', () => {
  expect(uri('//ñ/😀%FE').toAsciiString()).toBe('//%C3%B1/%F0%9F%98%80%FE');
});

test.each([
  ['/a', ''],
  ['http://u@a:1234/b', 'a:1234'],
  ['http://a:80', 'a'],
  ['ftp://[::1]:80', '[::1]:80'],
])('Uri.hostAndPort of %s', (text, expected) => {
  expect(uri(text).hostAndPort()).toBe(expected);
});

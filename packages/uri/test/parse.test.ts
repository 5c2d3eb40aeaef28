import { readFileSync } from 'node:fs';
import { fmt, Result } from '@inko-ts/core';
import { Error as InkoError, Uri, UriError } from '@inko-ts/uri';
import fc from 'fast-check';
import { conformancePath, conformanceTest } from '../../../test/support/conformance.js';
import { anyText, uri } from './support.js';

/** The seven components between bars, with a dash for `None`. */
function split(text: string) {
  const { scheme, userInfo, host, port, path, query, fragment } = uri(text);
  const user = userInfo.map(({ name, password }) => `${name},${password}`);
  const optional = [scheme.or('-'), user.or('-'), host.map(fmt).or('-'), port.or('-')];
  return [...optional, path.value, query.value, fragment.value].join('|');
}

describe('Uri.parse', () => {
  test.each([
    ['', '-|-|-|-|||'],
    ['HTTPS://u:p@A.com:443/%41?q=%41#f', 'https|u,p|Named("a.com")|443|/%41|q=%41|f'],
    ['http://a:/', 'http|-|Named("a")|-|/||'],
    ['http://1.2.3.4:0080?a', 'http|-|Ip(1.2.3.4)|80||a|'],
    ['http://[::1]:65536#a', 'http|-|Ip(::1)|65536|||a'],
    ['//a%40b@c', '-|a@b,|Named("c")|-|||'],
    ['//a:b:%3A@c', '-|a,b::|Named("c")|-|||'],
    ['//@c', '-|-|Named("c")|-|||'],
    ['//:9007199254740991', '-|-|-|9007199254740991|||'],
    ['//a/b@c:d', '-|-|Named("a")|-|/b@c:d||'],
    ['https:///a.com', 'https|-|-|-|/a.com||'],
    ['mailto:a@b.com', 'mailto|-|-|-|a@b.com||'],
    ['urn:isbn:1', 'urn|-|-|-|isbn:1||'],
    ['a/b:c', '-|-|-|-|a/b:c||'],
    ['a?b:c#d:e', '-|-|-|-|a|b:c|d:e'],
    ['/a/../b//c/?../', '-|-|-|-|/b//c/|../|'],
    ['http://クッキー/😀?ñ#語', 'http|-|Named("クッキー")|-|/😀|ñ|語'],
  ])('reads %j', (text, expected) => {
    expect(split(text)).toBe(expected);
    expect(Uri.parse(Buffer.from(text))).toEqual(Uri.parse(text));
  });

  test.each([
    ['1:b', 'InvalidScheme', 0],
    [':a', 'InvalidScheme', 0],
    ['a_b://c', 'InvalidScheme', 1],
    ['//a b@c', 'InvalidUserInfo', 3],
    ['//%FE@c', 'InvalidUserInfo', 2],
    ['//a:%FE@c', 'InvalidUserInfo', 4],
    ['//a@b@c', 'InvalidHost', 5],
    ['http://a.com\\b', 'InvalidHost', 12],
    ['//%FE', 'InvalidHost', 2],
    ['//[::1', 'InvalidHost', 2],
    ['//[::1/]', 'InvalidHost', 2],
    ['//[::1]a', 'InvalidHost', 7],
    ['//a:8x', 'InvalidPort', 5],
    ['//a:-1', 'InvalidPort', 4],
    ['//a:9007199254740992', 'InvalidPort', 4],
    ['/a%4', 'InvalidPath', 2],
    ['/a%G1', 'InvalidPath', 2],
    ['/ñ😀 ', 'InvalidPath', 7],
    ['/\x7f', 'InvalidPath', 1],
    ['/\ud83d', 'InvalidPath', 1],
    ['?\ude00\ud83d', 'InvalidQuery', 1],
    ['?a|', 'InvalidQuery', 2],
    ['#a\n', 'InvalidFragment', 2],
  ] as const)('refuses %j with %s at byte %d', (text, tag, offset) => {
    const result = Uri.parse(text);
    expect(result).toEqual(Result.Error(UriError[tag]));
    expect(result.err().get().offset).toBe(offset);
  });

  test('refuses bytes that are not UTF-8 where they stand', () => {
    const error = (latin1: string) => Uri.parse(Buffer.from(latin1, 'latin1')).err().get().message;
    expect(error('//\xfe@a')).toBe('the user info is invalid at byte 2');
    expect(error('/%FE\xc3\xb1?\xc3')).toBe('the query string is invalid at byte 7');
    expect(Uri.parse(Buffer.from('/%41\ufffd')).get().path.value).toBe('/%41\ufffd');
  });

  test('accepts just what the grammar of RFC 3986 does, given its extensions', () => {
    const chars = (extra: string) =>
      `(?:[\\w.~!$&'()*+,;=${extra}\\-\\x80-\\ud7ff\\ue000-\\u{10ffff}]|%[\\da-fA-F]{2})`;
    const authority = `//(?:${chars(':')}*@)?${chars('')}*(?::\\d*)?(?:/${chars(':@/')}*)?`;
    const absolute = `[a-zA-Z][a-zA-Z\\d+.\\-]*:(?:${authority}|(?!//)${chars(':@/')}*)`;
    const relative = `${authority}|(?!//)${chars('@')}*(?:/${chars(':@/')}*)?`;
    const tail = `(?:\\?${chars(':@/?\\[\\]')}*)?(?:#${chars(':@/?#\\[\\]')}*)?`;
    const grammar = new RegExp(`^(?:${absolute}|${relative})${tail}$`, 'u');
    fc.assert(
      fc.property(fc.constantFrom('', '//', 'a:', 'a://'), anyText, (start, rest) => {
        const text = start + rest.replaceAll('%FE', '%20');
        return Uri.parse(text).isOk() === grammar.test(text);
      }),
      { numRuns: 3000 },
    );
  });

  test('handles very long components', () => {
    const long = (piece: string) => piece.repeat(50_000);
    const parsed = uri(`//${long('%41')}@${long('A')}${long('/a')}${long('/..')}?${long('a=1&')}`);
    expect(parsed.toString()).toBe(`//${long('A')}@${long('a')}/?${long('a=1&')}`);
    expect(parsed.query.parse().getAll('a').count()).toBe(50_000);
  });

  conformanceTest.each([
    ['uri-reference.json', ['/foobar®.txt']],
    ['iri-reference.json', []],
  ])('passes %s of the JSON Schema Test Suite, but allows non-ASCII text', (file, allowed) => {
    const cases: { data: string; valid: boolean }[] = JSON.parse(
      readFileSync(conformancePath('formats', file), 'utf8'),
    )
      .flatMap((group: { tests: unknown[] }) => group.tests)
      .filter(({ data }: { data: unknown }) => typeof data === 'string');
    expect(cases.length).toBeGreaterThan(0);
    const differing = cases.filter(({ data, valid }) => Uri.parse(data).isOk() !== valid);
    expect(differing.map(({ data }) => data)).toEqual(allowed);
  });
});

test('UriError.toString, message, fmt and equals', () => {
  expect(Object.values(InkoError).map((error) => error.message)).toEqual([
    'the scheme is invalid',
    'the user info is invalid',
    'the host is invalid',
    'the port number is invalid',
    'the path is invalid',
    'the query string is invalid',
    'the fragment string is invalid',
  ]);
  const error = Uri.parse(' ').err().get();
  expect([`${error}`, fmt(error)]).toEqual(['the path is invalid', 'InvalidPath']);
  expect(error.equals(UriError.InvalidPath)).toBe(true);
  expect(error.equals(UriError.InvalidHost)).toBe(false);
});

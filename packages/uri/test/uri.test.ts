import { cmp, equals, fmt, Option } from '@inko-ts/core';
import { Uri } from '@inko-ts/uri';
import fc from 'fast-check';
import { hashed, path, uri } from './support.js';

describe('Uri.resolve', () => {
  const resolve = (base: string, reference: string) => uri(base).resolve(uri(reference)).toString();

  test.each([
    // RFC 3986, section 5.4.1
    ['g:h', 'g:h'],
    ['g', 'http://a/b/c/g'],
    ['./g', 'http://a/b/c/g'],
    ['g/', 'http://a/b/c/g/'],
    ['/g', 'http://a/g'],
    ['//g', 'http://g'],
    ['?y', 'http://a/b/c/d;p?y'],
    ['g?y', 'http://a/b/c/g?y'],
    ['#s', 'http://a/b/c/d;p?q#s'],
    ['g#s', 'http://a/b/c/g#s'],
    ['g?y#s', 'http://a/b/c/g?y#s'],
    [';x', 'http://a/b/c/;x'],
    ['g;x', 'http://a/b/c/g;x'],
    ['g;x?y#s', 'http://a/b/c/g;x?y#s'],
    ['', 'http://a/b/c/d;p?q'],
    ['.', 'http://a/b/c/'],
    ['./', 'http://a/b/c/'],
    ['..', 'http://a/b/'],
    ['../', 'http://a/b/'],
    ['../g', 'http://a/b/g'],
    ['../..', 'http://a/'],
    ['../../', 'http://a/'],
    ['../../g', 'http://a/g'],
    // Section 5.4.2
    ['../../../g', 'http://a/g'],
    ['../../../../g', 'http://a/g'],
    ['/./g', 'http://a/g'],
    ['/../g', 'http://a/g'],
    ['g.', 'http://a/b/c/g.'],
    ['.g', 'http://a/b/c/.g'],
    ['g..', 'http://a/b/c/g..'],
    ['..g', 'http://a/b/c/..g'],
    ['./../g', 'http://a/b/g'],
    ['./g/.', 'http://a/b/c/g/'],
    ['g/./h', 'http://a/b/c/g/h'],
    ['g/../h', 'http://a/b/c/h'],
    ['g;x=1/./y', 'http://a/b/c/g;x=1/y'],
    ['g;x=1/../y', 'http://a/b/c/y'],
    ['g?y/./x', 'http://a/b/c/g?y/./x'],
    ['g?y/../x', 'http://a/b/c/g?y/../x'],
    ['g#s/./x', 'http://a/b/c/g#s/./x'],
    ['g#s/../x', 'http://a/b/c/g#s/../x'],
    ['http:g', 'http:g'],
  ])('resolves %j as in the RFC', (reference, expected) => {
    expect(resolve('http://a/b/c/d;p?q', reference)).toBe(expected);
  });

  test.each([
    ['http://a', 'b', 'http://a/b'],
    ['http://a/b?q#f', '?', 'http://a/b'],
    ['http://a/b?q#f', '', 'http://a/b?q'],
    ['http://u:p@a:1/b', '//c', 'http://c'],
    ['file://a/b', '///c', 'file:///c'],
    ['file:///a/b', 'c', 'file:///a/c'],
    ['a:/b', './/c', 'a:/.//c'],
    ['a:b', '../c', 'a:c'],
    ['a:b', '..', 'a:'],
    ['a:b', 'c:mid/content=5/../6', 'c:mid/6'],
    ['/a/b', '../c', '/c'],
  ])('from %s, %j leads to %s', (base, reference, expected) => {
    expect(resolve(base, reference)).toBe(expected);
  });

  test('takes a relative path after a host as it is printed', () => {
    const base = Object.assign(uri('http://a'), { path: path('b/c') });
    expect(base.resolve(uri('d'))).toEqual(uri('http://a/b/d'));
  });

  test('changes neither URI', () => {
    const [base, reference] = [uri('http://a/b#c'), uri('//d')];
    base.resolve(reference).port = Option.Some(1);
    expect([base, reference]).toEqual([uri('http://a/b#c'), uri('//d')]);
  });

  test('agrees with URL', () => {
    const segment = fc.constantFrom('', '.', '..', '%2e', '.%2E', 'a', 'b;c', 'a..', '%2F');
    const segments = fc.array(segment, { maxLength: 5 }).map((all) => all.join('/'));
    fc.assert(
      fc.property(segments, segments, fc.constantFrom('', '?r', '#s'), (from, to, tail) => {
        fc.pre(!to.startsWith('//'));
        const base = `http://h/${from}?q`;
        return resolve(base, to + tail) === new URL(to + tail, base).href;
      }),
      { numRuns: 2000 },
    );
  });
});

test.each([
  ['http://u:p@a/b?q#f', '../c#g', 'http://u:p@a/c?q#g'],
  ['http://u@a:1/b?q', 'ws://v@c:2/d?r', 'ws://v@c:2/d?r'],
  ['http://a/b', 'c/', 'http://a/b/c/'],
  ['http://a/b/', 'c', 'http://a/b/c'],
  ['http://a/b/', '?q', 'http://a/b/?q'],
  ['a', 'b', '/a/b'],
  ['', '../b', '../b'],
  ['', 'file:///a', 'file:///a'],
  ['file:///a', '?q', 'file:///a?q'],
  ['file:///a', '//h', 'file://h/a'],
  ['mailto:a@b', '?subject=c', 'mailto:a@b?subject=c'],
])('Uri.merge of %j and %j', (base, other, expected) => {
  const merged = uri(base);
  merged.merge(uri(other));
  expect([merged.toString(), merged]).toEqual([expected, uri(expected)]);
});

describe('Uri.equals, hash and cmp', () => {
  test.each([
    ['http://a', 'HTTP://A:80/?#'],
    ['/%7e%C3%B1%2f', '/~ñ%2F'],
    ['/\u202e?\u3000#\ue000', '/%e2%80%ae?%E3%80%80#%EE%80%80'],
    ['file:/a', 'file:///a'],
  ])('agree that %s is %s', (a, b) => {
    expect([uri(a).equals(uri(b)), uri(a).cmp(uri(b))]).toEqual([true, 0]);
    expect(hashed(uri(a))).toEqual(hashed(uri(b)));
  });

  test.each([
    ['/a%2Fb', '/a/b'],
    ['http://a/b', 'http://a/b/'],
    ['ftp://a', 'ftp://a/'],
    ['/%FE', '/%FF'],
    ['?a&b', '?b&a'],
    ['a:///b', 'a:/b'],
  ])('agree that %s is not %s', (a, b) => {
    expect([uri(a).equals(uri(b)), cmp(uri(a), uri(b))]).toEqual([false, -1]);
    expect(hashed(uri(a))).not.toEqual(hashed(uri(b)));
    expect(uri(a)).not.toEqual(uri(b));
  });

  test('a URI equals no other type', () => {
    expect(equals(Uri.new(), Option.None)).toBe(false);
  });

  test('an empty query makes no difference to toEqual', () => {
    expect(uri('a?#')).toEqual(uri('a'));
  });
});

test('Uri.clone', () => {
  const original = uri('file:///a');
  const copy = original.clone();
  copy.path = path('/b');
  expect([`${original}`, `${copy}`]).toEqual(['file:///a', 'file:///b']);
});

test('Uri.fmt and toJSON', () => {
  expect(fmt(uri('http://a:1/b'))).toBe(
    'Uri(scheme: Some(Http), user_info: None, host: Some(Named("a")), port: Some(1), ' +
      'path: Path(value: "/b"), query: Query(value: ""), fragment: Fragment(value: ""))',
  );
  expect(JSON.stringify([uri('http://a/b')])).toBe('["http://a/b"]');
});

import { fmt, Option } from '@inko-ts/core';
import { encode, Path } from '@inko-ts/uri';
import fc from 'fast-check';
import { path, trickyText } from './support.js';

describe('Path.new', () => {
  test.each([
    ['', ''],
    ['/a/./b/../c', '/a/c'],
    ['/../..', '/'],
    ['/a/b/..', '/a/'],
    ['/a/./b/', '/a/b/'],
    ['/a//b', '/a//b'],
    ['/a//../b', '/a/b'],
    ['/a/%2e%2E/b/%2E', '/b/'],
    ['/.a/.../..b', '/.a/.../..b'],
    ['a/../b', 'a/../b'],
  ])('reads %j as %j', (text, value) => {
    expect(path(text).value).toBe(value);
  });

  test.each(['a?b', 'a#b', 'a b', '/a%4', '/a%G1', '/[a]', '\ud83d'])('refuses %j', (text) => {
    expect(Path.new(text)).toEqual(Option.None);
  });
});

describe('Path.components', () => {
  test.each([
    ['', []],
    ['/', ['/']],
    ['//a//b/', ['/', 'a', 'b']],
    ['../a%2Fb/%C3%B1%2541', ['..', 'a/b', 'ñ%41']],
    ['%FE/%FF/%EF%BF%BD', ['\udcfe', '\udcff', '\ufffd']],
  ])('splits %j', (text, expected) => {
    expect(path(text).components().toArray()).toEqual(expected);
  });

  test('loses no byte on the way back through fromSlice', () => {
    const edges = [
      0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5,
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...edges), { minLength: 1 }), (bytes) => {
        const original = path(`/${encode(Uint8Array.from(bytes))}`);
        const rebuilt = Path.fromSlice(original.components());
        expect(rebuilt.toByteArray().toArray()).toEqual([0x2f, ...bytes]);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('Path.fromSlice', () => {
  test.each([
    [[], ''],
    [['/'], '/'],
    [['/', 'a', '/'], '/a/%2F'],
    [['a b', '%41', '"ñ?#'], 'a%20b/%2541/%22ñ%3F%23'],
    [['/', 'a', '..', '%2e%2e'], '/%252e%252e'],
    [[Uint8Array.of(0xc3, 0xb1, 0xfe)], 'ñ%FE'],
  ])('joins %j', (components, value) => {
    expect(Path.fromSlice(components).value).toBe(value);
  });

  test('keeps text as text', () => {
    const segment = trickyText.filter((text) => !['', '.', '..'].includes(text));
    fc.assert(
      fc.property(fc.array(segment), (segments) => {
        const components = ['/', ...segments];
        expect(Path.fromSlice(components).components().toArray()).toEqual(components);
      }),
    );
  });
});

test.each([
  ['', 'a', 'a'],
  ['a', '', 'a'],
  ['/', 'a/b', '/a/b'],
  ['/a', '/b', '/b'],
  ['a', '../b', 'a/../b'],
  ['/a/b', '../c', '/a/c'],
])('Path.join of %j and %j', (left, right, value) => {
  expect(path(left).join(path(right)).value).toBe(value);
});

test('Path.withTrailingSeparator', () => {
  const values = ['', 'a', 'a/'].map((text) => path(text).withTrailingSeparator().value);
  expect(values).toEqual(['/', 'a/', 'a/']);
});

test('Path.isAbsolute, isRelative, isRoot and isEmpty', () => {
  const flags = (p: Path) => [p.isAbsolute(), p.isRelative(), p.isRoot(), p.isEmpty()];
  expect(flags(Path.empty())).toEqual([false, true, false, true]);
  expect(flags(Path.root())).toEqual([true, false, true, false]);
  expect(flags(path('/a'))).toEqual([true, false, false, false]);
});

test('Path.toString and fmt', () => {
  expect([`${path('/a%20b')}`, fmt(path('/a%20b'))]).toEqual(['/a b', 'Path(value: "/a%20b")']);
});

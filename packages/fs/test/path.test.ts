import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { posix } from 'node:path';
import { inspect } from 'node:util';
import { fmt, Option, Result } from '@inko-ts/core';
import { Path, SEPARATOR } from '@inko-ts/fs/path';
import fc from 'fast-check';
import { expectFailure, makePipe, useDirectory } from './support.js';

const at = useDirectory();
const path = (name = '') => Path.new(at(name));

test.each([
  ['a', 'b', 'a/b'],
  ['a/', 'b', 'a/b'],
  ['a', '/b', '/b'],
  ['', 'b', 'b'],
  ['a', '', 'a'],
  ['a', '../b', 'a/../b'],
])('Path.join: %j and %j', (base, name, expected) => {
  expect(Path.new(base).join(name)).toEqual(Path.new(expected));
  expect(Path.new(base).join(Path.new(name))).toEqual(Path.new(expected));
});

test.each([
  ['', [], '.', ''],
  ['.', ['.'], '.', '.'],
  ['./', [], '.', ''],
  ['..', ['..'], '.', '..'],
  ['/', ['/'], '/', ''],
  ['//a', ['/', 'a'], '/', 'a'],
  ['a', ['a'], '.', 'a'],
  ['././a/.', ['a'], '.', 'a'],
  ['a//./b//', ['a', 'b'], 'a', 'b'],
  ['/a/../é.x', ['/', 'a', '..', 'é.x'], '/a/..', 'é.x'],
])('Path.components, directory and tail: %j', (text, components, directory, tail) => {
  expect(Path.new(text).components().toArray()).toEqual(components);
  expect(Path.new(text).directory()).toEqual(Path.new(directory));
  expect(Path.new(text).tail()).toBe(tail);
  expect(Path.new(text).isAbsolute()).toBe(components[0] === SEPARATOR);
  expect(Path.new(text).isRelative()).toBe(components[0] !== SEPARATOR);
});

test('Path.directory, tail and extension agree with node:path on plain paths', () => {
  const name = fc.stringMatching(/^\.?[abé]{1,2}(\.[abé]{1,2}){0,2}$/);
  fc.assert(
    fc.property(fc.constantFrom('', '/'), fc.array(name, { minLength: 1 }), (root, names) => {
      const text = root + names.join('/');
      expect(Path.new(text).directory().toString()).toBe(posix.dirname(text));
      expect(Path.new(text).tail()).toBe(posix.basename(text));
      expect(Path.new(text).extension().or('')).toBe(posix.extname(text).slice(1));
    }),
  );
});

test.each([
  ['a.txt', 'txt', 'a.md', 'a'],
  ['a.tar.gz', 'gz', 'a.tar.md', 'a.tar'],
  ['/a.b', 'b', '/a.md', '/a'],
  ['a.b/', 'b', 'a.md', 'a'],
  ['a.b/.', undefined, 'a.b/..md', 'a.b/.'],
  ['a.b/c', undefined, 'a.b/c.md', 'a.b/c'],
  ['a//.b', undefined, 'a//.b.md', 'a//.b'],
  ['..a', undefined, '..a.md', '..a'],
  ['a.', undefined, 'a..md', 'a.'],
  ['a/', undefined, 'a/', 'a/'],
  ['a/..', undefined, 'a/...md', 'a/..'],
  ['', undefined, '', ''],
])('Path.extension and withExtension: %j', (text, extension, changed, removed) => {
  expect(Path.new(text).extension()).toEqual(Option.from(extension));
  expect(Path.new(text).withExtension('md').toString()).toBe(changed);
  expect(Path.new(text).withExtension('').toString()).toBe(removed);
});

test('Path.withExtension panics for a separator', () => {
  expect(() => Path.new('a').withExtension('b/c')).toThrow('separators, but "b/c" does');
});

test.each([
  ['a/b', 'a', 'b'],
  ['/a//b/c', '/a/./', 'b/c'],
  ['a', 'a', ''],
  ['/a', '', '/a'],
  ['ab/c', 'a', undefined],
  ['/a', 'a', undefined],
  ['a', 'a/b', undefined],
])('Path.stripPrefix: %j without %j', (text, prefix, expected) => {
  expect(Path.new(text).stripPrefix(prefix)).toEqual(Option.from(expected).map(Path.new));
});

test('Path.startsWith and endsWith compare text', () => {
  const file = Path.new('/ab/c.txt');
  expect([file.startsWith('/a'), file.startsWith(Path.new('ab'))]).toEqual([true, false]);
  expect([file.endsWith('.txt'), file.endsWith(Path.new('c'))]).toEqual([true, false]);
  expect([file.startsWith(''), file.endsWith(Path.new(''))]).toEqual([false, false]);
});

test('Path is a value', () => {
  const file = Path.new('a/"b');
  expect([file.clone(), 'a/"b', 'a//"b', null].map((other) => file.equals(other))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(file).not.toEqual(Path.new('a'));
  expect([file.cmp('b'), file.cmp(file), file.cmp('a')]).toEqual([-1, 0, 1]);
  expect([`${file}`, file.intoString()]).toEqual(['a/"b', 'a/"b']);
  expect([fmt(file), JSON.stringify(file)]).toEqual(['"a/\\"b"', '"a/\\"b"']);
  expect(inspect(file)).toBe(`Path('a/"b')`);
  const writes = [];
  file.hash({ writeBytes: (bytes) => writes.push(bytes), writeInt() {}, finish: () => 0n });
  expect(writes).toEqual(['a/"b']);
});

test('Path.exists, isFile and isDirectory follow links and never fail', () => {
  fs.writeFileSync(at('file'), '');
  fs.symlinkSync('file', at('link'));
  fs.symlinkSync('gone', at('broken'));
  makePipe(at('pipe'));
  const names = ['', 'file', 'link', 'broken', 'pipe', 'gone', 'file/x', 'a\0'];
  expect(names.filter((name) => path(name).exists())).toEqual(['', 'file', 'link', 'pipe']);
  expect(names.filter((name) => path(name).isFile())).toEqual(['file', 'link']);
  expect(names.filter((name) => path(name).isDirectory())).toEqual(['']);
});

describe('Path.expand', () => {
  test('resolves links before dots', () => {
    fs.mkdirSync(at('a/b'), { recursive: true });
    fs.symlinkSync('a/b', at('link'));
    expect(path('link/./..').expand()).toEqual(Result.Ok(path('a')));
    expect(Path.new('.').expand().get().toString()).toBe(fs.realpathSync('.'));
  });

  test('knows the home directory', () => {
    const home = Path.new(homedir()).expand();
    for (const text of ['~', '~/', '~//.']) expect(Path.new(text).expand()).toEqual(home);
    expectFailure(Path.new('~nobody').expand(), 'NotFound', '~nobody');
  });
});

describe('Path.joinStrict', () => {
  beforeEach(() => {
    for (const name of ['site/css', 'site/~', 'site-old'])
      fs.mkdirSync(at(name), { recursive: true });
    fs.symlinkSync('../site-old', at('site/out'));
    fs.symlinkSync('css', at('site/in'));
    fs.symlinkSync('site', at('alias'));
  });

  test.each([
    ['css', 'site/css'],
    ['in', 'site/css'],
    ['~', 'site/~'],
    ['css/..', 'site'],
    ['', 'site'],
  ])('accepts %j', (name, expected) => {
    expect(path('alias').joinStrict(name)).toEqual(Option.Some(path(expected)));
  });

  test.each(['..', '../site-old', 'css/../..', 'out', 'out/..', 'missing', 'css\0'])(
    'refuses %j',
    (name) => {
      expect(path('site').joinStrict(name)).toEqual(Option.None);
    },
  );

  test('judges an absolute path by where it leads', () => {
    expect(path('site').joinStrict(path('site-old'))).toEqual(Option.None);
    expect(path('site').joinStrict(path('site/css'))).toEqual(Option.Some(path('site/css')));
    expect(Path.new('/').joinStrict(at().slice(1))).toEqual(Option.Some(path()));
    expect(path('missing').joinStrict('..')).toEqual(Option.None);
  });
});

test('Path.removeFile removes a link, not its target', () => {
  fs.writeFileSync(at('file'), '');
  fs.symlinkSync('file', at('link'));
  expect(path('link').removeFile()).toEqual(Result.Ok());
  expect(fs.readdirSync(at())).toEqual(['file']);
});

test('Path.rename', () => {
  fs.writeFileSync(at('a'), 'moved');
  expect(path('a').rename(path('b'))).toEqual(Result.Ok());
  expect(fs.readFileSync(at('b'), 'utf8')).toBe('moved');
  expectFailure(path('a').rename(at('c')), 'NotFound', at('a'), `-> ${at('c')}`);
});

describe.each([
  ['expand'],
  ['metadata'],
  ['list'],
  ['listAll'],
  ['createDirectory'],
  ['createDirectoryAll'],
  ['removeFile'],
  ['removeDirectory'],
  ['removeDirectoryAll'],
  ['readBytes'],
  ['readString'],
  ['writeAtomic'],
  ['copy'],
  ['rename'],
])('Path.%s', (method) => {
  test('names the path in each failure', () => {
    fs.writeFileSync(at('file'), '');
    const cases = [
      [at('a\0'), 'InvalidArgument'],
      [at('x'.repeat(300)), 'InvalidFileName'],
      [at('file/x'), 'NotADirectory'],
      ['', 'NotFound'],
    ];
    const args = ['writeAtomic', 'copy', 'rename'].includes(method) ? [at('other')] : [];
    for (const [text, tag] of cases) expectFailure(Path.new(text)[method](...args), tag, text);
    expect(fs.readdirSync(at())).toEqual(['file']);
  });
});

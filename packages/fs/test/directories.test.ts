import * as fs from 'node:fs';
import { equals, fmt, Option, Result } from '@inko-ts/core';
import { DirectoryEntry, FileType, Path } from '@inko-ts/fs';
import fc from 'fast-check';
import {
  countDescriptors,
  descriptorTest,
  expectFailure,
  linuxTest,
  makePipe,
  permissionTest,
  useDirectory,
} from './support.js';

const at = useDirectory();
const path = (name = '') => Path.new(at(name));

const names = (listing) =>
  listing
    .get()
    .map((entry) => `${entry.get().path.stripPrefix(at()).get()} ${entry.get().type}`)
    .toArray()
    .sort();

function makeTree() {
  for (const name of ['tree/a/b', 'tree/empty', 'outside'])
    fs.mkdirSync(at(name), { recursive: true });
  for (const name of ['tree/.top', 'tree/a/b/deep', 'outside/kept']) fs.writeFileSync(at(name), '');
  fs.symlinkSync('../outside', at('tree/link'));
  fs.symlinkSync('..', at('tree/a/cycle'));
  makePipe(at('tree/pipe'));
}

describe('Path.list', () => {
  test('gives each entry with its own type', () => {
    makeTree();
    expect(names(path('tree/').list())).toEqual([
      'tree/.top File',
      'tree/a Directory',
      'tree/empty Directory',
      'tree/link SymbolicLink',
      'tree/pipe Other',
    ]);
    expectFailure(path('tree/.top').list(), 'NotADirectory', at('tree/.top'));
  });

  descriptorTest('holds no descriptor when it is abandoned', () => {
    makeTree();
    const before = countDescriptors();
    const listings = [path('tree').list().get(), path('tree').listAll().get()];
    for (const listing of listings) listing.next();
    expect(countDescriptors()).toBe(before);
  });
});

describe('Path.listAll', () => {
  test('leaves out directories and follows no link', () => {
    makeTree();
    expect(names(path('tree').listAll())).toEqual([
      'tree/.top File',
      'tree/a/b/deep File',
      'tree/a/cycle SymbolicLink',
      'tree/link SymbolicLink',
      'tree/pipe Other',
    ]);
  });

  test('reports a directory that it cannot read, and goes on', () => {
    makeTree();
    const listing = path('tree').listAll().get();
    fs.rmdirSync(at('tree/empty'));
    const [found, failed] = listing.partition((entry) => entry.isOk());
    expect([found.length, failed.length]).toEqual([5, 1]);
    expectFailure(failed[0], 'NotFound', at('tree/empty'));
  });

  test('ends when it is closed', () => {
    makeTree();
    const listing = path('tree').listAll().get();
    listing.close();
    expect(listing.next()).toEqual(Option.None);
  });
});

test('Path.createDirectory and removeDirectory', () => {
  expectFailure(path('a/b').createDirectory(), 'NotFound', at('a/b'));
  expect(path('a').createDirectory()).toEqual(Result.Ok());
  expectFailure(path('a').createDirectory(), 'AlreadyExists', at('a'));
  expectFailure(path().removeDirectory(), 'DirectoryNotEmpty', at());
  expect(path('a').removeDirectory()).toEqual(Result.Ok());
  expect(fs.readdirSync(at())).toEqual([]);
});

describe('Path.createDirectoryAll', () => {
  test.each(['a', 'a/b/c', 'a//b/./', 'a/../b/c'])('creates %j, twice', (name) => {
    expect(path(name).createDirectoryAll()).toEqual(Result.Ok());
    expect(path(name).createDirectoryAll()).toEqual(Result.Ok());
    expect(fs.statSync(at(name)).isDirectory()).toBe(true);
  });

  test('fails if something else is in the way', () => {
    fs.writeFileSync(at('file'), '');
    fs.symlinkSync('gone', at('broken'));
    expectFailure(path('file').createDirectoryAll(), 'AlreadyExists', at('file'));
    expectFailure(path('broken/a').createDirectoryAll(), 'AlreadyExists', at('broken'));
  });
});

describe('Path.removeDirectoryAll', () => {
  beforeEach(makeTree);

  test('removes links but not what they lead to', () => {
    expect(path('tree/').removeDirectoryAll()).toEqual(Result.Ok());
    expect(names(path().listAll())).toEqual(['outside/kept File']);
    expect(fs.existsSync(at('tree'))).toBe(false);
  });

  test.each([
    ['tree/link', 'NotADirectory'],
    ['tree/link//', 'NotADirectory'],
    ['tree/link/.', 'InvalidArgument'],
    ['tree/a/..', 'InvalidArgument'],
    ['tree/.top', 'NotADirectory'],
    ['missing', 'NotFound'],
  ])('refuses %j and removes nothing', (name, tag) => {
    const before = names(path().listAll());
    expectFailure(path(name).removeDirectoryAll(), tag, at(name.replace('//', '')));
    expect(names(path().listAll())).toEqual(before);
  });

  permissionTest('names the file that it may not remove', () => {
    fs.chmodSync(at('outside'), 0o500);
    const removed = path('outside').removeDirectoryAll();
    fs.chmodSync(at('outside'), 0o700);
    expectFailure(removed, 'PermissionDenied', at('outside/kept'));
  });
});

linuxTest('a tree 1,500 directories deep is created, listed and removed', () => {
  const bottom = path('d/'.repeat(1500));
  bottom.createDirectoryAll().get();
  bottom.join('file').writeAtomic('').get();
  expect(path('d').listAll().get().toArray()).toEqual([
    Result.Ok(DirectoryEntry.new(bottom.join('file'), FileType.File)),
  ]);
  expect(path('d').removeDirectoryAll()).toEqual(Result.Ok());
  expect(fs.readdirSync(at())).toEqual([]);
});

describe('names that are not UTF-8', () => {
  const raw = (...name: number[]) => Buffer.concat([Buffer.from(`${at()}/`), Buffer.from(name)]);

  linuxTest('hold each such byte as a lone surrogate', () => {
    fs.mkdirSync(raw(0x63, 0xe9));
    fs.writeFileSync(raw(0x63, 0xe9, 0x2f, 0xff), 'latin');
    fs.writeFileSync(at('c\ufffd'), '');
    expect(names(path().listAll())).toEqual(['c\udce9/\udcff File', 'c\ufffd File']);
    const file = path('c\udce9/\udcff');
    expect(file.readString()).toEqual(Result.Ok('latin'));
    expect(file.expand()).toEqual(Result.Ok(file));
    file.writeAtomic('new').get();
    expect(fs.readFileSync(raw(0x63, 0xe9, 0x2f, 0xff), 'utf8')).toBe('new');
    expect(file.directory().removeDirectoryAll()).toEqual(Result.Ok());
    expect(fs.readdirSync(at())).toEqual(['c\ufffd']);
  });

  linuxTest('any listed name leads back to its file', () => {
    const piece = fc.oneof(
      fc.integer({ min: 0x7e, max: 0xff }).map((byte) => [byte]),
      fc.constantFrom('é', '\ufffd', '\ufeff', '💩').map((char) => [...Buffer.from(char)]),
    );
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
        fs.writeFileSync(raw(...pieces.flat()), '');
        const [entry] = path().list().get();
        expect(entry.get().path.removeFile()).toEqual(Result.Ok());
      }),
    );
  });
});

test('DirectoryEntry is a value', () => {
  const entry = DirectoryEntry.new('a', FileType.File);
  expect(fmt(entry)).toBe('DirectoryEntry(path: "a", type: File)');
  expect(entry.equals(DirectoryEntry.new(Path.new('a'), FileType.File))).toBe(true);
  expect(entry.equals(DirectoryEntry.new('b', FileType.File))).toBe(false);
  expect(entry.equals(DirectoryEntry.new('a', FileType.Other))).toBe(false);
  expect(equals(entry, Path.new('a'))).toBe(false);
  const writes = [];
  entry.hash({ writeBytes: (bytes) => writes.push(bytes), writeInt() {}, finish: () => 0n });
  expect(writes).toEqual(['a', 'File']);
});

test('FileType', () => {
  const types = Object.values(FileType);
  expect(fmt(types)).toBe('[File, Directory, SymbolicLink, Other]');
  expect(types.filter((type) => type.isFile())).toEqual([FileType.File]);
  expect(types.filter((type) => type.isDirectory())).toEqual([FileType.Directory]);
  expect(types.filter((type) => type.isSymbolicLink())).toEqual([FileType.SymbolicLink]);
  expect(types.filter((type) => type.equals(FileType.Other))).toEqual([FileType.Other]);
});

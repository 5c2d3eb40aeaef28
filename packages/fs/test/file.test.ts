import * as fs from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { FileType, Path } from '@inko-ts/fs';
import { ReadOnlyFile, ReadWriteFile, WriteOnlyFile } from '@inko-ts/fs/file';
import { BufferedWriter, IoError, ReadExactError, SeekFrom } from '@inko-ts/io';
import fc from 'fast-check';
import { runProgram } from '../../../test/support/run.js';
import {
  background,
  countDescriptors,
  descriptorTest,
  expectFailure,
  linuxTest,
  makePipe,
  permissionTest,
  useDirectory,
} from './support.js';

const at = useDirectory();
const text = (name: string) => fs.readFileSync(at(name), 'utf8');

function fileWith(contents: string | Uint8Array) {
  fs.writeFileSync(at('a'), contents);
  return at('a');
}

function rest(file) {
  const bytes = ByteArray.new();
  expect(file.readAll(bytes)).toEqual(Result.Ok(bytes.size));
  return bytes.toString();
}

const OPENERS = [
  ['ReadOnlyFile.new', ReadOnlyFile.new],
  ['WriteOnlyFile.new', WriteOnlyFile.new],
  ['WriteOnlyFile.append', WriteOnlyFile.append],
  ['ReadWriteFile.new', ReadWriteFile.new],
  ['ReadWriteFile.append', ReadWriteFile.append],
] as const;

describe.each(OPENERS)('%s', (name, open) => {
  test('keeps or empties the contents as its mode says', () => {
    using file = open(Path.new(fileWith('hello'))).get();
    expect(text('a')).toBe(name === 'WriteOnlyFile.new' ? '' : 'hello');
    expect(file.path).toEqual(Path.new(at('a')));
    expect(file.metadata().get()).toMatchObject({ type: FileType.File, size: text('a').length });
    expect(file.seek(SeekFrom.Current(0))).toEqual(Result.Ok(0));
  });

  test('creates a missing file unless it only reads', () => {
    const opened = open(at('new')).map((file) => file.close().get());
    expect(opened).toEqual(
      name.startsWith('ReadOnly') ? Result.Error(IoError.NotFound) : Result.Ok(),
    );
    expect(fs.existsSync(at('new'))).toBe(opened.isOk());
  });

  test.each([
    ['no/file', 'NotFound', ''],
    ['a/b', 'NotADirectory', ''],
    ['a\0b', 'InvalidArgument', 'a NUL byte'],
    ['a\ud800', 'InvalidArgument', 'surrogate'],
    ['x'.repeat(300), 'InvalidFileName', ''],
    ['loop', 'Other', 'too many symbolic links'],
  ])('fails for %j', (file, tag, words) => {
    fileWith('');
    fs.symlinkSync('loop', at('loop'));
    expectFailure(open(at(file)), tag, at(file), words);
  });

  test('opens a directory only to read, and then the read fails', () => {
    if (name === 'ReadOnlyFile.new') {
      using directory = ReadOnlyFile.new(at()).get();
      expect(directory.metadata().get().type).toEqual(FileType.Directory);
      expectFailure(directory.read(ByteArray.new(), 1), 'IsADirectory', at());
    } else expectFailure(open(at()), 'IsADirectory', at());
  });

  permissionTest('fails without permission', () => {
    fs.chmodSync(fileWith(''), 0);
    expectFailure(open(at('a')), 'PermissionDenied', at('a'));
  });

  test('gives Closed after close, even once the descriptor is reused', () => {
    const file = open(fileWith('hello')).get();
    expect(file.close()).toEqual(Result.Ok());
    using other = ReadWriteFile.new(at('b')).get();
    expect(file.close()).toEqual(Result.Ok());
    const calls = {
      read: [ByteArray.new(), 0],
      readAll: [ByteArray.new()],
      write: [''],
      print: ['x'],
      flush: [],
      seek: [SeekFrom.Start(0)],
      metadata: [],
    };
    for (const [method, args] of Object.entries(calls)) {
      if (method in file) expectFailure(file[method](...args), 'Closed', at('a'));
    }
    expect(other.metadata().get().size).toBe(0);
  });

  test('closes at the end of a using block', () => {
    const file = open(fileWith('')).get();
    {
      using _held = file;
      expect(inspect(file)).toMatch(/descriptor \d+, offset 0/);
    }
    expect(file.metadata()).toEqual(Result.Error(IoError.Closed));
    expect(inspect(file)).toContain('<closed>');
  });

  test('panics for what is no path', () => {
    expect(() => open(undefined)).toThrow('nil must be a Path or a string');
  });
});

describe('descriptors', () => {
  descriptorTest('10,000 rounds of open and close leave the count unchanged', () => {
    const path = fileWith('hello');
    const before = countDescriptors();
    for (let round = 0; round < 10_000; round++) {
      const file = OPENERS[round % OPENERS.length][1](path).get();
      if (round % 2) file.close();
      else file[Symbol.dispose]();
      if (round % 100 === 0) expectFailure(Path.new(at()).copy(at('b')), 'IsADirectory', at());
    }
    expect(countDescriptors()).toBe(before);
  });

  descriptorTest('a file that is forgotten is closed when it is collected', () => {
    const env = { NODE_OPTIONS: '--expose-gc' };
    const run = runProgram(join(__dirname, 'programs/forget.ts'), [fileWith('kept')], { env });
    expect(run).toEqual({ status: 0, stdout: '100 0 kept\n', stderr: '' });
  });

  test('a failure to close is returned by close and is a panic in using', () => {
    const broken = () => {
      const file = WriteOnlyFile.new(at('a')).get();
      fs.closeSync(Number(/descriptor (\d+)/.exec(inspect(file))[1]));
      return file;
    };
    expectFailure(broken().close(), 'InvalidFileDescriptor', at('a'));
    expect(() => broken()[Symbol.dispose]()).toThrow(`invalid: ${at('a')}`);
  });
});

describe('ReadOnlyFile.read', () => {
  test('appends, and gives 0 at the end', () => {
    using file = ReadOnlyFile.new(fileWith('hello')).get();
    const bytes = ByteArray.from('>');
    expect([0, 2, 9, 9].map((size) => file.read(bytes, size).get())).toEqual([0, 2, 3, 0]);
    expect(bytes.toString()).toBe('>hello');
  });

  test('allocates by the file, not by an enormous size', () => {
    using file = ReadOnlyFile.new(fileWith(new Uint8Array(3_000_000))).get();
    const bytes = ByteArray.new();
    expect(file.read(bytes, Number.MAX_SAFE_INTEGER)).toEqual(Result.Ok(3_000_000));
    expect(bytes.capacity).toBe(3_000_000);
  });

  test.each([-1, 1.5, NaN])('panics for the size %p', (size) => {
    using file = ReadOnlyFile.new(fileWith('')).get();
    expect(() => file.read(ByteArray.new(), size)).toThrow(`the size (${size})`);
  });
});

test('ReadOnlyFile.readExact', () => {
  using file = ReadOnlyFile.new(fileWith('hello')).get();
  expect(file.readExact(ByteArray.new(), 4)).toEqual(Result.Ok());
  expect(file.readExact(ByteArray.new(), 4)).toEqual(Result.Error(ReadExactError.EndOfInput));
});

describe('ReadOnlyFile.readAll', () => {
  test('reads from the position, and sees what is added later', () => {
    using file = ReadOnlyFile.new(fileWith('hello')).get();
    file.seek(SeekFrom.Start(3));
    expect(rest(file)).toBe('lo');
    fs.appendFileSync(at('a'), '!');
    expect(rest(file)).toBe('!');
    expect(rest(file)).toBe('');
  });

  test('reads a pipe, which refuses to seek', async () => {
    const writer = background(
      '{ printf a; sleep 0.05; cat "$1"; } > "$2"',
      fileWith('b'.repeat(300_000)),
      makePipe(at('pipe')),
    );
    using file = ReadOnlyFile.new(at('pipe')).get();
    expectFailure(file.seek(SeekFrom.Start(0)), 'InvalidSeek', at('pipe'));
    expect(file.metadata().get().type).toEqual(FileType.Other);
    expect(rest(file)).toBe(`a${'b'.repeat(300_000)}`);
    await writer;
  });

  linuxTest('reads a file whose stated size is 0', () => {
    using file = ReadOnlyFile.new('/proc/self/limits').get();
    expect(file.metadata().get().size).toBe(0);
    expect(rest(file)).toBe(fs.readFileSync('/proc/self/limits', 'utf8'));
  });
});

describe('WriteOnlyFile', () => {
  test('write takes every kind of bytes, and print adds a line feed', () => {
    using file = WriteOnlyFile.new(at('a')).get();
    file.write('é');
    file.write(Buffer.from('xaby').subarray(1, 3));
    file.write(ByteArray.from('xcdy').slice(1, 3));
    file.print(ByteArray.from('e'));
    expect(file.flush()).toEqual(Result.Ok());
    expect(text('a')).toBe('éabcde\n');
  });

  test('append writes at the end after a seek and after another writer', () => {
    using file = WriteOnlyFile.append(fileWith('a')).get();
    file.seek(SeekFrom.Start(0));
    file.write('b');
    fs.appendFileSync(at('a'), 'c');
    expect(file.seek(SeekFrom.Current(0))).toEqual(Result.Ok(2));
    file.write('d');
    expect(text('a')).toBe('abcd');
  });

  test('write fills a slow pipe, and flush has nothing to do there', async () => {
    const reader = background('{ sleep 0.05; cat; } < "$1" > "$2"', makePipe(at('pipe')), at('a'));
    const file = WriteOnlyFile.new(at('pipe')).get();
    const writer = BufferedWriter.new(file);
    expect(writer.write('x'.repeat(500_000))).toEqual(Result.Ok());
    expect(writer.flush()).toEqual(Result.Ok());
    file.close();
    await reader;
    expect(text('a')).toBe('x'.repeat(500_000));
  });

  test('write to a pipe without a reader is Closed', async () => {
    const reader = background(': < "$1"', makePipe(at('pipe')));
    using file = WriteOnlyFile.new(at('pipe')).get();
    await reader;
    expectFailure(file.write('x'), 'Closed', at('pipe'));
  });
});

describe('ReadWriteFile.seek', () => {
  test('before the start fails and stays put', () => {
    using file = ReadWriteFile.new(fileWith('hello')).get();
    file.seek(SeekFrom.Start(1));
    expectFailure(file.seek(SeekFrom.End(-6)), 'InvalidArgument', at('a'), 'offset -1');
    expect(rest(file)).toBe('ello');
  });

  test('reaches past 4 GiB', () => {
    using file = ReadWriteFile.new(at('a')).get();
    file.seek(SeekFrom.Start(2 ** 32 + 5));
    file.write('far');
    expect(file.seek(SeekFrom.End(-3))).toEqual(Result.Ok(2 ** 32 + 5));
    expect(rest(file)).toBe('far');
    file.seek(SeekFrom.Start(0));
    expectFailure(file.readAll(ByteArray.new()), 'FileTooLarge', at('a'));
  });

  test('any mix of reads, writes and seeks acts as it does on an array', () => {
    const step = fc.tuple(
      fc.constantFrom('read', 'write', 'Start', 'Current', 'End'),
      fc.integer({ min: -12, max: 12 }),
    );
    fc.assert(
      fc.property(
        fc.boolean(),
        fc.array(step, { size: 'medium', maxLength: 25 }),
        (appends, steps) => {
          const model = [1, 2, 3, 4, 5];
          const path = fileWith(Uint8Array.from(model));
          using file = (appends ? ReadWriteFile.append : ReadWriteFile.new)(path).get();
          let offset = 0;
          for (const [index, [kind, amount]] of steps.entries()) {
            const size = Math.abs(amount);
            if (kind === 'read') {
              const bytes = ByteArray.new();
              file.read(bytes, size).get();
              expect(bytes.toArray()).toEqual(model.slice(offset, offset + size));
              offset += bytes.size;
            } else if (kind === 'write') {
              file.write(new Uint8Array(size).fill(index + 10)).get();
              if (appends && size > 0) offset = model.length;
              while (size > 0 && model.length < offset) model.push(0);
              for (let i = 0; i < size; i++) model[offset++] = index + 10;
            } else {
              const wanted = amount + { Start: 0, Current: offset, End: model.length }[kind];
              expect(file.seek(SeekFrom[kind](amount)).or(-1)).toBe(Math.max(wanted, -1));
              if (wanted >= 0) offset = wanted;
            }
          }
          expect(file.flush()).toEqual(Result.Ok());
          expect([...fs.readFileSync(path)]).toEqual(model);
        },
      ),
      { numRuns: 60 },
    );
  });
});

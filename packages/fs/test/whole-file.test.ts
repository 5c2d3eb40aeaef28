import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { tsxArgs, tsxEnv } from '../../../test/support/run.js';
import {
  background,
  countDescriptors,
  descriptorTest,
  expectFailure,
  linuxTest,
  makePipe,
  rootTest,
  useDirectory,
} from './support.js';

const at = useDirectory();
const path = (name = '') => Path.new(at(name));
const text = (name: string) => fs.readFileSync(at(name), 'utf8');
const mode = (name: string) => fs.statSync(at(name)).mode & 0o7777;

function fileWith(contents: string | Uint8Array) {
  fs.writeFileSync(at('a'), contents);
  return path('a');
}

describe('Path.readBytes', () => {
  test.each([0, 1, 4096, 1_500_000])('reads %d bytes', (size) => {
    const data = randomBytes(size);
    expect(data.equals(fileWith(data).readBytes().get().asUint8Array())).toBe(true);
  });

  test('refuses a file that is too large without reading it', () => {
    fs.truncateSync(`${fileWith('')}`, 2 ** 31);
    expectFailure(path('a').readBytes(), 'FileTooLarge', at('a'), '2147483647 bytes');
    fs.truncateSync(at('a'), 2 ** 30);
    expectFailure(path('a').readString(), 'FileTooLarge', at('a'));
  });

  test('takes a lower limit', () => {
    expect(fileWith('hello').readBytes({ maxSize: 5 })).toEqual(Result.Ok(ByteArray.from('hello')));
    expectFailure(path('a').readBytes({ maxSize: 4 }), 'FileTooLarge', at('a'), 'limit is 4 bytes');
    expectFailure(path('a').readString({ maxSize: 0 }), 'FileTooLarge', at('a'));
    expect(() => path('a').readBytes({ maxSize: -1 })).toThrow('the maximum size (-1)');
  });

  test('stops reading an endless pipe at the limit', async () => {
    const writer = background('yes > "$1"', makePipe(at('pipe')));
    expectFailure(path('pipe').readBytes({ maxSize: 200_000 }), 'FileTooLarge', at('pipe'));
    await writer;
  });

  test('refuses a directory', () => {
    expectFailure(path().readBytes(), 'IsADirectory', at());
  });
});

describe('Path.readString', () => {
  const sample = 'é\r\n\ufeff\ufffd💩';
  const utf16 = () => Buffer.from(`\ufeff${sample}`, 'utf16le');

  test.each([
    ['UTF-8', sample],
    ['UTF-8 with a mark', `\ufeff${sample}`],
    ['UTF-16LE', utf16()],
    ['UTF-16BE', utf16().swap16()],
  ])('reads %s', (_, contents) => {
    expect(fileWith(contents).readString()).toEqual(Result.Ok(sample));
  });

  test.each([
    ['610a63e9', 'invalid UTF-8 on line 2, at byte offset 3'],
    ['efbbbff09f92', 'invalid UTF-8 on line 1, at byte offset 3'],
    ['fffe610000d86100', 'invalid UTF-16 at byte offset 4'],
    ['feff006100', 'in the middle of a character'],
    ['fffe000061000000', "UTF-32 isn't supported"],
  ])('refuses %s', (hex, words) => {
    expectFailure(fileWith(Buffer.from(hex, 'hex')).readString(), 'InvalidData', at('a'), words);
  });
});

describe('Path.copy', () => {
  test('replaces the bytes and the permissions', () => {
    const data = randomBytes(700_000);
    fs.chmodSync(`${fileWith(data)}`, 0o751);
    fs.writeFileSync(at('b'), new Uint8Array(900_000));
    for (const name of ['b', 'new']) {
      expect(path('a').copy(at(name))).toEqual(Result.Ok(700_000));
      expect(fs.readFileSync(at(name)).equals(data)).toBe(true);
      expect(mode(name)).toBe(0o751);
    }
  });

  test('refuses the same file under any name', () => {
    fs.linkSync(`${fileWith('kept')}`, at('hard'));
    fs.symlinkSync('a', at('soft'));
    for (const name of ['a', 'hard', 'soft']) {
      expectFailure(path('a').copy(path(name)), 'InvalidArgument', at(name), 'the same file');
    }
    expect(text('a')).toBe('kept');
  });

  test('names the path at fault and leaves the destination alone', () => {
    expectFailure(path().copy(fileWith('kept')), 'IsADirectory', at());
    expectFailure(path('a').copy(at('no/b')), 'NotFound', at('no/b'));
    expect(text('a')).toBe('kept');
  });

  test('reports a destination that stops taking bytes', async () => {
    const reader = background(': < "$1"', makePipe(at('pipe')));
    expectFailure(fileWith(new Uint8Array(2_000_000)).copy(at('pipe')), 'Closed', at('pipe'));
    await reader;
  });

  linuxTest('copies a file whose stated size is 0', () => {
    const limits = fs.readFileSync('/proc/self/limits', 'utf8');
    expect(Path.new('/proc/self/limits').copy(at('b'))).toEqual(Result.Ok(limits.length));
    expect(text('b')).toBe(limits);
  });
});

describe('Path.writeAtomic', () => {
  test('creates a file with the usual permissions, under the longest name', () => {
    const name = 'n'.repeat(255);
    expect(path(name).writeAtomic('é')).toEqual(Result.Ok());
    expect(fs.readdirSync(at())).toEqual([name]);
    fileWith('');
    expect([text(name), mode(name)]).toEqual(['é', mode('a')]);
  });

  test.each([0o600, 0o777, 0o444])('keeps the mode %d', (bits) => {
    fs.chmodSync(`${fileWith('old')}`, bits);
    path('a').writeAtomic('new').get();
    expect([text('a'), mode('a')]).toEqual(['new', bits]);
  });

  test('drops the setuid and setgid bits', () => {
    fs.chmodSync(`${fileWith('old')}`, 0o6755);
    path('a').writeAtomic('new').get();
    expect(mode('a')).toBe(0o755);
  });

  rootTest('keeps the owner and group', () => {
    fs.chownSync(`${fileWith('old')}`, 1234, 5678);
    path('a').writeAtomic('new').get();
    expect(fs.statSync(at('a'))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('never changes the bytes under a reader', () => {
    const fd = fs.openSync(`${fileWith('old')}`, 'r');
    path('a').writeAtomic('new').get();
    expect(fs.readFileSync(fd, 'utf8')).toBe('old');
    fs.closeSync(fd);
  });

  test('writes through links, even to a file that is missing', () => {
    fs.mkdirSync(at('d'));
    fs.symlinkSync('../second', at('d/first'));
    fs.symlinkSync(at('a'), at('second'));
    for (const contents of ['created', 'replaced']) {
      path('d/first').writeAtomic(contents).get();
      expect(text('a')).toBe(contents);
    }
    expect(fs.readlinkSync(at('d/first'))).toBe('../second');
  });

  test('refuses what is no regular file', () => {
    makePipe(at('pipe'));
    expectFailure(path('pipe').writeAtomic(''), 'NotSupported', at('pipe'));
    expectFailure(path().writeAtomic(''), 'IsADirectory', at());
    expectFailure(path('new/').writeAtomic(''), 'IsADirectory', at('new/'));
    expectFailure(path('no/a').writeAtomic(''), 'NotFound', at('no/a'));
    expect(fs.readdirSync(at())).toEqual(['pipe']);
  });

  test('keeps the old file and leaves no other when writing fails halfway', () => {
    const program = [process.execPath, ...tsxArgs, join(__dirname, 'programs/overfill.ts')];
    const args = ['-c', 'ulimit -f 8192; exec "$@"', 'sh', ...program, `${fileWith('old')}`];
    const output = execFileSync('sh', args, { env: tsxEnv, encoding: 'utf8' });
    expect(output).toBe(`the file is too large: ${at('a')}\n`);
    expect(fs.readdirSync(at())).toEqual(['a']);
    expect(text('a')).toBe('old');
  });
});

descriptorTest('one-call methods leak no descriptor, whether or not they fail', () => {
  const file = fileWith(Uint8Array.of(0xff));
  const before = countDescriptors();
  const results = [
    file.readBytes(),
    file.copy(at('b')),
    path('b').writeAtomic('x'),
    file.readBytes({ maxSize: 0 }),
    file.readString(),
    file.copy(file),
    file.copy(at()),
  ];
  expect(results.map((result) => result.isOk())).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(countDescriptors()).toBe(before);
});

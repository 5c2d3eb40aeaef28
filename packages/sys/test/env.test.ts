import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { equals, fmt, Option, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { IoError } from '@inko-ts/io';
import * as env from '@inko-ts/sys/env';
import { folder, library, run, shell } from './programs.js';

const original = { ...process.env };
const home = process.cwd();
afterEach(() => {
  process.env = { ...original };
  process.chdir(home);
});

test('the constants use the names of Inko', () => {
  expect(env.ARCH).toBe(process.arch === 'x64' ? 'amd64' : process.arch);
  expect(env.OS).toBe(process.platform === 'darwin' ? 'mac' : process.platform);
  expect(env.VERSION).toBe('0.21.1');
});

describe('env.get', () => {
  test('tells an empty variable from a missing one', () => {
    process.env.INKO_EMPTY = '';
    expect(env.get('INKO_EMPTY')).toEqual(Result.Ok(''));
    expect(env.get('INKO_NONE')).toEqual(Result.Error(env.MissingVariable.new('INKO_NONE')));
  });

  test('finds nothing under a name that no variable can have', () => {
    const names = JSON.stringify(['A', 'toString', '__proto__', 'A\0B', 'A=b', '']);
    const code = `console.log(fmt(${names}.map((name) => env.get(name).ok())))`;
    expect(shell('A=b=é "$NODE" "$MAIN"', code).stdout).toBe(
      '[Some("b=é"), None, None, None, None, None]\n',
    );
  });
});

test('MissingVariable', () => {
  const error = env.MissingVariable.new('PORT');
  expect(error.message).toBe("the environment variable 'PORT' is missing");
  expect(fmt(error)).toBe('MissingVariable(name: "PORT")');
  expect(inspect(error)).toBe("MissingVariable { name: 'PORT' }");
  expect(equals(error, env.MissingVariable.new('PORT'))).toBe(true);
  expect(error.equals(env.MissingVariable.new('HOST'))).toBe(false);
  expect(error.equals({ name: 'PORT' })).toBe(false);
});

test('env.variables is a copy', () => {
  process.env.INKO_A = 'a';
  expect(env.variables().get('INKO_A')).toBe('a');
  env.variables().set('INKO_A', 'b');
  expect(process.env.INKO_A).toBe('a');
});

test('env.homeDirectory', () => {
  process.env.HOME = '/home/inko';
  expect(env.homeDirectory()).toEqual(Option.Some(Path.new('/home/inko')));
  process.env.HOME = '';
  expect(env.homeDirectory()).toEqual(Option.None);
});

test('env.temporaryDirectory and env.executable', () => {
  expect(env.temporaryDirectory()).toEqual(Path.new(tmpdir()));
  expect(env.executable()).toEqual(Result.Ok(Path.new(process.execPath)));
});

describe('env.setWorkingDirectory', () => {
  test('changes what workingDirectory gives', () => {
    expect(env.setWorkingDirectory(Path.new(folder))).toEqual(Result.Ok());
    expect(env.workingDirectory()).toEqual(Result.Ok(Path.new(folder)));
  });

  test('names the directory that it fails on', () => {
    const missing = join(folder, 'missing');
    const error = env.setWorkingDirectory(missing).err().get();
    expect(error.message).toBe(`the resource isn't found: ${missing}`);
    expect(env.setWorkingDirectory(library)).toEqual(Result.Error(IoError.NotADirectory));
    expect(env.setWorkingDirectory(`${folder}\0x`)).toEqual(Result.Error(IoError.InvalidArgument));
    expect(process.cwd()).toBe(home);
  });
});

test('env.workingDirectory notices that the directory was removed', () => {
  const { stdout } = run(`import fs from 'node:fs';
    fs.mkdirSync('gone');
    env.setWorkingDirectory('gone').get();
    fs.rmdirSync(process.cwd());
    console.log(fmt(env.workingDirectory()));`);
  expect(stdout).toBe('Error(NotFound)\n');
});

describe('env.args', () => {
  const show = `import('./library.mjs').then(({ env }) => console.log(JSON.stringify(env.args())))`;

  test.each([
    ['a script', '"$NODE" --no-warnings "$MAIN" -e ""'],
    ['-e', `"$NODE" -e "${show}" -- -e ""`],
    ['--eval=', `"$NODE" --input-type=module --eval="${show}" -- -e ""`],
    ['-p', `"$NODE" -p "${show}" -- -e "" | grep -v Promise`],
    ['standard input', `echo "${show}" | "$NODE" - -e ""`],
  ])('leaves out Node and the code, which comes from %s', (_, script) => {
    expect(shell(script, show).stdout).toBe('["-e",""]\n');
  });

  test('is a copy', () => {
    env.args().push('extra');
    expect(env.args()).toEqual(process.argv.slice(2));
  });
});

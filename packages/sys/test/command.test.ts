import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { equals, fmt, Option, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { IoError } from '@inko-ts/io';
import { Command, ExitStatus, Signal, Stream } from '@inko-ts/sys';
import { folder, run } from './programs.js';

const SIZE = 3_000_000;
const success = Result.Ok(ExitStatus.new(0));

function piped(program, ...args) {
  const streams = { stdin: Stream.Piped, stdout: Stream.Piped, stderr: Stream.Piped };
  return Object.assign(Command.new(program), { args, ...streams });
}

const started = async (command) => (await command.spawn()).get();
const sh = (script) => started(piped('sh', '-c', script));
const failure = async (command) => (await command.spawn()).err().get();

async function textOf(pipe) {
  const bytes = ByteArray.new();
  (await pipe.get().readAll(bytes)).get();
  return bytes.toString();
}

test('Stream.toInt', () => {
  expect([Stream.Null, Stream.Inherit, Stream.Piped].map((s) => s.toInt())).toEqual([0, 1, 2]);
  expect(inspect(Stream.Piped)).toBe('Stream.Piped');
});

test('ExitStatus', () => {
  expect([0, 1].map((code) => ExitStatus.new(code).isSuccess())).toEqual([true, false]);
  expect(ExitStatus.new(2).toInt()).toBe(2);
  expect(`${ExitStatus.new(2)}`).toBe('exited with status 2');
  expect(equals(ExitStatus.new(2), ExitStatus.new(2))).toBe(true);
  expect(equals(ExitStatus.new(2), ExitStatus.new(3))).toBe(false);
  expect(() => ExitStatus.new(0.5)).toThrow('(0.5)');
});

describe('Command.spawn', () => {
  test('passes arguments as they are', async () => {
    const args = ['$HOME', '*', 'a b', '; echo x', '`id`', '"\'', '', 'é😀'];
    const child = await started(piped('printf', '[%s]', ...args));
    expect(await textOf(child.stdout)).toBe(args.map((arg) => `[${arg}]`).join(''));
    expect(await failure(Command.new('echo hello'))).toEqual(IoError.NotFound);
  });

  test('gives the child its variables and no others', async () => {
    const command = piped(Path.new('/usr/bin/env'));
    expect(command.variables.get('PATH')).toBe(process.env.PATH);
    command.variables = new Map(Object.entries({ A: 'b=c', ['__proto__']: '' }));
    expect(await textOf((await started(command)).stdout)).toBe('A=b=c\n__proto__=\n');
  });

  test('starts the child in its directory', async () => {
    const command = piped('pwd');
    command.directory = Option.Some(Path.new(folder));
    expect(await textOf((await started(command)).stdout)).toBe(`${folder}\n`);
  });

  test('inherits the streams unless told otherwise', () => {
    const code = `const command = Command.new('sh');
      command.args.push('-c', 'cat; echo error >&2');
      command.stdin = command.stdout = command.stderr = Stream.Null;
      await (await command.spawn()).get().wait();
      const child = (await Object.assign(Command.new('sh'), { args: command.args }).spawn()).get();
      await child.wait();
      console.log(fmt([child.stdin, child.stdout, child.stderr]));`;
    expect(run(code, 'input\n')).toEqual({
      status: 0,
      stdout: 'input\n[None, None, None]\n',
      stderr: 'error\n',
    });
  });

  test('names a program that it cannot start', async () => {
    const plain = join(folder, 'plain');
    writeFileSync(plain, '', { mode: 0o644 });
    const missing = await failure(piped('inko-no-such-program'));
    expect(missing).toEqual(IoError.NotFound);
    expect(missing.message).toBe("the resource isn't found: inko-no-such-program");
    expect(await failure(piped(''))).toEqual(IoError.NotFound);
    expect(await failure(piped(plain))).toEqual(IoError.PermissionDenied);
    expect(await failure(piped(join(plain, 'x')))).toEqual(IoError.NotADirectory);
    expect((await failure(piped('true', 'x'.repeat(SIZE)))).message).toContain('E2BIG');
  });

  test('says so when the working directory is at fault', async () => {
    const within = (path) => failure(Object.assign(piped('pwd'), { directory: Option.Some(path) }));
    const missing = join(folder, 'missing');
    expect((await within(missing)).message).toBe(
      `the resource isn't found: ${missing} (the working directory for pwd)`,
    );
    expect(await within('')).toEqual(IoError.NotFound);
    expect(await within(process.execPath)).toEqual(IoError.NotADirectory);
  });

  test.each([
    [{ args: ['a', 'secret\0'] }, 'argument 2 contains a NUL byte'],
    [{ args: ['\ud800'] }, "argument 1 isn't valid Unicode"],
    [{ variables: new Map([['KEY', 'secret\0']]) }, 'the variable "KEY" contains a NUL byte'],
    [{ variables: new Map([['A=B', 'c']]) }, `"A=B" can't be the name of a variable`],
  ])('refuses text that the system would change: %#', async (fields, detail) => {
    const error = await failure(Object.assign(piped('true'), fields));
    expect(error.message).toBe(`one or more arguments are invalid: true (${detail})`);
  });
});

describe('full pipes cause no deadlock', () => {
  test('writing everything before reading', async () => {
    const input = Array.from({ length: SIZE / 10 }, (_, i) => `${i}`.padStart(10)).join('');
    const child = await started(piped('cat'));
    expect(await child.stdin.get().write(input)).toEqual(Result.Ok());
    expect(await child.stdin.get().flush()).toEqual(Result.Ok());
    expect(await child.stdin.get().close()).toEqual(Result.Ok());
    expect((await textOf(child.stdout)) === input).toBe(true);
  });

  test('reading one pipe while the child fills the other', async () => {
    const child = await sh(`head -c ${SIZE} /dev/zero >&2; echo done`);
    expect(await textOf(child.stdout)).toBe('done\n');
    expect((await textOf(child.stderr)).length).toBe(SIZE);
  });

  test('waiting before reading', async () => {
    const child = await sh(`head -c ${SIZE} /dev/zero`);
    expect(await child.wait()).toEqual(success);
    expect((await textOf(child.stdout)).length).toBe(SIZE);
  });

  test('polling with tryWait', async () => {
    const child = await sh(`head -c ${SIZE} /dev/zero; exit 4`);
    expect(child.tryWait()).toEqual(Result.Ok(Option.None));
    while (child.tryWait().get().isNone()) await sleep(1);
    expect(child.tryWait()).toEqual(Result.Ok(Option.Some(ExitStatus.new(4))));
  });
});

test('a child is held back while nothing waits for it', async () => {
  const marker = join(folder, 'finished');
  const child = await sh(`head -c ${SIZE} /dev/zero; touch '${marker}'`);
  expect(await child.stdout.get().read(ByteArray.new(), 1)).toEqual(Result.Ok(1));
  await sleep(100);
  expect(existsSync(marker)).toBe(false);
  await child.wait();
  expect(existsSync(marker)).toBe(true);
});

describe('ChildProcess.wait', () => {
  test('ends the input after the writes made so far, and can be repeated', async () => {
    const child = await started(piped('cat'));
    child.stdin.get().print('hello');
    expect(await Promise.all([child.wait(), child.wait()])).toEqual([success, success]);
    expect(child.stdin).toEqual(Option.None);
    expect(await textOf(child.stdout)).toBe('hello\n');
    expect(fmt(child)).toBe(`ChildProcess(id: ${child.id}, status: Some(ExitStatus(0)))`);
    expect(inspect(child)).toBe(`ChildProcess(${child.id}, exited with status 0)`);
  });
});

describe('ChildProcess.signal', () => {
  test('gives a status that tells a signal from a code', async () => {
    const child = await started(piped('sleep', '60'));
    expect(child.signal(Signal.Terminate)).toEqual(Result.Ok());
    const status = (await child.wait()).get();
    expect([status.isSuccess(), status.toInt(), status.signal, `${status}`, fmt(status)]).toEqual([
      false,
      143,
      Option.Some('SIGTERM'),
      'was killed by SIGTERM',
      'ExitStatus("SIGTERM")',
    ]);
    expect(status.equals(ExitStatus.new(143))).toBe(false);
    expect(child.tryWait()).toEqual(Result.Ok(Option.Some(status)));
    expect(child.signal(Signal.Terminate)).toEqual(Result.Ok());
  });
});

test('ChildProcess.terminate cannot be refused', async () => {
  const child = await sh('trap "" TERM; echo ready; exec sleep 60');
  expect(await child.stdout.get().readExact(ByteArray.new(), 6)).toEqual(Result.Ok());
  child.signal(Signal.Terminate).get();
  child.terminate().get();
  expect((await child.wait()).get().signal).toEqual(Option.Some('SIGKILL'));
});

test('ChildProcess.close wakes pending calls and closes the pipes', async () => {
  const child = await started(piped('sleep', '60'));
  const calls = [
    child.stdout.get().read(ByteArray.new(), 1),
    child.stdin.get().write('x'.repeat(SIZE)),
  ];
  child[Symbol.dispose]();
  child.close();
  expect(await Promise.all(calls)).toEqual(calls.map(() => Result.Error(IoError.Closed)));
  expect(child.tryWait()).toEqual(Result.Ok(Option.None));
  child.terminate().get();
  await child.wait();
});

test('ChildStdin.write is Closed when the child does not read', async () => {
  const child = await sh('exit 0');
  await using input = child.stdin.get();
  const error = (await input.write('x'.repeat(SIZE))).err().get();
  expect(error.message).toBe('the stream is closed: sh (its standard input)');
  await child.wait();
  expect(await input.write('x')).toEqual(Result.Error(IoError.Closed));
});

test('ChildStdout.close stops a child that prints without end', async () => {
  const child = await started(piped('yes'));
  {
    await using output = child.stdout.get();
    await output.readExact(ByteArray.new(), 2);
  }
  expect((await child.wait()).get().isSuccess()).toBe(false);
});

test('only a call that waits keeps the program alive', () => {
  // Each `cat` runs until this program ends, which closes its input.
  const { status, stdout } = run(`
    const start = async (script) => {
      const streams = { stdin: Stream.Piped, stdout: Stream.Piped, stderr: Stream.Piped };
      const command = Object.assign(Command.new('sh'), { args: ['-c', script], ...streams });
      return (await command.spawn()).get();
    };
    await start('exec cat');
    const parent = await start('exec 3<&1; cat <&3 & sleep 0.1; exit 5');
    console.log(fmt(await parent.wait()));`);
  expect([status, stdout]).toEqual([0, 'Ok(ExitStatus(5))\n']);
});

test('pipes that nobody reads, and failed starts, leak no descriptors', async () => {
  const count = () => readdirSync('/dev/fd').length;
  await (await sh('exit')).wait();
  await sleep(20);
  const before = count();
  for (let round = 0; round < 20; round++) {
    await (await sh('head -c 100000 /dev/zero')).wait();
    await failure(piped('inko-no-such-program'));
  }
  for (let tries = 0; tries < 500 && count() > before; tries++) await sleep(10);
  expect(count()).toBeLessThanOrEqual(before);
});

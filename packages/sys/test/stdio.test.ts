import { spawnSync } from 'node:child_process';
import { isatty } from 'node:tty';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { divertOutput } from '@inko-ts/sys/internal';
import { Stderr, Stdin, Stdout } from '@inko-ts/sys/stdio';
import { run, shell, start } from './programs.js';

const MEGABYTE = 1_000_000;
const hasScript = /util-linux/.test(String(spawnSync('script', ['--version']).stdout));

/** Shortens each long run of one character, so that a failure stays readable. */
const runs = (text) => text.replace(/(.)\1{99,}/g, (all, first) => `<${all.length} ${first}>`);

describe('Stdout.write', () => {
  test('takes every kind of bytes, and Stderr has its own stream', () => {
    const result = run(`const out = Stdout.new();
      out.write('é').get();
      out.print(Uint8Array.of(97)).get();
      out.print(ByteArray.fromUint8Array(Uint8Array.of(98))).get();
      out.write('').get();
      out.flush().get();
      Stderr.new().print('oops').get();`);
    expect(result).toEqual({ status: 0, stdout: 'éa\nb\n', stderr: 'oops\n' });
  });

  test('waits for a slow non-blocking pipe', async () => {
    const child = start(`const out = Stdout.new();
      process.stdout._handle.setBlocking(false);
      console.error('writing');
      console.error(fmt(out.write('x'.repeat(${2 * MEGABYTE}))));`);
    await child.said('writing');
    await new Promise((resolve) => setTimeout(resolve, 100));
    const { status, stdout, stderr } = await child.finish();
    expect([status, runs(stdout), stderr]).toEqual([0, '<2000000 x>', 'writing\nOk(nil)\n']);
  });

  test('is Closed once the reader has gone', () => {
    const code = `const out = Stdout.new();
      let result;
      do result = out.print('y'); while (result.isOk());
      console.error(result.error.tag, result.error.message);`;
    expect(shell('"$NODE" "$MAIN" | head -n 1', code)).toEqual({
      status: 0,
      stdout: 'y\n',
      stderr: 'Closed the stream is closed (standard output)\n',
    });
  });

  test('keeps its place among calls of console.log', () => {
    const code = `const out = Stdout.new();
      for (const letter of 'ab') {
        console.log(letter.repeat(${MEGABYTE}));
        out.print(letter);
      }`;
    const { stdout } = shell('"$NODE" "$MAIN" | cat', code);
    expect(runs(stdout)).toBe('<1000000 a>\na\n<1000000 b>\nb\n');
  });

  describe('behind what console.log has queued', () => {
    const queue = `console.log('a'.repeat(${2 * MEGABYTE}));`;

    test('keeps its place and its bytes', async () => {
      const child = start(`${queue}
        const bytes = Uint8Array.of(98);
        Stdout.new().print(bytes).get();
        bytes[0] = 63;
        console.log('c');
        console.error('queued');`);
      await child.said('queued');
      expect(runs((await child.finish()).stdout)).toBe('<2000000 a>\nb\nc\n');
    });

    test('survives a reader that goes away', async () => {
      const child = start(`process.stdout.write('a'.repeat(${2 * MEGABYTE}));
        for (let i = 0; i < 20; i++) Stdout.new().print('b');
        console.error('queued');`);
      await child.said('queued');
      child.child.stdout.destroy();
      expect(await child.finish()).toEqual({ status: 0, stdout: '', stderr: 'queued\n' });
    });

    test('refuses to queue without end', async () => {
      const child = start(`${queue}
        const block = new Uint8Array(${MEGABYTE});
        let result;
        do result = Stdout.new().write(block); while (result.isOk());
        console.error(fmt(result));
        process.exit(0);`);
      await child.said('\n');
      expect((await child.finish()).stderr).toBe('Error(WouldBlock)\n');
    });
  });

  test('follows a diversion, as process.stdout does', async () => {
    const seen = ByteArray.new();
    const restore = divertOutput(1, (bytes) => seen.append(bytes));
    Stdout.new().print('a');
    Stdout.new().print(Uint8Array.of(98));
    const written = new Promise((resolve) => process.stdout.write('63', 'hex', resolve));
    restore();
    await written;
    expect(Stdout.new().write('')).toEqual(Result.Ok());
    expect(seen.toString()).toBe('a\nb\nc');
  });
});

test('Stderr.flush has nothing to do', () => {
  expect(Stderr.new().flush()).toEqual(Result.Ok());
});

describe('Stdin.read', () => {
  const code = `const bytes = ByteArray.new();
    console.log(fmt([Stdin.new().readAll(bytes), bytes.toString()]));`;

  test.each([
    ['a pipe', 'printf é | "$NODE" "$MAIN"', '[Ok(2), "é"]'],
    ['a file', 'printf abc > input; "$NODE" "$MAIN" < input', '[Ok(3), "abc"]'],
    ['the null device', '"$NODE" "$MAIN" < /dev/null', '[Ok(0), ""]'],
    ['a closed descriptor', '"$NODE" "$MAIN" <&-', '[Ok(0), ""]'],
    ['a directory', '"$NODE" "$MAIN" < .', '[Error(IsADirectory), ""]'],
  ])('reads %s', (_, script, expected) => {
    expect(shell(script, code).stdout).toBe(`${expected}\n`);
  });

  test('waits for a slow non-blocking pipe', async () => {
    // Node makes the pipe non-blocking when process.stdin is first mentioned.
    const child = start(`process.stdin; console.error('reading'); ${code}`);
    await child.said('reading');
    setTimeout(() => child.child.stdin.end('late'), 100);
    expect((await child.finish()).stdout).toBe('[Ok(4), "late"]\n');
  });

  test('takes no more than it is asked for', () => {
    const first = 'Stdin.new().readExact(ByteArray.new(), 2).get();';
    expect(shell('printf abcd | { "$NODE" "$MAIN"; cat; }', first).stdout).toBe('cd');
    expect(Stdin.new().read(ByteArray.new(), 0)).toEqual(Result.Ok(0));
    expect(() => Stdin.new().read(ByteArray.new(), -1)).toThrow('(-1)');
  });

  (hasScript ? test : test.skip)('reads a line from a terminal', () => {
    const line = `const bytes = ByteArray.new();
      Stdin.new().read(bytes, 100).get();
      const terminals = [Stdin, Stdout, Stderr].map((type) => type.new().isTerminal());
      Stdout.new().print(fmt([bytes.toString(), terminals]));`;
    const { stdout } = shell(`script -qec '"$NODE" "$MAIN" 2> /dev/null' /dev/null`, line, 'hi\n');
    expect(stdout).toContain('["hi\\n", [true, true, false]]');
  });
});

test('isTerminal is false for pipes', () => {
  const terminals = [Stdin, Stdout, Stderr].map((type) => type.new().isTerminal());
  expect(terminals).toEqual([0, 1, 2].map(isatty));
  const code = 'console.log([Stdin, Stdout, Stderr].some((type) => type.new().isTerminal()))';
  expect(run(code).stdout).toBe('false\n');
});

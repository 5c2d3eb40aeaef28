import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { Result } from '@inko-ts/core';
import { cpuCores, exit, Stdout } from '@inko-ts/sys';
import { folder, run, shell, start } from './programs.js';

const SIZE = 2_000_000;
const fill = `console.log('a'.repeat(${SIZE}));`;

test('cpuCores', () => {
  expect(cpuCores()).toBe(availableParallelism());
});

describe('exit', () => {
  afterEach(() => jest.restoreAllMocks());

  test('ends the program at once, whatever else is pending', () => {
    const result = run(`setInterval(() => {}, 1000);
      process.on('exit', (status) => console.log('status', status));
      try { exit(7); } finally { console.log('unreachable'); }`);
    expect(result).toEqual({ status: 7, stdout: 'status 7\n', stderr: '' });
  });

  test('writes what a corked stream holds', () => {
    const result = run(`process.stdout.cork();
      process.stdout.write('6869', 'hex');
      Stdout.new().print('!');
      exit(-1);`);
    expect(result).toEqual({ status: 255, stdout: 'hi!\n', stderr: '' });
  });

  test('waits for what console.log has queued, and nothing after it is heard', async () => {
    const child = start(`${fill}
      console.log('end');
      console.error('queued');
      setInterval(() => {}, 1000);
      setImmediate(() => process.exit(9));
      process.on('uncaughtException', () => { throw new Error('heard'); });
      try { exit(3); } catch (error) { console.error(error); Stdout.new().print('x'); exit(4); }`);
    await child.said('queued');
    const { status, stdout, stderr } = await child.finish();
    expect([status, stdout.length, stdout.slice(-6), stderr]).toEqual([
      3,
      SIZE + 5,
      'a\nend\n',
      'queued\n',
    ]);
  });

  test('ends the process once, with the first status, when the queue is empty', async () => {
    // Standard output is a pipe whose reader starts when descriptor 3 tells it to.
    const reader = spawn('sh', ['-c', 'read go <&3; exec cat > output'], {
      cwd: folder,
      timeout: 100_000,
      stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    });
    const closed = once(reader, 'close');
    jest.spyOn(process, 'stdout', 'get').mockReturnValue(reader.stdin as never);
    const end = jest.spyOn(process, 'exit');
    const ended = new Promise((resolve) => end.mockImplementation(resolve as never));

    process.stdout.write('a'.repeat(SIZE));
    (reader.stdio[3] as Writable).end('\n');
    expect(Stdout.new().print('end')).toEqual(Result.Ok());
    expect(() => exit(3)).toThrow('exiting with status 3');
    Stdout.new().print('too late');
    expect(() => process.exit(4)).toThrow('exiting with status 3');
    await ended;
    expect([end.mock.calls, reader.stdin.writableLength]).toEqual([[[3]], 0]);

    reader.stdin.end();
    await closed;
    const output = readFileSync(join(folder, 'output'), 'utf8');
    expect([output.length, output.slice(-5)]).toEqual([SIZE + 4, 'aend\n']);
  });

  test('waits for standard error too, also inside a promise', () => {
    const code = `Promise.resolve().then(() => { console.error('a'.repeat(${SIZE})); exit(0); });`;
    const { stdout } = shell('"$NODE" "$MAIN" 2>&1 | { sleep 0.3; wc -c; }', code);
    expect(Number(stdout)).toBe(SIZE + 1);
  });

  test('waits although the write methods have been replaced', async () => {
    const child = start(`${fill} console.error('queued');
      setInterval(() => {}, 1000);
      process.stdout.write = (_, done) => done?.();
      process.stderr.write = () => true;
      exit(3);`);
    await child.said('queued');
    const { status, stdout } = await child.finish();
    expect([status, stdout.length]).toEqual([3, SIZE + 1]);
  });

  test('keeps its status if the reader goes away', async () => {
    const child = start(`${fill} console.error('queued'); exit(3);`);
    await child.said('queued');
    child.child.stdout.destroy();
    expect(await child.finish()).toEqual({ status: 3, stdout: '', stderr: 'queued\n' });
  });

  test('never throws once a Stdout has been made', () => {
    const code = `import fs from 'node:fs';
      Stdout.new();
      ${fill}
      try { exit(0); } catch { fs.writeSync(2, 'thrown'); }`;
    const { stdout, stderr } = shell('"$NODE" "$MAIN" | { sleep 0.3; wc -c; }', code);
    expect([Number(stdout), stderr]).toEqual([SIZE + 1, '']);
  });

  test.each([1.5, Number.NaN, 2 ** 32])('panics for the status %d', (status) => {
    expect(() => exit(status)).toThrow(`the exit status (${status})`);
  });
});

import { join } from 'node:path';
import { ByteArray } from '@inko-ts/bytes';
import { Option } from '@inko-ts/core';
import { IMPORTS, project } from './programs.js';
import { failuresOf } from './support.js';

const { argv, execArgv } = process;
afterEach(() => Object.assign(process, { argv, execArgv }));

/** Runs a forked test as if this process were a program whose forked test has the child `block`. */
async function fork(block: string, test) {
  const main = `${IMPORTS} const tests = Tests.new(); tests.fork('', ${block}); await tests.run();`;
  process.argv = [process.execPath, join(project({ 'main.mjs': main }), 'main.mjs'), 'unwanted'];
  process.execArgv = [];
  let result: unknown;
  const failures = await failuresOf((tests) => {
    tests.fork('forked', undefined, async (_, child) => {
      result = await test(child);
    });
  });
  return result ?? failures;
}

describe('Process.spawn', () => {
  test('passes arguments, variables and input', async () => {
    const block = `() => {
      const input = ByteArray.new();
      Stdin.new().readAll(input);
      const own = [...env.variables().keys()].filter((name) => name.startsWith('INKO_TEST'));
      console.log(JSON.stringify([env.args(), env.get('PET').get(), input.size, own]));
      console.error('é');
    }`;
    const output = await fork(block, (child) =>
      child
        .argument('--help')
        .argument('a b')
        .variable('PET', 'cat')
        .stdin('x'.repeat(1e6))
        .spawn(),
    );
    expect(output).toMatchObject({
      stdout: '[["--help","a b"],"cat",1000000,[]]\n',
      stderr: 'é\n',
    });
    expect(output.status.isSuccess()).toBe(true);
  });

  test.each([
    ['a panic', `() => panic('boom')`, 101, 'Panic: boom'],
    ['a panic in a timer', `() => void setTimeout(() => panic('boom'))`, 101, 'Panic: boom'],
    ['another exception', `async () => BigInt(0.5)`, 1, 'RangeError'],
    ['a promise that never settles', '() => new Promise(() => {})', 1, 'will never settle'],
    ['exit', `() => { console.error('x'.repeat(1e6) + 'end'); exit(7); }`, 7, 'xend'],
    ['a timer left running', '() => void setInterval(() => {}, 1000)', 0, ''],
  ])('gives the status after %s', async (_, block, status, message) => {
    const output = await fork(block, (child) => child.stdin('x'.repeat(1e6)).spawn());
    expect([output.status.toInt(), output.stderr.includes(message)]).toEqual([status, true]);
  });

  test('panics if the child cannot start', async () => {
    const [[got]] = await fork('() => {}', (child) => child.argument('\0').spawn());
    expect(got).toMatch(/^Panic: failed to spawn the child: .* contains a NUL byte/);
  });
});

test('Process.spawnOnly gives the child, which is killed if it outlives the test', async () => {
  const block = `() => new Promise(() => { console.log('up'); setInterval(() => {}, 1000); })`;
  const child = await fork(block, async (process) => {
    const started = (await process.spawnOnly()).get();
    (await started.stdout.get().readExact(ByteArray.new(), 3)).get();
    return started;
  });
  expect((await child.wait()).get().signal).toEqual(Option.Some('SIGKILL'));
});

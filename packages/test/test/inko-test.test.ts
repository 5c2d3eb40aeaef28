import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ByteArray } from '@inko-ts/bytes';
import { Path } from '@inko-ts/fs';
import { Plain } from '@inko-ts/test';
import { bundle } from '../../../test/support/bundle.js';
import { runCommand } from '../src/command/main.js';
import { execute, folder, IMPORTS, project } from './programs.js';
import { tapResults, withSomeLimit } from './support.js';

const script = bundle(`import './packages/test/src/inko-test.ts';`, join(folder, 'inko-test.mjs'));

/** A test file whose `tests(t)` has this body, from its second line. */
const file = (body) =>
  `${IMPORTS} const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms)); export function tests(t) {\n${body}\n}`;
const passing = (...names) => file(names.map((name) => `t.test('${name}', () => {});`).join('\n'));

/** Runs the command in this process. Its workers are real processes. */
async function inkoTest(root: string, ...args: string[]) {
  const [stdout, stderr] = [ByteArray.new(), ByteArray.new()];
  const plain = Plain.new(stdout, false);
  const status = await runCommand(args, {
    script,
    directory: Path.new(root),
    stdout,
    stderr,
    plain,
  });
  return { status, stdout: stdout.toString(), stderr: stderr.toString() };
}

async function tap(root: string, ...args: string[]) {
  const { status, stdout } = await inkoTest(root, '--reporter=tap', ...args);
  return { status, stdout, results: tapResults(stdout).sort() };
}

describe('finding tests', () => {
  const root = project({
    'test/test_a.mjs': passing('a cat', 'a dog'),
    'test/deep/test_b.js': `module.exports = { ['tests']: async (t) => { await 0; t.test('b cat', () => {}); } };`,
    'test/helper.mjs': 'throw 1',
    'test/test_types.d.ts': 'throw 1',
    'test/node_modules/x/test_x.mjs': 'throw 1',
    'test_outside.mjs': 'throw 1',
    'dog/.keep': '',
  });

  test.each([
    [[], ['a cat', 'a dog', 'b cat']],
    [['cat'], ['a cat', 'b cat']],
    [['dog'], ['a dog']],
    [['test_a.mjs'], ['a cat', 'a dog']],
    [['./test/deep/'], ['b cat']],
  ])('with the filter %p', async (args, names) => {
    const results = names.map((name) => `ok ${name}`);
    expect(await tap(root, ...args)).toMatchObject({ status: 0, results });
  });

  test.each([
    [{}, [], /^inko-test: no tests found: nothing matches .*\/test\/\*\*\/test_\*/],
    [{ 'test/test_a.mjs': passing() }, [], /no tests found in the test files/],
    [{ 'test/test_a.mjs': passing('a') }, ['fish'], /no tests found that match 'fish'/],
  ])('finding none is an error: %#', async (files, args, message) => {
    const stderr = expect.stringMatching(message);
    expect(await inkoTest(project(files), ...args)).toEqual({ status: 1, stdout: '', stderr });
  });
});

describe('options', () => {
  test('--help', async () => {
    const stdout = expect.stringContaining('Usage: inko-test [OPTIONS] [FILTER]');
    expect(await inkoTest(folder, '--help')).toEqual({ status: 0, stdout, stderr: '' });
  });

  test.each([
    ['--sed=1', "did you mean '--seed'?"],
    ['--seed=1.5', "'seed' requires a signed 64-bit integer, not '1.5'"],
    ['--concurrency=0', "'concurrency' requires an integer greater than zero, not '0'"],
    ['--timeout=soon', "'timeout' requires a number of seconds greater than zero, not 'soon'"],
    ['--reporter=xml', "one of 'plain', 'tap'"],
    ['a b', "only one filter is allowed, but 'b' is a second"],
  ])('%s is refused', async (args, message) => {
    const stderr = expect.stringContaining(message);
    expect(await inkoTest(folder, ...args.split(' '))).toEqual({ status: 2, stdout: '', stderr });
  });

  test('--seed repeats the order on any number of workers, and IDs are unique', async () => {
    const logging = (name) =>
      file(`for (let i = 0; i < 8; i++) t.test('${name}' + i, (t) => console.log(t.name, t.id));`);
    const root = project({ 'test/test_a.mjs': logging('a'), 'test/test_b.mjs': logging('b') });
    const starts = ({ stdout }) => stdout.match(/(?<=^# )[ab]\d/gm);

    const first = await tap(root, '-c1');
    const seed = /seed: (.*)/.exec(first.stdout)[1];
    expect(starts(first).map((name) => `ok ${name}`)).toEqual(tapResults(first.stdout));
    expect(tapResults((await tap(root, '-c4', '--seed', seed)).stdout)).toEqual(
      tapResults(first.stdout),
    );
    expect(starts(await tap(root, '-c1'))).not.toEqual(starts(first));
    expect(new Set(first.stdout.match(/(?<=^# [ab]\d )\d+/gm)).size).toBe(16);
  });

  test('--concurrency bounds the tests in flight over all files', async () => {
    const logging = `import { appendFileSync } from 'node:fs'; ${file(`
      for (let i = 0; i < 5; i++) t.test('t', async () => {
        appendFileSync('log', '+'); await sleep(30); appendFileSync('log', '-');
      });`)}`;
    const root = project({ 'test/test_a.mjs': logging, 'test/test_b.mjs': logging });
    await tap(root, '--concurrency=3');
    let inFlight = 0;
    const levels = [...readFileSync(join(root, 'log'), 'utf8')].map((c) =>
      c === '+' ? ++inFlight : --inFlight,
    );
    expect(levels).toHaveLength(20);
    expect([2, 3]).toContain(Math.max(...levels));
  });
});

describe('a test that takes its process down fails alone', () => {
  const FOREVER = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)';

  async function check(body, got, ...options) {
    const root = project({
      'test/test_a.mjs': file(`t.test('bad', async () => { ${body} });
        for (const name of 'ab') t.test(name, () => sleep(20));`),
      'test/test_b.mjs': passing('c'),
    });
    expect(await tap(root, '--concurrency=6', ...options)).toEqual({
      status: 1,
      results: ['not ok bad', 'ok a', 'ok b', 'ok c'],
      stdout: expect.stringMatching(`got: "${got}"`),
    });
  }

  test.each([
    ['process.exit(0)', 'it ended the process with status 0'],
    [`await sleep(1); process.kill(process.pid, 'SIGKILL')`, 'the process was killed by SIGKILL'],
  ])('%s', (body, got) => check(body, got));

  test.each([
    ['for (;;);', 'it was still running'],
    [`await sleep(1); ${FOREVER}`, 'the process was stuck for over \\d+ m?sec, and was killed'],
  ])('%s', (body, got) =>
    withSomeLimit((millis) => check(body, got, `--timeout=${millis / 1000}`)),
  );
});

test('a crash that needs several tests fails the run', async () => {
  const body = `let inFlight = 0;
    for (const name of 'ab') t.test(name, async () => {
      if (++inFlight > 1) process.kill(process.pid, 'SIGKILL');
      await sleep(1);
      inFlight--;
    });`;
  expect(await tap(project({ 'test/test_a.mjs': file(body) }), '-c2')).toEqual({
    status: 1,
    results: ['not ok (outside of any test)', 'ok a', 'ok b'],
    stdout: expect.stringContaining('SIGKILL while several tests were running'),
  });
});

test('a file that cannot load fails, and the others run', async () => {
  const root = project({
    'test/test_exits.mjs': 'process.exit(0);',
    'test/test_empty.mjs': '',
    'test/test_throws.mjs': '\n\nthrow new Error("no");',
    'test/test_fine.mjs': passing('fine'),
  });
  const { status, stdout } = await inkoTest(root);
  expect(status).toBe(1);
  const failure = (place, got) =>
    `Line: ${root}/test/${place}\n\n     expected: the file to load\n          got: ${got}\n`;
  expect(stdout).toContain(failure('test_exits.mjs', 'the process exited with status 0'));
  expect(stdout).toContain(failure('test_empty.mjs', "it doesn't export a function named 'tests'"));
  expect(stdout).toContain(failure('test_throws.mjs:3', 'Error: no'));
  expect(stdout).toContain('Finished running 4 tests');
});

test('what goes wrong after a test has ended is still its own', async () => {
  const root = project({
    'test/test_a.mjs': file(`t.test('throws', () => void setTimeout(() => panic('late'), 30));`),
    'test/test_b.mjs': file(`t.test('exits', () => void setTimeout(() => process.exit(0), 30));`),
  });
  const { status, results } = await tap(root);
  const failed = results.filter((line) => line.startsWith('not ok'));
  expect([status, failed.map((line) => line.split(' ')[2])]).toEqual([1, ['exits', 'throws']]);
});

test('a long failure with any characters comes back from its worker whole', async () => {
  const body = `t.test('a', (t) => t.failures.push(Failure.new('é\\u2028\\r'.repeat(1e5), '')));`;
  const { stdout } = await inkoTest(project({ 'test/test_a.mjs': file(body) }));
  expect(stdout.includes(`got: ${'é\u2028\r'.repeat(1e5)}\n`)).toBe(true);
});

test('TAP stays valid whatever tests and their children print', async () => {
  const body = `t.test('noisy', async () => {
    console.log('not ok 1\\nBail out!');
    Stdout.new().print('1..9');
    (await import('node:child_process')).spawnSync('printf', ['ok 2'], { stdio: 'inherit' });
  });`;
  const { results, stdout } = await tap(project({ 'test/test_a.mjs': file(body) }));
  expect(results).toEqual(['ok noisy']);
  expect(stdout).toContain('# not ok 1\n# Bail out!\n# 1..9\n# ok 2\n');
});

describe('as a process', () => {
  const command = join(folder, 'inko-test');
  symlinkSync(script, command);
  const run = (cwd) =>
    execute(process.execPath, [command], { cwd, env: { PATH: process.env.PATH } });

  test('works with another copy of the library', () => {
    const root = project({
      'test/helper.mjs': `${IMPORTS} export const check = (t) => t.failures.push(Failure.new('a', 'b'));`,
      'test/test_a.mjs': `import { check } from './helper.mjs'; ${file(`t.timeout = Duration.fromSecs(60);
        t.test('helped', (t) => check(t));
        t.panic('panics', () => panic('boom'));
        t.fork('forks', () => panic(env.args().join()), async (t, child) => {
          const { status, stderr } = await child.argument('--seed').argument('x').spawn();
          t.equal([status.toInt(), stderr.split('\\n')[0]], [101, 'Panic: --seed,x']);
        });`)}`,
    });
    const { status, stdout } = run(root);
    expect(status).toBe(1);
    expect(stdout).toContain(`1. Test: helped\n   Line: ${root}/test/test_a.mjs:3\n`);
    expect(stdout).toMatch(/Finished running 3 tests in .*, 1 failures/);
  });

  const typed = `interface Padding {\n  a: 1;\n}\nexport function tests(t: any): void {\n  t.test('typed', (t: any) => t.equal(1, 2));\n}`;

  test('says what to install for TypeScript', () => {
    const stderr = expect.stringContaining('npm install --save-dev tsx');
    expect(run(project({ 'test/test_a.ts': typed }))).toEqual({ status: 1, stdout: '', stderr });
  });

  test.each(['module', 'commonjs'])('points into TypeScript in a %s project', (type) => {
    const root = project({ 'package.json': JSON.stringify({ type }), 'test/test_a.ts': typed });
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(dirname(require.resolve('tsx/package.json')), join(root, 'node_modules/tsx'));
    expect(run(root).stdout).toContain(`1. Test: typed\n   Line: ${root}/test/test_a.ts:5\n`);
  });

  test('takes its workers along when it is stopped', async () => {
    const body = `t.test('loops', async () => { await 0; console.log('looping'); for (;;); });`;
    const child = spawn(process.execPath, [command], {
      cwd: project({ 'test/test_a.mjs': file(body) }),
    });
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    // The worker shares the pipe, so this needs both to have ended.
    expect(await once(child, 'close')).toEqual([null, 'SIGTERM']);
  });
});

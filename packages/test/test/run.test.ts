import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { execute, IMPORTS, project } from './programs.js';
import { tapResults, withSomeLimit } from './support.js';

const hasScript = /util-linux/.test(String(spawnSync('script', ['--version']).stdout));

function main(code: string, ending = 'await tests.run();') {
  const text = `${IMPORTS} const tests = Tests.new(); ${code}\n${ending}`;
  return join(project({ 'main.mjs': text }), 'main.mjs');
}

const run = (code, ending?) => execute(process.execPath, [main(code, ending)]);
const TAP = 'tests.reporter = Tap.new(Stdout.new());';

describe('Tests.run', () => {
  test('exits with 0 if all pass, whatever they leave running', () => {
    const { status, stdout } = run(`tests.test('a', () => void setInterval(() => {}, 1000));`);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^\.\nFinished running 1 tests in .*, 0 failures, seed: -?\d+\n$/);
  });

  test('exits with 1 if one fails', () => {
    const { status, stdout } = run(`\ntests.test('a', (t) => t.equal(1, 2));`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/1\. Test: a\n {3}Line: \/.* é\/main\.mjs:2\n/);
  });

  test('charges what nobody catches to the test that started it', () => {
    const { status, stdout } = run(`${TAP} tests.concurrency = 9;
      const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));
      setTimeout(() => { throw new Error('top level'); }, 20);
      const late = sleep(50);
      tests.test('innocent', () => late.then(() => sleep(1)));
      tests.test('throws', () => new Promise(() => setTimeout(() => { throw new Error('timer'); })));
      tests.test('rejects', () => void Promise.reject(new Error('dropped')));
      tests.test('late', () => void late.then(() => panic('late')));`);
    expect(status).toBe(1);
    expect(
      tapResults(stdout)
        .filter((line) => line !== 'ok late')
        .sort(),
    ).toEqual([
      'not ok (outside of any test)',
      expect.stringMatching(/^not ok late/),
      'not ok rejects',
      'not ok throws',
      'ok innocent',
    ]);
    expect(stdout).toContain('"no unhandled rejection"\n      got: "Error: dropped"');
    expect(stdout).toContain('"no uncaught exception"\n      got: "Error: timer"');
  });

  test.each(['await tests.run();', 'await tests.outcome();'])(
    'fails if a test ends the process: %s',
    (ending) => {
      const code = `${TAP} tests.concurrency = 2;
        tests.test('waits', () => new Promise(() => {}));
        tests.test('exits', async () => { await null; process.exit(0); });`;
      const { status, stdout } = run(code, ending);
      expect([status, tapResults(stdout)]).toEqual([1, ['not ok exits', 'not ok waits']]);
      expect(stdout).toContain('it ended the process with status 0');
    },
  );

  test('fails if anything else ends the process', () => {
    const { status, stdout } = run(`${TAP} setTimeout(() => exit(0), 20);`);
    expect([status, tapResults(stdout)]).toEqual([1, ['not ok (outside of any test)']]);
  });

  test('names a test that loops after an await, and does not hang', () =>
    withSomeLimit((millis) => {
      const { status, stderr } = run(`tests.timeout = Duration.fromMillis(${millis});
      const forever = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      tests.test('stuck', async () => { await null; forever(); });`);
      expect(status).toBe('SIGKILL');
      expect(stderr).toMatch(/finish within \d+ m?sec:\n {2}stuck \(.*main\.mjs:3\)/);
    }));

  (hasScript ? test : test.skip).each([
    ['', true],
    ['1', false],
  ])('on a terminal with NO_COLOR=%p, colour is %p', (NO_COLOR, colored) => {
    const env = { ...process.env, NO_COLOR, NODE: process.execPath, MAIN: main('') };
    const { stdout } = execute('script', ['-qec', '"$NODE" "$MAIN"', '/dev/null'], { env });
    expect(stdout).toContain(colored ? ', \x1b[32m0 failures' : ', 0 failures');
  });
});

test('Tests.fork finds its own suite among several', () => {
  const { stdout } = run(
    `for (const word of ['one', 'two']) {
       const suite = Tests.new();
       suite.reporter = { passed() {}, failed() {}, finished: () => true };
       suite.fork(word, () => console.log(word), async (_, child) => {
         process.stdout.write((await child.spawn()).stdout);
       });
       await suite.outcome();
     }`,
    '',
  );
  expect(stdout).toBe('one\ntwo\n');
});

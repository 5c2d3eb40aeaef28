// What a suite does to the process that it runs in. Jest's `process` is a copy that Node raises no
// events on, so these tests raise them; run.test.ts and process.test.ts have the real ones.
import { ByteArray } from '@inko-ts/bytes';
import { panic } from '@inko-ts/core';
import { divertOutput } from '@inko-ts/sys/internal';
import { Plain, Tests } from '@inko-ts/test';
import { failuresOf, outcomeOf } from './support.js';

const raise = (event, value) => process.emit(event, value);
const never = () => new Promise(() => {});

const { env, exitCode } = process;
beforeEach(() => {
  process.env = { ...env };
  jest.spyOn(process, 'exit').mockImplementation((status) => {
    throw { status };
  });
});
afterEach(() => {
  jest.restoreAllMocks();
  for (const event of ['exit', 'beforeExit', 'uncaughtException'])
    process.removeAllListeners(event);
  Object.assign(process, { env, exitCode });
});

function suite(define: (tests: Tests) => void) {
  const [tests, report] = [Tests.new(), ByteArray.new()];
  tests.reporter = Plain.new(report, false);
  define(tests);
  return { tests, report };
}

test.each([
  [true, 0],
  [false, 1],
])('Tests.run ends the process when t.true(%p) with %d', async (passes, status) => {
  const { tests, report } = suite((tests) => tests.test('a', (t) => t.true(passes)));
  await expect(tests.run()).rejects.toEqual({ status });
  expect(report.toString()).toContain(`, ${status} failures`);
});

describe('an exception that nobody catches', () => {
  test.each([
    ['uncaughtException', 'no uncaught exception'],
    ['unhandledRejection', 'no unhandled rejection'],
  ])('fails its test, which is no longer waited for: %s', async (event, expected) => {
    const failures = await failuresOf((tests) => {
      tests.test('passes', () => {});
      tests.test('throws', () => Promise.resolve(raise(event, new Error('no'))).then(never));
    });
    expect(failures).toEqual([['Error: no', expected]]);
  });

  test('fails the run if no test started it', async () => {
    const outcome = outcomeOf((tests) => tests.test('passes', () => {}));
    raise('uncaughtException', 'no');
    expect(await outcome).toMatchObject({
      passed: [{ name: 'passes' }],
      failed: [{ name: '(outside of any test)', failures: [{ got: '"no"' }] }],
    });
  });

  test('stays within a suite that a test runs', async () => {
    const outer = await failuresOf((tests) => {
      tests.test('outer', async (t) => {
        const throws = () => raise('uncaughtException', 'no');
        const inner = await failuresOf((nested) => nested.test('inner', throws));
        t.equal(inner, [['"no"', 'no uncaught exception']]);
      });
    });
    expect(outer).toEqual([]);
  });
});

describe('the end of the process', () => {
  /** The report as it stands when `body` has been called, and then `after`. */
  async function reportAtExit(body, after = () => {}) {
    const { tests, report } = suite((tests) => tests.test('a', body));
    const outcome = tests.outcome();
    after();
    const text = report.toString();
    await outcome;
    return text;
  }

  test('fails the test that caused it, and finishes the report', async () => {
    const report = await reportAtExit(() => raise('exit', 0));
    expect(report).toMatch(/Test: a\n.*got: it ended the process with status 0\n.*, 1 failures/s);
    expect(process.exitCode).toBe(1);
  });

  test('fails the tests that it cut short', async () => {
    const report = await reportAtExit(
      () => {},
      () => raise('exit', 0),
    );
    expect(report).toMatch(/Test: a\n.*got: the process ended\n.*\(outside of any test\)/s);
    expect(process.exitCode).toBe(1);
  });
});

describe('Tests.runChild', () => {
  test.each([
    [() => {}, 0, /^$/],
    [() => panic('boom'), 101, /Panic: boom/],
    [() => Promise.reject(new RangeError('far')), 1, /RangeError: far/],
    [() => raise('beforeExit', 0), 1, /will never settle/],
  ])('ends the process as its block does: %#', async (block, status, message) => {
    const stderr = ByteArray.new();
    const restore = divertOutput(2, (bytes) => stderr.append(bytes));
    const { tests } = suite((tests) => tests.fork('a', block, () => {}));
    await expect(tests.runChild('0').finally(restore)).rejects.toEqual({ status });
    expect(stderr.toString()).toMatch(message);
  });

  test('is what run calls in a forked process, where other suites run nothing', async () => {
    Object.assign(process.env, { INKO_TEST_CHILD: '1', INKO_TEST_SUITE: 'another' });
    const called = [];
    const { tests } = suite((tests) => {
      for (const name of 'ab') {
        tests.fork(
          name,
          () => called.push(`child ${name}`),
          () => called.push(`test ${name}`),
        );
      }
    });
    await tests.outcome();
    expect(called).toEqual([]);
    await expect(tests.run()).rejects.toEqual({ status: 0 });
    expect(called).toEqual(['child b']);
  });
});

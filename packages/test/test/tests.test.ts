import { setTimeout as sleep } from 'node:timers/promises';
import { ByteArray } from '@inko-ts/bytes';
import { fmt, Option, panic, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { cpuCores, Stdout, stacktrace } from '@inko-ts/sys';
import { Filter, Tap, type Test, Tests } from '@inko-ts/test';
import { Duration } from '@inko-ts/time';
import { failuresOf, outcomeOf, tapResults, withSomeLimit } from './support.js';

const here = () => stacktrace(2).at(-1).line;
const names = (tests) => tests.map(({ name }) => name);

test('Tests.new', () => {
  expect(Tests.new()).toMatchObject({
    concurrency: cpuCores(),
    filter: Filter.None,
    seed: Option.None,
    timeout: Duration.fromSecs(30),
  });
});

describe('Tests.test', () => {
  test('goes on after a failure, also after an await', async () => {
    const line = here() + 2;
    const outcome = await outcomeOf((tests) => {
      tests.test('fails twice', async (t) => {
        t.equal(1, 2);
        await sleep(1);
        t.true(false);
      });
      tests.test('passes', () => {});
    });
    expect([outcome.isSuccess(), names(outcome.passed)]).toEqual([false, ['passes']]);
    expect(outcome.failed).toMatchObject([
      {
        id: 0,
        path: Path.new(__filename),
        line,
        failures: [{ line: line + 1 }, { line: line + 3 }],
      },
    ]);
  });

  test('fails at the line that throws', async () => {
    const line = here() + 3;
    const { failed } = await outcomeOf((tests) => {
      tests.test('throws', () => {
        throw new RangeError('too far');
      });
    });
    expect(failed[0].failures).toMatchObject([
      { got: 'RangeError: too far', expected: 'the test not to throw', line },
    ]);
  });

  test.each([
    [undefined, 'nil'],
    [{ code: 7 }, '(code: 7)'],
  ])('fails on a rejection with %p', async (reason, got) => {
    const failures = await failuresOf((tests) =>
      tests.test('rejects', () => Promise.reject(reason)),
    );
    expect(failures).toEqual([[got, 'the test not to throw']]);
  });

  test('reports an expectation that comes after its test has ended', async () => {
    const { failed, passed } = await outcomeOf((tests) => {
      let earlier: Test | undefined;
      tests.concurrency = 1;
      for (const name of 'ab') {
        tests.test(name, (t) => {
          earlier?.equal(1, 2);
          earlier = t;
        });
      }
    });
    expect(names(failed)).toEqual([`${passed[0].name} (after it ended)`]);
  });

  test('panics for a name that is no string, and during a run', async () => {
    expect(() => Tests.new().test(undefined, () => {})).toThrow('(nil) must be a string');
    const failures = await failuresOf((tests) => tests.test('a', () => tests.test('b', () => {})));
    expect(failures[0][0]).toContain(`the test "b" can't be defined while tests are running`);
  });
});

test.each([
  [() => Result.Ok(), undefined],
  [async () => Result.Error('no'), 'Result.Error("no")'],
  [() => Option.Some(1), 'Some(1)'],
  [() => {}, 'nil'],
])('Tests.ok: %#', async (code, got) => {
  expect(await failuresOf((tests) => tests.ok('ok', code))).toEqual(
    got ? [[got, 'a value matching the pattern Result.Ok(_)']] : [],
  );
});

describe.each([
  ['a panic', () => panic('boom'), undefined, 'Panic: boom'],
  ['a later panic', () => sleep(1).then(() => panic('boom')), undefined, 'Panic: boom'],
  ['another exception', () => BigInt(0.5), 'RangeError', 'RangeError'],
  ['a look-alike', () => Promise.reject({ name: 'Panic' }), '(name: "Panic")', '(name: "Panic")'],
  ['a plain return', () => {}, 'no panic', undefined],
])('on %s', (_, code, gotByPanic, gotByNoPanic) => {
  const failures = (got, expected) => (got ? [[expect.stringContaining(got), expected]] : []);

  test('Tests.panic', async () => {
    expect(await failuresOf((tests) => tests.panic('', code))).toEqual(
      failures(gotByPanic, 'a panic'),
    );
  });

  test('Tests.noPanic', async () => {
    expect(await failuresOf((tests) => tests.noPanic('', code))).toEqual(
      failures(gotByNoPanic, 'no panic'),
    );
  });
});

describe('Tests.timeout', () => {
  test('fails a test that never settles, or loops, and no other', () =>
    withSomeLimit(async (millis) => {
      const limit = Duration.fromMillis(millis);
      const outcome = await outcomeOf((tests) => {
        tests.timeout = limit;
        tests.concurrency = 4;
        tests.test('waits', () => new Promise(() => {}));
        tests.test('loops', async () => {
          for (;;);
        });
        for (const name of 'ab') tests.test(name, () => sleep(5));
      });
      expect(names(outcome.passed).sort()).toEqual(['a', 'b']);
      const failures = [
        { got: 'it was still running', expected: `the test to finish within ${fmt(limit)}` },
      ];
      expect(outcome.failed).toMatchObject([{ failures }, { failures }]);
    }));

  test('may be longer than a timer can wait', async () => {
    const outcome = await outcomeOf((tests) => {
      tests.timeout = Duration.fromSecs(1e9);
      tests.test('sleeps', () => sleep(30));
    });
    expect(outcome.isSuccess()).toBe(true);
  });
});

test.each([1, 3, 1e9])('Tests.concurrency of %d bounds the tests in flight', async (limit) => {
  let inFlight = 0;
  let most = 0;
  await outcomeOf((tests) => {
    tests.concurrency = limit;
    for (let i = 0; i < 8; i++) {
      tests.test(`${i}`, async () => {
        most = Math.max(most, ++inFlight);
        await sleep(1);
        inFlight--;
      });
    }
  });
  expect(most).toBe(Math.min(limit, 8));
});

test('Tests.seed reproduces the order, also under a filter', async () => {
  const order = async (seed, filter = Filter.None) => {
    const started = [];
    const outcome = await outcomeOf((tests) => {
      Object.assign(tests, { seed, filter });
      for (let i = 0; i < 30; i++) tests.test(`${i}`, (t) => started.push(t.name));
    });
    return { started, seed: outcome.seed };
  };
  const first = await order(Option.None);
  expect(await order(Option.Some(first.seed))).toEqual(first);
  expect((await order(Option.None)).started).not.toEqual(first.started);
  expect(await order(Option.Some(7))).toEqual(await order(Option.Some(7n)));
  expect((await order(Option.Some(first.seed), Filter.Pattern('1'))).started).toEqual(
    first.started.filter((name) => name.includes('1')),
  );
});

describe('Tests.outcome', () => {
  test.each([
    [{ concurrency: 0 }, 'the concurrency (0) must be greater than zero'],
    [{ timeout: Duration.fromSecs(0) }, 'must be a Duration greater than zero'],
    [{ timeout: 5000 }, 'the timeout (5000) must be a Duration'],
  ])('panics for a bad setting: %#', async (settings, message) => {
    await expect(outcomeOf((tests) => Object.assign(tests, settings))).rejects.toThrow(message);
  });

  test.each([
    [true, true, true],
    [true, false, false],
    [false, true, false],
  ])('needs both the tests (%p) and the reporter (%p)', async (passes, verdict, success) => {
    const outcome = await outcomeOf((tests) => {
      tests.reporter = { passed() {}, failed() {}, finished: () => verdict };
      tests.test('a', (t) => t.true(passes));
    });
    expect(outcome.isSuccess()).toBe(success);
  });

  test('starts afresh each time, and cleans up', async () => {
    const state = () => [process.stdout.write, process.listenerCount('uncaughtException')];
    const before = state();
    const out = ByteArray.new();
    const tests = Tests.new();
    let runs = 0;
    tests.test('flaky', (t) => {
      process.stdout.write('ok 1\n');
      Stdout.new().write('1..1');
      t.equal(++runs, 2);
    });
    tests.reporter = Tap.new(out);
    expect((await tests.outcome()).isSuccess()).toBe(false);
    expect(tapResults(out.toString())).toEqual(['not ok flaky']);
    expect(out.toString()).toContain('# ok 1\n# 1..1\n');
    out.clear();
    expect((await tests.outcome()).isSuccess()).toBe(true);
    expect(tapResults(out.toString())).toEqual(['ok flaky']);
    expect(state()).toEqual(before);
  });
});

test.each(['0', '', 'length'])('Tests.runChild panics for the unknown ID %p', (id) => {
  expect(() => Tests.new().runChild(id)).toThrow(`The child ID '${id}' is invalid`);
});

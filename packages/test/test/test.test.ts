import { Option, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { stacktrace } from '@inko-ts/sys';
import { Failure, Test } from '@inko-ts/test';

const here = () => stacktrace(2).at(-1).line;

function check(expectations: (t: Test) => void) {
  const t = Test.new(0, 'name', 'file.ts', 1, () => {});
  expectations(t);
  return t.failures;
}

test('Test.new', () => {
  expect({ ...Test.new(3, 'name', 'file.ts', 7, () => {}) }).toEqual({
    id: 3,
    name: 'name',
    path: Path.new('file.ts'),
    line: 7,
    failures: [],
  });
});

test('expectations that hold record nothing', () => {
  const failures = check((t) => {
    t.equal([Option.Some({ a: 1n })], [Option.Some({ a: 1n })]);
    t.equal(Number.NaN, Number.NaN);
    t.notEqual('a', 'b');
    t.greater([1, 2], [1, 1]);
    t.greaterOrEqual('a', 'a');
    t.true(true);
    t.false(false);
  });
  expect(failures).toEqual([]);
});

test.each([
  ['equal', [Result.Ok('a'), Result.Error([1])], 'Ok("a")', 'Error([1])'],
  ['notEqual', [[1], [1]], '[1]', '[1]'],
  ['greater', [1, 1], '1', '> 1'],
  ['greater', [Number.NaN, 1], 'NaN', '> 1'],
  ['greaterOrEqual', ['a', 'b'], '"a"', '>= "b"'],
  ['greaterOrEqual', [Number.NaN, 1], 'NaN', '>= 1'],
  ['greaterOrEqual', [1, Number.NaN], '1', '>= NaN'],
  ['true', [false], 'false', 'true'],
  ['true', ['yes'], '"yes"', 'true'],
  ['false', [true], 'true', 'false'],
  ['false', [undefined], 'nil', 'false'],
])('Test.%s records a failure at its own line: %#', (method, args, got, expected) => {
  const line = here() + 1;
  const failures = check((t) => t[method](...args));
  expect(failures).toEqual([{ got, expected, path: Path.new(__filename), line }]);
});

test('Failure.new takes the place of its call', () => {
  const [failure, line] = [Failure.new('a', 'b'), here()];
  expect(failure).toEqual({ got: 'a', expected: 'b', path: Path.new(__filename), line });
});

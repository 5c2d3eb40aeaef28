import { cmp, equals, fmt } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { Failure } from './failure.js';
import { callerOf } from './internal/place.js';

/** One test. An expectation that doesn't hold is recorded with its place, and the test goes on. */
export class Test {
  /** What has gone wrong so far. The test passes if this stays empty. */
  readonly failures: Failure[] = [];
  /** @internal */
  declare readonly code: (test: Test) => unknown;

  private constructor(
    /** A number that no other test of the run has, for naming a file or another resource. */
    readonly id: number,
    /** The test's name. */
    readonly name: string,
    /** The source file that defines the test. */
    readonly path: Path,
    /** The line that defines the test. */
    readonly line: number,
  ) {}

  /** A test that hasn't run. `Tests.test` makes these; make your own to try out a reporter. */
  static new(
    id: number,
    name: string,
    path: Path | string,
    line: number,
    code: (test: Test) => unknown,
  ): Test {
    return Object.defineProperty(new Test(id, name, Path.new(path), line), 'code', { value: code });
  }

  /** Expects two values to be equal, by `equals` of `@inko-ts/core`. */
  equal<T>(got: T, expected: T): void {
    if (!equals(got, expected)) this.fail(this.equal, got, fmt(expected));
  }

  /** Expects two values to differ. */
  notEqual<T>(got: T, expected: T): void {
    if (equals(got, expected)) this.fail(this.notEqual, got, fmt(expected));
  }

  /** Expects `got` to be greater than `minimum`, by `cmp` of `@inko-ts/core`. NaN never is. */
  greater<T>(got: T, minimum: T): void {
    if (Number.isNaN(got) || cmp(got, minimum) <= 0) {
      this.fail(this.greater, got, `> ${fmt(minimum)}`);
    }
  }

  /** Expects `got` to be at least `minimum`, by `cmp` of `@inko-ts/core`. NaN never is. */
  greaterOrEqual<T>(got: T, minimum: T): void {
    if (Number.isNaN(got) || cmp(got, minimum) < 0) {
      this.fail(this.greaterOrEqual, got, `>= ${fmt(minimum)}`);
    }
  }

  /** Expects `true` itself, and no other truthy value. */
  true(value: boolean): void {
    if (value !== true) this.fail(this.true, value, 'true');
  }

  /** Expects `false` itself, and no other falsy value. */
  false(value: boolean): void {
    if (value !== false) this.fail(this.false, value, 'false');
  }

  private fail(method: (...args: never[]) => void, got: unknown, expected: string): void {
    this.failures.push(Failure.at(callerOf(method), fmt(got), expected));
  }
}

/** A test as a reporter gets it: one that has ended with `failures`. */
export function ended(
  { id, name, path, line }: Pick<Test, 'id' | 'name' | 'line'> & { path: Path | string },
  failures: readonly Failure[],
): Test {
  const test = Test.new(id, name, path, line, () => {});
  for (const failure of failures) test.failures.push(failure);
  return test;
}

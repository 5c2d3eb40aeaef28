import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { Plain, Tests } from '@inko-ts/test';

/** Runs the tests that `define` adds, with no output, and gives their outcome. */
export function outcomeOf(define: (tests: Tests) => void) {
  const tests = Tests.new();
  tests.reporter = Plain.new(ByteArray.new(), false);
  define(tests);
  return tests.outcome();
}

/** The `[got, expected]` of each failure of the tests that `define` adds. */
export async function failuresOf(define: (tests: Tests) => void) {
  const { failed } = await outcomeOf(define);
  return failed.flatMap((test) => test.failures.map(({ got, expected }) => [got, expected]));
}

/**
 * Calls `check` with ever longer time limits until it passes. A short limit makes for a quick test, but
 * on a busy machine it also stops work that would have ended.
 */
export async function withSomeLimit(check: (millis: number) => unknown) {
  for (const millis of [100, 800]) {
    if ((await Result.attemptAsync(async () => check(millis))).isOk()) return;
  }
  await check(10_000);
}

const TAP_LINE =
  /^(TAP version 13|(not )?ok \d+ - ([^\\#]|\\.)*|# .*| {2}(---|\.\.\.|failures:)| {4}[- ] \w+: (".*"|\d+)|1\.\.\d+)$/;

/** The result lines of a TAP report, after checking its grammar, its numbering and its plan. */
export function tapResults(report: string): string[] {
  const lines = report.split(/\r\n|[\n\r\v\f\x85\u2028\u2029]/);
  expect([lines[0], lines.pop()]).toEqual(['TAP version 13', '']);
  expect(lines.filter((line) => !TAP_LINE.test(line))).toEqual([]);
  const points = lines.filter((line) => /^(not )?ok/.test(line));
  expect(points.map((line) => Number(/\d+/.exec(line)))).toEqual(points.map((_, i) => i + 1));
  expect(lines.filter((line) => line.startsWith('1..'))).toEqual([`1..${points.length}`]);
  return points.map((line) => line.replace(/ \d+ -/, ''));
}

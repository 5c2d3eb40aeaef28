import { fmt } from '@inko-ts/core';
import { kindOf } from '@inko-ts/core/internal';
import { Path } from '@inko-ts/fs';
import type { StackFrame } from '@inko-ts/sys';
import { framesOf } from '@inko-ts/sys/internal';

/** A line of a source file. */
export interface Place {
  readonly path: Path;
  readonly line: number;
}

/** Deep enough to reach the test file through the helpers that it calls. */
export const TRACE_DEPTH = 50;

const NOT_THE_USERS = /^node:|[\\/]node_modules[\\/]/;

function isInTestFile({ path }: StackFrame): boolean {
  return /[\\/]test_[^\\/]*$/.test(path.toString());
}

/** The place that called `callee`: the nearest one in a `test_*` file, or else the call itself. */
export function callerOf(callee: (...args: never[]) => unknown): Place {
  const trace = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = TRACE_DEPTH;
  Error.captureStackTrace(trace, callee);
  Error.stackTraceLimit = limit;
  const frames = framesOf(trace);
  return frames.find(isInTestFile) ?? frames[0] ?? { path: Path.new('<unknown>'), line: 0 };
}

/**
 * An account of an exception, with the user's functions that it came through, and the place where it
 * reached the file of `test`.
 */
export function explain(thrown: unknown, test: Place): { text: string; place: Place } {
  const frames = framesOf(thrown);
  const index = frames.findIndex((frame) => frame.path.equals(test.path) || isInTestFile(frame));
  const calls = frames
    .slice(0, index < 0 ? undefined : index)
    .filter(({ path }) => !NOT_THE_USERS.test(path.toString()) && path.isAbsolute())
    .map((frame) => `\n  at ${frame}`);
  return { text: summaryOf(thrown) + calls.join(''), place: frames[index] ?? test };
}

function summaryOf(thrown: unknown): string {
  const isError = kindOf(Object(thrown)) === 'Error';
  return isError ? `${(thrown as Error).name}: ${(thrown as Error).message}` : fmt(thrown);
}

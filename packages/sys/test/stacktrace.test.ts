import { clone, equals } from '@inko-ts/core';
import { StackFrame, stacktrace } from '@inko-ts/sys';
import { framesOf } from '@inko-ts/sys/internal';

function nest(depth, skip) {
  return depth === 0 ? stacktrace(skip) : nest(depth - 1, skip);
}

describe('stacktrace', () => {
  test('ends with the newest call, at its line in the source', () => {
    expect(nest(0, 0).at(-1).name).toBe('stacktrace');
    expect(nest(0, 1).at(-1)).toEqual(StackFrame.new(__filename, 'nest', 6));
    expect(nest(0, 2).at(-1).line).toBe(13);
    expect(nest(0, 1000)).toEqual([]);
  });

  test('is whole, and leaves the limit of traces as it was', () => {
    const limit = Error.stackTraceLimit;
    expect(nest(300, 1).filter(({ name }) => name === 'nest')).toHaveLength(301);
    expect(Error.stackTraceLimit).toBe(limit);
  });

  test('panics for a negative skip', () => {
    expect(() => stacktrace(-1)).toThrow('(-1)');
  });
});

test('StackFrame', () => {
  const frame = StackFrame.new('/a.ts', 'main', 3);
  expect(frame.toString()).toBe('/a.ts:3 in main');
  expect(equals(clone(frame), frame)).toBe(true);
  expect(equals(frame, StackFrame.new('/a.ts', 'main', 4))).toBe(false);
});

test('frames are read from URLs and awkward paths, but not from the message', () => {
  const message = 'failed:\n    at quoted (/other.js:1:1)';
  const stack = `Error: ${message}
    at async Type.method [as alias] (file:///a%20b/c.ts?x=1:2:3)
    at run (/copy (1)/d.js:4:5)
    at /copy (1)/e.js:6:7
    at Array.map (<anonymous>)
    at node:fs:8:9`;
  expect(framesOf({ message, stack }).map(String)).toEqual([
    '/a b/c.ts:2 in Type.method [as alias]',
    '/copy (1)/d.js:4 in run',
    '/copy (1)/e.js:6 in <anonymous>',
    'node:fs:8 in <anonymous>',
  ]);
  expect(framesOf(null)).toEqual([]);
});

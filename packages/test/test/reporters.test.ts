import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { IoError } from '@inko-ts/io';
import { Plain, Tap, Test } from '@inko-ts/test';
import { Duration } from '@inko-ts/time';
import fc from 'fast-check';
import { tapResults } from './support.js';

function sample(name, ...failures) {
  const test = Test.new(0, name, 'test_a.ts', 1, () => {});
  for (const [got, expected] of failures) {
    test.failures.push({ got, expected, path: Path.new('test_a.ts'), line: 5 });
  }
  return test;
}

const moment = Duration.fromMillis(12);

describe('Plain', () => {
  test('prints the layout of Inko, and numbers every failure once', () => {
    const out = ByteArray.new();
    const plain = Plain.new(out, false);
    plain.passed(sample('fine'));
    plain.failed(sample('first', ['1', '2'], ['a\nb', 'c']));
    plain.failed(sample('second', ['3', '4']));
    expect(plain.finished(Duration.fromMicros(1_234_567), -5n)).toBe(false);
    expect(out.toString()).toBe(`.FF

Failures:

1. Test: first
   Line: test_a.ts:5

     expected: 2
          got: 1

2. Test: first
   Line: test_a.ts:5

     expected: c
          got: a
               b

3. Test: second
   Line: test_a.ts:5

     expected: 4
          got: 3

Finished running 3 tests in 1.2346 seconds, 3 failures, seed: -5
`);
    expect(plain.finished(moment, 1)).toBe(true);
  });

  test('uses colours if asked', () => {
    const out = ByteArray.new();
    const plain = Plain.new(out, true);
    plain.passed(sample('fine'));
    expect(plain.finished(moment, 1)).toBe(true);
    plain.failed(sample('bad', ['1', '2']));
    expect(out.toString()).toBe(
      '\x1b[32m.\x1b[0m\nFinished running 1 tests in 12 milliseconds, \x1b[32m0 failures\x1b[0m, seed: 1\n\x1b[31mF\x1b[0m',
    );
  });

  test('goes on when its reader has gone, but not when the report is lost', () => {
    const failing = (error) =>
      Plain.new({ write: () => Result.Error(error), flush: Result.Ok }, false);
    expect(failing(IoError.Closed).finished(moment, 1)).toBe(true);
    expect(() => failing(IoError.StorageFull).finished(moment, 1)).toThrow('the storage is full');
  });
});

describe('Tap', () => {
  test('prints results, failures and comments', () => {
    const out = ByteArray.new();
    const tap = Tap.new(out);
    for (const text of ['ok 7\r\n\nBail', ' out!']) tap.printed(text);
    tap.passed(sample('a # SKIP \\'));
    tap.failed(sample('b\nok 3 {', ['"x"\n  ...', 'é\x85']));
    expect(tap.finished(moment, 9n)).toBe(false);
    expect(out.toString().split('\n')).toEqual([
      'TAP version 13',
      '# ok 7',
      '# ',
      '# Bail out!',
      'ok 1 - a \\# SKIP \\\\',
      'not ok 2 - b\\nok 3 \\u007b',
      '  ---',
      '  failures:',
      '    - expected: "é\\u0085"',
      '      got: "\\"x\\"\\n  ..."',
      '      file: "test_a.ts"',
      '      line: 5',
      '  ...',
      '1..2',
      '# seed: 9',
      '# time: 12 ms',
      '',
    ]);
  });

  test('stays valid, and keeps the failure exact, whatever the text', () => {
    const pieces = [...'\n\r\0\x7f\x85\u2028#\\" 😀', '\ud800', 'ok 1', '1..1', '  ...', '# TODO'];
    const text = fc.string({ unit: fc.constantFrom(...pieces) });
    fc.assert(
      fc.property(text, text, fc.array(text), (name, got, prints) => {
        const out = ByteArray.new();
        const tap = Tap.new(out);
        for (const print of prints) tap.printed(print);
        tap.failed(sample(name, [got, '']));
        tap.finished(moment, 0);
        expect(tapResults(out.toString())).toEqual([expect.stringMatching(/^not ok /)]);
        expect(JSON.parse(/^ {6}got: (.*)/m.exec(out.toString())[1])).toBe(got);
      }),
    );
  });
});

import { fmt } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { ErrorKind, JsonError } from '@inko-ts/json';
import { errorOf, readerOf } from './support.js';

describe('ErrorKind', () => {
  const kinds = [
    [
      ErrorKind.RecursionLimitExceeded(3),
      'RecursionLimitExceeded(3)',
      'the maximum recursion depth of 3 is exceeded',
    ],
    [ErrorKind.InvalidSurrogate, 'InvalidSurrogate', 'the UTF-16 surrogate pair is invalid'],
    [
      ErrorKind.InvalidControl,
      'InvalidControl',
      'control characters in the range 0x0..0x001F must be escaped',
    ],
    [
      ErrorKind.EndOfInput,
      'EndOfInput',
      'the end of the input stream is reached, but more input is required',
    ],
    [ErrorKind.Unexpected(' '), 'Unexpected(" ")', "the character ' ' is unexpected"],
    [ErrorKind.Read('offline'), 'Read("offline")', 'offline'],
    [ErrorKind.Read(new Error('offline')), 'Read(Error("offline"))', 'offline'],
    [ErrorKind.Generic('no'), 'Generic("no")', 'no'],
    [ErrorKind.InvalidEncoding, 'InvalidEncoding', 'the input is not valid UTF-8 or UTF-16'],
    [ErrorKind.OutOfRange, 'OutOfRange', 'the number is out of range'],
    [ErrorKind.TooLarge, 'TooLarge', 'the value is too large'],
  ];

  test.each(kinds)('fmt, toString and equals (%#)', (kind, shown, text) => {
    expect([fmt(kind), kind.toString(), kind.message]).toEqual([shown, text, text]);
    expect(kinds.filter(([other]) => kind.equals(other))).toHaveLength(1);
  });

  test('message spells out an invisible character, which toString has as it is', () => {
    const kind = ErrorKind.Unexpected('\n');
    expect(kind.toString()).toBe("the character '\n' is unexpected");
    expect(kind.message).toBe("the character '\\u{A}' is unexpected");
  });
});

describe('JsonError', () => {
  const parsed = errorOf('[1,\n]');
  const made = JsonError.new(ErrorKind.Unexpected(']'), 4);

  test("fmt and toString follow Inko's", () => {
    expect(fmt(parsed)).toBe('Error(kind: Unexpected("]"), offset: 4)');
    expect(parsed.toString()).toBe("the character ']' is unexpected, at byte offset 4");
  });

  test('message adds the line, the column and the cause', () => {
    expect(parsed.message).toBe(
      `${parsed} (line 2, column 1): JSON does not allow trailing commas`,
    );
    expect([made.message, made.line]).toEqual([parsed.toString(), undefined]);
  });

  test('equals ignores the added context', () => {
    expect(parsed.equals(made)).toBe(true);
    expect(parsed.equals(JsonError.new(made.kind, 5))).toBe(false);
  });

  test('the path of a failed read is in the message alone', () => {
    const error = errorOf(readerOf('', [1], IoError.NotFound.withContext({ path: 'a.json' })));
    expect(error.message).toContain('a.json');
    expect(error.toString()).toBe(`${IoError.NotFound}, at byte offset 0`);
  });
});

import { inspect } from 'node:util';
import { fmt } from '@inko-ts/core';
import * as csv from '@inko-ts/csv';
import { CsvError, ErrorKind, rows, Separator } from '@inko-ts/csv';
import { IoError } from '@inko-ts/io';
import { chunked, errorOf } from './support.js';

test.each([
  [ErrorKind.Read('oops'), 'failed to read more bytes at byte offset 4: oops'],
  [ErrorKind.Read(new Error('oops')), 'failed to read more bytes at byte offset 4: oops'],
  [ErrorKind.EndOfInput, 'the end of the input stream is reached, but more input is required'],
  [ErrorKind.MissingColumn, 'a column is expected at byte offset 4'],
  [ErrorKind.UnexpectedCharacter, 'the character at byte offset 4 is unexpected'],
  [ErrorKind.InvalidEncoding('utf-8'), 'the input at byte offset 4 is not valid UTF-8'],
  [ErrorKind.RowTooLarge(9), 'the row at byte offset 4 is larger than 9 bytes'],
  [ErrorKind.TooManyColumns(9), 'the row at byte offset 4 has more than 9 columns'],
  [ErrorKind.UnevenRow(2, 1), 'the row at byte offset 4 has 1 column instead of 2'],
  [ErrorKind.DuplicateHeader('a'), 'the header at byte offset 4 repeats the name "a"'],
])('CsvError.toString of %s', (kind, text) => {
  expect(new CsvError(kind, 4).toString()).toBe(text);
  expect(new CsvError(kind, 4).message).toBe(text);
});

test('CsvError.fmt', () => {
  expect(fmt(errorOf(rows('a"')))).toBe('Error(kind: UnexpectedCharacter, offset: 1)');
  expect(fmt(ErrorKind.Read(IoError.TimedOut))).toBe('Read(TimedOut)');
});

test('CsvError.equals ignores the line and the column', () => {
  const error = errorOf(rows('a\nb"'));
  expect(error).toEqual(new CsvError(ErrorKind.UnexpectedCharacter, 3));
  expect(error.equals(new CsvError(ErrorKind.UnexpectedCharacter, 3))).toBe(true);
  expect(error.equals(new CsvError(ErrorKind.UnexpectedCharacter, 2))).toBe(false);
  expect(error.equals(new CsvError(ErrorKind.EndOfInput, 3))).toBe(false);
  expect(inspect(error)).toContain('CsvError: line 2, column 2');
});

test("CsvError.message keeps the context of the reader's error", () => {
  const failure = IoError.IsADirectory.withContext({ path: 'data' });
  const error = errorOf(rows(chunked('', [1], failure)));
  expect(error.toString()).toBe(`failed to read more bytes at byte offset 0: ${failure}`);
  expect(error.message).toBe(
    `line 1, column 1: failed to read more bytes at byte offset 0: ${failure.message}`,
  );
});

test('Separator.toString and Separator.toInt', () => {
  const all = [Separator.Comma, Separator.Semicolon, Separator.Tab];
  expect(all.map(String)).toEqual([',', ';', '\t']);
  expect(all.map((it) => it.toInt())).toEqual([0x2c, 0x3b, 0x09]);
});

test("Inko's names are exported too", () => {
  expect(csv.Error).toBe(CsvError);
  expect(csv.Generator).toBe(csv.CsvGenerator);
});

import { readFileSync, renameSync } from 'node:fs';
import { constants } from 'node:os';
import { inspect } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { fmt, panic, Result } from '@inko-ts/core';
import * as io from '@inko-ts/io';
import { CopyError, IoError, ReadExactError } from '@inko-ts/io';
import { attemptIo, attemptIoAsync } from '@inko-ts/io/internal';

test('IoError.toString, fmt and equals', () => {
  expect(`${IoError.NotFound}`).toBe("the resource isn't found");
  expect(IoError.Other(42).message).toBe('an other error with code 42 occurred');
  expect(fmt([IoError.Closed, IoError.Other(42)])).toBe('[Closed, Other(42)]');
  expect([1, 2].map((code) => IoError.Other(1).equals(IoError.Other(code)))).toEqual([true, false]);
  expect(IoError.Closed).not.toEqual(IoError.NotFound);
  expect(io.Error).toBe(IoError);
});

test('IoError.withContext shows in the message only', () => {
  const error = IoError.NotFound.withContext({ path: 'a' }).withContext({
    destination: 'b',
    detail: 'why',
  });
  expect(error.message).toBe("the resource isn't found: a -> b (why)");
  expect(inspect(error)).toBe("IoError.NotFound: the resource isn't found: a -> b (why)");
  expect([error.path, `${error}`, fmt(error)]).toEqual([
    'a',
    "the resource isn't found",
    'NotFound',
  ]);
  expect(Result.Error(error)).toStrictEqual(Result.Error(IoError.NotFound));
  expect(IoError.NotFound.path).toBeUndefined();
});

test.each([
  ['', '""'],
  ['a\nb', '"a\\nb"'],
  ['a\udcff', '"a\\udcff"'],
])('IoError.message quotes the path %j', (path, shown) => {
  expect(IoError.Closed.withContext({ path }).message).toBe(`the stream is closed: ${shown}`);
});

test('IoError.fromOsError', () => {
  expect([2, -2, 13, 32, 999, 0].map(IoError.fromOsError)).toEqual([
    IoError.NotFound,
    IoError.NotFound,
    IoError.PermissionDenied,
    IoError.Closed,
    IoError.Other(999),
    IoError.Other(0),
  ]);
  expect(() => IoError.fromOsError(1.5)).toThrow('the error code (1.5)');
});

(process.platform === 'linux' ? test : test.skip)(
  "IoError.fromOsError has the system's numbers",
  () => {
    for (const [code, errno] of Object.entries(constants.errno)) {
      expect([code, IoError.fromOsError(errno)]).toEqual([
        code,
        IoError.from({ code, errno: -errno }),
      ]);
    }
  },
);

test("IoError.from takes the place from Node's error", () => {
  const missing = attemptIo(() => readFileSync('no-such-file')).error;
  expect(missing).toEqual(IoError.NotFound);
  expect([missing.message, missing.cause.code]).toEqual([
    "the resource isn't found: no-such-file",
    'ENOENT',
  ]);
  expect(attemptIo(() => renameSync('no-such-file', 'b')).error.message).toMatch(
    /no-such-file -> b$/,
  );
  expect(attemptIo(() => readFileSync('no-such-file'), { path: 'mine' }).error.path).toBe('mine');
});

test.each([
  [{ address: '127.0.0.1', port: 80 }, '127.0.0.1:80'],
  [{ address: '::1', port: 80 }, '[::1]:80'],
  [{ address: 'a.sock', port: -1 }, 'a.sock'],
  [{ hostname: 'a.invalid' }, 'a.invalid'],
])('IoError.from takes the address from %j', (fields, address) => {
  const error = IoError.from({ code: 'ECONNREFUSED', ...fields });
  expect(error.message).toBe(`the connection was refused by the server: ${address}`);
});

test('IoError.from keeps the words of what it has no case for', () => {
  const zlib = attemptIo(() => gunzipSync('not gzip')).error;
  expect([zlib, zlib.detail]).toEqual([IoError.Other(0), 'incorrect header check']);
  expect(IoError.from('text').detail).toBe('text');
  expect(IoError.from(undefined)).toEqual(IoError.Other(0));
  expect(IoError.from({ code: 'ELOOP', errno: -40, message: 'loop' }).message).toBe(
    'an other error with code 40 occurred (loop)',
  );
});

test('IoError.from knows aborts and its own errors', () => {
  expect(IoError.from(AbortSignal.abort().reason)).toEqual(IoError.Interrupted);
  expect(IoError.from(IoError.TimedOut)).toEqual(IoError.TimedOut);
  expect(IoError.from(new Error('', { cause: IoError.TimedOut }))).toEqual(IoError.TimedOut);
});

test('attemptIo lets a panic through', async () => {
  expect(attemptIo(() => 1)).toEqual(Result.Ok(1));
  expect(() => attemptIo(() => panic('bug'))).toThrow('bug');
  await expect(attemptIoAsync(async () => panic('bug'))).rejects.toThrow('bug');
});

const placed = IoError.Closed.withContext({ path: 'a' });

test('ReadExactError.toString, message, fmt and equals', () => {
  const error = ReadExactError.Read(placed);
  expect([`${error}`, error.message]).toEqual(['the stream is closed', 'the stream is closed: a']);
  expect(ReadExactError.EndOfInput.message).toBe(
    'the end of the input stream is reached, but more input is required',
  );
  expect(fmt([error, ReadExactError.EndOfInput])).toBe('[Read(Closed), EndOfInput]');
  expect(error.equals(ReadExactError.Read(IoError.Closed))).toBe(true);
  expect(error.equals(CopyError.Read(IoError.Closed))).toBe(false);
});

test('CopyError.toString, message and fmt', () => {
  expect(`${CopyError.Read(placed)}`).toBe('an error occurred while reading: the stream is closed');
  expect(CopyError.Write(placed).message).toBe(
    'an error occurred while writing: the stream is closed: a',
  );
  expect(`${CopyError.Write({ id: 1 })}`).toBe('an error occurred while writing: (id: 1)');
  expect(fmt(CopyError.Write(placed))).toBe('Write(Closed)');
});

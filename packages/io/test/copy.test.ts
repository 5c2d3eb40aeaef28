import { Readable, Writable } from 'node:stream';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { CopyError, copy, copyAsync, copyUsing, IoError } from '@inko-ts/io';
import { Recorder, Script, settle } from './support.js';

test.each([
  ['copy', copy],
  ['copyAsync', copyAsync],
])('%s tells which side failed, and leaves both open', async (_, run) => {
  const from = new Script('a', 'b', IoError.TimedOut, 'c', 'de');
  const to = new Recorder();
  expect(await run(from, to)).toEqual(Result.Error(CopyError.Read(IoError.TimedOut)));
  to.failing = ['write'];
  expect(await run(from, to)).toEqual(Result.Error(CopyError.Write(IoError.StorageFull)));
  to.failing = [];
  expect(await run(from, to)).toEqual(Result.Ok(2));
  expect([to.log, from.closes]).toEqual([['a', 'b', 'de'], 0]);
});

test('copyUsing resumes after a failed write, even of the last bytes', () => {
  const [buffer, from, to] = [ByteArray.new(), new Script('ab'), new Recorder()];
  to.failing = ['write'];
  expect(copyUsing(buffer, from, to, 2).isError()).toBe(true);
  to.failing = [];
  expect(copyUsing(buffer, from, to, 2)).toEqual(Result.Ok(2));
  expect(to.log).toEqual(['ab']);
  expect(() => copyUsing(buffer, from, to, 0)).toThrow('the size (0) must be greater than zero');
});

test('copyAsync reads no faster than it can write, and releases a stream when it fails', async () => {
  let reads = 0;
  const from = new Readable({
    read() {
      reads++;
      this.push(Buffer.alloc(65536));
    },
  });
  const to = new Writable({ write() {} });
  const copied = copyAsync(from, to);
  await settle();
  expect(reads).toBeLessThan(5);
  to.destroy();
  expect(await copied).toEqual(Result.Error(CopyError.Write(IoError.Closed)));
  expect(from.destroyed).toBe(true);
});

test('copyAsync can be repeated on one stream without adding listeners', async () => {
  const to = new Writable({ write: (_chunk, _encoding, done) => done() });
  for (let i = 0; i < 12; i++) expect(await copyAsync('ab', to)).toEqual(Result.Ok(2));
  expect(to.listenerCount('error')).toBe(1);
});

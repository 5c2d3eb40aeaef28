import { inspect } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { fmt, Option, Result } from '@inko-ts/core';
import * as io from '@inko-ts/io';
import { IoError, MemoryBuffer, SeekFrom } from '@inko-ts/io';
import { rest } from './support.js';

test.each([
  ['a string', 'é;b\nc'],
  ['a Uint8Array', Buffer.from('é;b\nc')],
  ['a Slice', ByteArray.from('<é;b\nc>').slice(1, 7)],
])('MemoryBuffer reads %s', (_, bytes) => {
  const buffer = MemoryBuffer.new(bytes);
  const into = ByteArray.new();
  expect(buffer.peek()).toEqual(Result.Ok(Option.Some(0xc3)));
  expect(buffer.readUntil(0x3b, into, false)).toEqual(Result.Ok(3));
  expect(buffer.readLine(into, true)).toEqual(Result.Ok(2));
  expect(buffer.read(into, 9)).toEqual(Result.Ok(1));
  expect(buffer.readByte()).toEqual(Result.Ok(Option.None));
  expect(buffer.readLine(into, true)).toEqual(Result.Ok(0));
  expect(into.toString()).toBe('éb\nc');
});

test('MemoryBuffer sees what a ByteArray gains', async () => {
  const bytes = ByteArray.from('a');
  const buffer = MemoryBuffer.new(bytes);
  await rest(buffer);
  bytes.append('bc');
  expect(await rest(buffer)).toEqual([Result.Ok(2), 'bc']);
});

test('MemoryBuffer.seek', async () => {
  const buffer = MemoryBuffer.new('hello');
  const moves = [SeekFrom.Start(9), SeekFrom.End(-1), SeekFrom.Current(-2)];
  expect(moves.map((move) => buffer.seek(move).get())).toEqual([9, 4, 2]);
  expect(buffer.seek(SeekFrom.Current(-3))).toEqual(Result.Error(IoError.InvalidArgument));
  expect(buffer.seek(SeekFrom.End(Number.MAX_SAFE_INTEGER)).isError()).toBe(true);
  expect(await rest(buffer)).toEqual([Result.Ok(3), 'llo']);
  buffer.seek(SeekFrom.End(5));
  expect(await rest(buffer)).toEqual([Result.Ok(0), '']);
  expect(() => SeekFrom.Start(0.5)).toThrow('the offset (0.5)');
  expect(inspect(SeekFrom.End(0))).toBe('SeekFrom.End(0)');
});

test('MemoryBuffer.fmt', () => {
  const buffer = io.Buffer.new('ab');
  buffer.readByte();
  expect(fmt(buffer)).toBe('Buffer(bytes: "ab", offset: 1)');
  expect(inspect(buffer)).toBe("MemoryBuffer { bytes: 'ab', offset: 1 }");
});

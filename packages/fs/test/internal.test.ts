import { closeSync, constants, openSync, readFileSync } from 'node:fs';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { readDescriptor, writeDescriptor } from '@inko-ts/fs/internal';
import { background, expectFailure, makePipe, useDirectory } from './support.js';

const at = useDirectory();
const openPipe = () => openSync(makePipe(at('pipe')), constants.O_RDWR | constants.O_NONBLOCK);

test('writeDescriptor completes short writes to a non-blocking pipe', async () => {
  const fd = openPipe();
  const data = Buffer.from(Array.from({ length: 400_000 }, (_, index) => index % 251));
  const reader = background('sleep 0.05; head -c 400000 "$1" > "$2"', at('pipe'), at('copy'));
  expect(writeDescriptor(fd, data)).toEqual(Result.Ok());
  await reader;
  closeSync(fd);
  expect(readFileSync(at('copy')).equals(data)).toBe(true);
});

test('readDescriptor waits for a non-blocking pipe', async () => {
  const fd = openPipe();
  const writer = background('sleep 0.05; printf late > "$1"', at('pipe'));
  const bytes = ByteArray.new();
  expect(readDescriptor(fd, bytes, 0)).toEqual(Result.Ok(0));
  expect(readDescriptor(fd, bytes, 2 ** 50)).toEqual(Result.Ok(4));
  expect(bytes.toString()).toBe('late');
  await writer;
  closeSync(fd);
});

test('a failure has the given context', () => {
  const fd = openSync(at(), 'r');
  expectFailure(readDescriptor(fd, ByteArray.new(), 1, { path: 'in' }), 'IsADirectory', 'in');
  expectFailure(writeDescriptor(fd, 'x', { path: 'out' }), 'InvalidFileDescriptor', 'out');
  closeSync(fd);
});

import { createReadStream, createWriteStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { Readable, Writable } from 'node:stream';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import {
  AsyncBufferedReader,
  type AsyncRead,
  type AsyncReader,
  type AsyncWriter,
  BufferedReader,
  BufferedWriter,
  type CopyError,
  copy,
  IoError,
  MemoryBuffer,
  type Read,
  toAsyncRead,
  toAsyncWrite,
  toNodeReadable,
  toNodeWritable,
  toWebReadable,
  toWebWritable,
  type Write,
} from '@inko-ts/io';
import { expectType } from '../../../test/support/expect-type.js';

declare const socket: Socket;
declare const request: IncomingMessage;
declare const response: ServerResponse;
declare const chunks: AsyncIterable<Uint8Array>;
declare const custom: Read<'mine'>;
declare const customAsync: AsyncRead<'mine'>;
declare const error: IoError;

// A stream fails with an IoError and nothing else, although Node types its `read` as `any`.
expectType(toAsyncRead(createReadStream('a'))).is<AsyncReader<IoError>>();
expectType(toAsyncRead(socket)).is<AsyncReader<IoError>>();
expectType(toAsyncRead(request)).is<AsyncReader<IoError>>();
expectType(toAsyncRead(process.stdin)).is<AsyncReader<IoError>>();
expectType(toAsyncRead(new Blob([]).stream())).is<AsyncReader<IoError>>();
expectType(toAsyncRead(chunks)).is<AsyncReader<IoError>>();
expectType(toAsyncRead('text')).is<AsyncReader<IoError>>();
expectType(toAsyncWrite(createWriteStream('a'))).is<AsyncWriter<IoError>>();
expectType(toAsyncWrite(socket)).is<AsyncWriter<IoError>>();
expectType(toAsyncWrite(response)).is<AsyncWriter<IoError>>();
expectType(toAsyncWrite(process.stdout)).is<AsyncWriter<IoError>>();
expectType(toAsyncWrite(new WritableStream<Uint8Array>())).is<AsyncWriter<IoError>>();
expectType(toAsyncWrite(ByteArray.new())).is<AsyncWriter<IoError>>();

// A reader keeps its own error type, and a wrapper the type of what it wraps.
expectType(toAsyncRead(custom)).is<AsyncReader<'mine' | IoError>>();
expectType(AsyncBufferedReader.new(customAsync)).is<AsyncBufferedReader<'mine' | IoError>>();
expectType(BufferedReader.new(custom)).is<BufferedReader<Read<'mine'>, 'mine' | IoError>>();
expectType(BufferedReader.new(MemoryBuffer.new('')).inner).is<MemoryBuffer>();
expectType(BufferedWriter.new(ByteArray.new())).is<BufferedWriter<ByteArray>>();
expectType(copy(custom, ByteArray.new())).is<Result<number, CopyError<'mine', never>>>();

// One method makes a reader, and a ByteArray is a writer.
export const empty: Read<never> = { read: () => Result.Ok(0) };
export const writer: Write<never> = ByteArray.new();

// The streams have the platform's types.
expectType(toNodeReadable('', Readable)).is<Readable>();
expectType(toNodeWritable(writer, Writable)).is<Writable>();
export const webIn: ReadableStream<Uint8Array> = toWebReadable('', ReadableStream);
export const webOut: WritableStream<Uint8Array> = toWebWritable(writer, WritableStream);

// @ts-expect-error: numbers aren't chunks
toAsyncRead([1, 2]);
// @ts-expect-error: the class of another kind of stream
toNodeReadable('', ReadableStream);

if (error.tag === 'Other') expectType(error.value).is<number>();
export const placed: IoError = error.withContext({ path: 'a' });
export const constant: IoError = IoError.NotFound;

// Connects an Input to where its bytes come from.
import { ByteArray } from '@inko-ts/bytes';
import { type Bytes, fmt, panic, type Result } from '@inko-ts/core';
import { isBytes } from '@inko-ts/core/internal';
import { type AsyncReader, type AsyncSource, type Read, toAsyncRead } from '@inko-ts/io';
import { isReader } from '@inko-ts/io/internal';
import type { ParseOptions } from '../options.js';
import { Input } from './input.js';

const CHUNK_SIZE = 64 * 1024;
const USE_ASYNC = 'use parseAsync, parseLinesAsync or parseElementsAsync for a stream';

/** An input that refills itself from `source`. Panics if that is neither bytes nor a `Read`. */
export function openInput(source: Bytes | Read<unknown>, options?: ParseOptions): Input {
  if (isBytes(source)) return new Input(source).limit(options);
  if (!isReader(source)) {
    panic(`the input (${describe(source)}) must be a string, bytes or a Read; ${USE_ASYNC}`);
  }
  const input = new Input().limit(options);
  const chunk = ByteArray.new();
  input.pull = () => {
    const read = source.read(chunk, CHUNK_SIZE);
    if ('then' in read) panic(`the reader is asynchronous; ${USE_ASYNC}`);
    deliver(read, chunk, input);
  };
  return input;
}

/** An input that throws `STARVED` until `fill` is awaited. */
export class AsyncInput {
  readonly input: Input;
  private readonly reader: AsyncReader<unknown> | undefined;
  private readonly ownsSource: boolean;
  private readonly chunk = ByteArray.new();

  constructor(source: AsyncSource<unknown>, options?: ParseOptions) {
    this.input = new Input(isBytes(source) ? source : undefined).limit(options);
    this.reader = isBytes(source) ? undefined : toAsyncRead(source);
    this.ownsSource = !isReader(source);
  }

  /** Reads the next chunk into the input. */
  async fill(): Promise<void> {
    const read = await (this.reader as AsyncReader<unknown>).read(this.chunk, CHUNK_SIZE);
    deliver(read, this.chunk, this.input);
  }

  /** Releases a stream or an iterable, as `for await` would. A reader is its owner's to close. */
  async close(): Promise<void> {
    if (this.ownsSource) await this.reader?.close();
  }
}

function deliver(read: Result<number, unknown>, chunk: ByteArray, input: Input): void {
  if (read.isOk() || chunk.size > 0) input.append(chunk.asUint8Array());
  if (read.isError()) input.abort(read.error);
  chunk.clear();
}

/** Names the class of an object, whose contents may be huge, and shows anything else. */
function describe(value: unknown): string {
  return typeof value === 'object' && value ? (value.constructor?.name ?? 'Object') : fmt(value);
}

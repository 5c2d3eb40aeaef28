/// <reference lib="esnext.disposable" preserve="true" />
import type { ByteArray } from '@inko-ts/bytes';
import { type Bytes, Result } from '@inko-ts/core';
import {
  type AsyncReader,
  AsyncWriteBase,
  type AsyncWriter,
  type IoError,
  type ReadExactError,
} from '@inko-ts/io';
import type { Supervisor } from './internal/supervisor.js';

/** The pipe to a child's standard input. Calls that overlap are served in order. */
export class ChildStdin extends AsyncWriteBase implements AsyncWriter {
  /** @internal */
  constructor(
    private readonly writer: AsyncWriter,
    private readonly supervisor: Supervisor,
  ) {
    super();
  }

  /** Writes all of `data`. It is `Closed` if the child has ended or has closed its input. */
  write(data: Bytes): Promise<Result<void, IoError>> {
    return this.supervisor.during(this.writer.write(data));
  }

  /** Waits for the writes made so far. */
  flush(): Promise<Result<void, IoError>> {
    return this.supervisor.during(this.writer.flush());
  }

  /** Finishes the writes made so far and ends the child's input. Closing twice is harmless. */
  async close(): Promise<Result<void, IoError>> {
    // Each write has reported its own outcome, so nothing is lost if the child has gone by now.
    await this.supervisor.during(this.writer.close());
    return Result.Ok();
  }

  /** Closes the pipe at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }
}

/** The pipe from a child's standard output. Calls that overlap are served in order. */
export class ChildStdout implements AsyncReader {
  /** @internal */
  constructor(private readonly reader: AsyncReader) {}

  /** Appends up to `size` bytes to `into` and gives how many; 0 is the end of the output. */
  read(into: ByteArray, size: number): Promise<Result<number, IoError>> {
    return this.reader.read(into, size);
  }

  /** Appends exactly `size` bytes to `into`, or fails if the output ends first. */
  readExact(into: ByteArray, size: number): Promise<Result<void, ReadExactError<IoError>>> {
    return this.reader.readExact(into, size);
  }

  /** Appends the rest of the output to `into` and gives how many bytes that was. */
  readAll(into: ByteArray): Promise<Result<number, IoError>> {
    return this.reader.readAll(into);
  }

  /** Closes the pipe, so that the child's writes to it fail. Closing twice is harmless. */
  close(): Promise<void> {
    return this.reader.close();
  }

  /** Closes the pipe at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** The pipe from a child's standard error. */
export class ChildStderr extends ChildStdout {}

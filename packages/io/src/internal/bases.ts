import type { ByteArray } from '@inko-ts/bytes';
import type { Bytes, Result } from '@inko-ts/core';
import type { AsyncReader } from '../async/read.js';
import type { AsyncWriter } from '../async/write.js';
import type { IoError } from '../error.js';
import { ReadBase } from '../read.js';
import type { ReadExactError } from '../read-exact-error.js';
import { printTo, type Write } from '../write.js';

/** The base of a type that both reads and writes, such as a file. */
export abstract class ReadWriteBase<E = IoError> extends ReadBase<E> implements Write<E> {
  /** Writes all of `data`. */
  abstract write(data: Bytes): Result<void, E>;

  /** Passes on whatever is still held in a buffer. */
  abstract flush(): Result<void, E>;

  /** Writes `data` and a line feed. */
  print(data: Bytes): Result<void, E> {
    return printTo(this, data);
  }
}

/** The base of a type that is an asynchronous reader and writer in one, such as a socket. */
export abstract class AsyncReadWriteBase<E = IoError> {
  constructor(
    private readonly readHalf: AsyncReader<E>,
    private readonly writeHalf: AsyncWriter<E>,
  ) {}

  /** Appends up to `size` bytes to `into` and gives how many; 0 is the end of the input. */
  read(into: ByteArray, size: number): Promise<Result<number, E>> {
    return this.readHalf.read(into, size);
  }

  /** Appends exactly `size` bytes to `into`, or fails if the input ends first. */
  readExact(into: ByteArray, size: number): Promise<Result<void, ReadExactError<E>>> {
    return this.readHalf.readExact(into, size);
  }

  /** Appends the rest of the input to `into` and gives how many bytes that was. */
  readAll(into: ByteArray): Promise<Result<number, E>> {
    return this.readHalf.readAll(into);
  }

  /** Writes all of `data`. */
  write(data: Bytes): Promise<Result<void, E>> {
    return this.writeHalf.write(data);
  }

  /** Writes `data` and a line feed. */
  print(data: Bytes): Promise<Result<void, E>> {
    return this.writeHalf.print(data);
  }

  /** Waits until everything written has been passed on. */
  flush(): Promise<Result<void, E>> {
    return this.writeHalf.flush();
  }
}

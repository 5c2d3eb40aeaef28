/// <reference lib="esnext.disposable" preserve="true" />
import { constants } from 'node:fs';
import type { ByteArray } from '@inko-ts/bytes';
import type { Bytes, Drop, Result } from '@inko-ts/core';
import { type IoError, ReadBase, type Seek, type SeekFrom, WriteBase } from '@inko-ts/io';
import { ReadWriteBase } from '@inko-ts/io/internal';
import { Handle } from './internal/handle.js';
import type { Metadata } from './metadata.js';
import { Path } from './path.js';

const { O_APPEND, O_CREAT, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } = constants;

function open(path: Path | string, flags: number): Result<Handle, IoError> {
  return Handle.open(Path.textOf(path), flags);
}

/**
 * A file, a pipe or a device that is open for reading.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { Path, ReadOnlyFile } from '@inko-ts/fs';
 *
 * Path.new('a.txt').writeAtomic('hello');
 * using file = ReadOnlyFile.new('a.txt').get();
 * const bytes = ByteArray.new();
 * file.read(bytes, 4); // => Ok(4)
 * bytes.toString(); // => 'hell'
 * ```
 */
export class ReadOnlyFile extends ReadBase implements Seek, Drop {
  /** The path that the file was opened with. */
  readonly path: Path;

  private constructor(private readonly handle: Handle) {
    super();
    this.path = Path.new(handle.path);
  }

  /** Opens a file that exists. A directory opens too, and reading it is `IsADirectory`. */
  static new(path: Path | string): Result<ReadOnlyFile, IoError> {
    return open(path, O_RDONLY).map((handle) => new ReadOnlyFile(handle));
  }

  /**
   * Appends up to `size` bytes to `into` and returns how many; 0 is the end of the file.
   *
   * Panics if `size` is negative or isn't an integer.
   */
  read(into: ByteArray, size: number): Result<number, IoError> {
    return this.handle.read(into, size);
  }

  /** Appends the rest of the file to `into` and returns its size. 2 GiB or more is `FileTooLarge`. */
  override readAll(into: ByteArray): Result<number, IoError> {
    return this.handle.readAll(into);
  }

  /**
   * Moves to `position`, which may be past the end, and returns its offset.
   *
   * Before the start is `InvalidArgument`. A pipe or a terminal gives `InvalidSeek`.
   */
  seek(position: SeekFrom): Result<number, IoError> {
    return this.handle.seek(position);
  }

  /** The type, size and times of the file, even if it has been moved or removed. */
  metadata(): Result<Metadata, IoError> {
    return this.handle.metadata();
  }

  /** Closes the file, after which its methods give `Closed`. Closing twice is harmless. */
  close(): Result<void, IoError> {
    return this.handle.close();
  }

  /** Closes the file at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.handle.close();
  }
}

/**
 * A file, a pipe or a device that is open for writing.
 *
 * @example
 * ```ts
 * import { WriteOnlyFile } from '@inko-ts/fs';
 *
 * using log = WriteOnlyFile.append('app.log').get();
 * log.print('started'); // => Ok(nil)
 * log.metadata().get().size; // => 8
 * ```
 */
export class WriteOnlyFile extends WriteBase implements Seek, Drop {
  /** The path that the file was opened with. */
  readonly path: Path;

  private constructor(private readonly handle: Handle) {
    super();
    this.path = Path.new(handle.path);
  }

  /** Creates a file, or empties the one that is there. */
  static new(path: Path | string): Result<WriteOnlyFile, IoError> {
    return open(path, O_WRONLY | O_CREAT | O_TRUNC).map((handle) => new WriteOnlyFile(handle));
  }

  /** Opens or creates a file in which every write goes to the end, even after a seek. */
  static append(path: Path | string): Result<WriteOnlyFile, IoError> {
    return open(path, O_WRONLY | O_CREAT | O_APPEND).map((handle) => new WriteOnlyFile(handle));
  }

  /** Writes all of `data`, without buffering it. */
  write(data: Bytes): Result<void, IoError> {
    return this.handle.write(data);
  }

  /** Waits until what was written is on the disk, which is slow. */
  flush(): Result<void, IoError> {
    return this.handle.flush();
  }

  /**
   * Moves to `position`, which may be past the end, and returns its offset.
   *
   * Before the start is `InvalidArgument`. A pipe or a terminal gives `InvalidSeek`.
   */
  seek(position: SeekFrom): Result<number, IoError> {
    return this.handle.seek(position);
  }

  /** The type, size and times of the file, even if it has been moved or removed. */
  metadata(): Result<Metadata, IoError> {
    return this.handle.metadata();
  }

  /** Closes the file, after which its methods give `Closed`. Closing twice is harmless. */
  close(): Result<void, IoError> {
    return this.handle.close();
  }

  /** Closes the file at the end of a `using` block. Panics if the system reports lost data. */
  [Symbol.dispose](): void {
    this.handle.closeOrPanic();
  }
}

/**
 * A file that is open for reading and writing, with one position for both.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { ReadWriteFile } from '@inko-ts/fs';
 * import { SeekFrom } from '@inko-ts/io';
 *
 * using file = ReadWriteFile.new('a.txt').get();
 * const bytes = ByteArray.new();
 * file.write('hello');
 * file.seek(SeekFrom.End(-2)); // => Ok(3)
 * file.readAll(bytes);
 * bytes.toString(); // => 'lo'
 * ```
 */
export class ReadWriteFile extends ReadWriteBase implements Seek, Drop {
  /** The path that the file was opened with. */
  readonly path: Path;

  private constructor(private readonly handle: Handle) {
    super();
    this.path = Path.new(handle.path);
  }

  /** Opens a file at its start and keeps its contents, or creates it. */
  static new(path: Path | string): Result<ReadWriteFile, IoError> {
    return open(path, O_RDWR | O_CREAT).map((handle) => new ReadWriteFile(handle));
  }

  /** Opens or creates a file. Reading begins at its start; every write moves to its end first. */
  static append(path: Path | string): Result<ReadWriteFile, IoError> {
    return open(path, O_RDWR | O_CREAT | O_APPEND).map((handle) => new ReadWriteFile(handle));
  }

  /**
   * Appends up to `size` bytes to `into` and returns how many; 0 is the end of the file.
   *
   * Panics if `size` is negative or isn't an integer.
   */
  read(into: ByteArray, size: number): Result<number, IoError> {
    return this.handle.read(into, size);
  }

  /** Appends the rest of the file to `into` and returns its size. 2 GiB or more is `FileTooLarge`. */
  override readAll(into: ByteArray): Result<number, IoError> {
    return this.handle.readAll(into);
  }

  /** Writes all of `data`, without buffering it. */
  write(data: Bytes): Result<void, IoError> {
    return this.handle.write(data);
  }

  /** Waits until what was written is on the disk, which is slow. */
  flush(): Result<void, IoError> {
    return this.handle.flush();
  }

  /**
   * Moves to `position`, which may be past the end, and returns its offset.
   *
   * Before the start is `InvalidArgument`. A pipe or a terminal gives `InvalidSeek`.
   */
  seek(position: SeekFrom): Result<number, IoError> {
    return this.handle.seek(position);
  }

  /** The type, size and times of the file, even if it has been moved or removed. */
  metadata(): Result<Metadata, IoError> {
    return this.handle.metadata();
  }

  /** Closes the file, after which its methods give `Closed`. Closing twice is harmless. */
  close(): Result<void, IoError> {
    return this.handle.close();
  }

  /** Closes the file at the end of a `using` block. Panics if the system reports lost data. */
  [Symbol.dispose](): void {
    this.handle.closeOrPanic();
  }
}

import { mkdirSync, realpathSync, renameSync, rmdirSync, statSync, unlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { sep } from 'node:path';
import type { ByteArray } from '@inko-ts/bytes';
import {
  type Bytes,
  type Formatter,
  fmt,
  type Hasher,
  hash,
  Option,
  type Ordering,
  panic,
  Result,
} from '@inko-ts/core';
import { cmpStrings, INSPECT, type Inspect } from '@inko-ts/core/internal';
import { IoError } from '@inko-ts/io';
import { attemptIo } from '@inko-ts/io/internal';
import { Iter } from '@inko-ts/iter';
import { DirectoryEntry } from './directory-entry.js';
import { writeAtomic } from './internal/atomic-write.js';
import { decodeName, systemPath } from './internal/names.js';
import * as syntax from './internal/syntax.js';
import { callOn, createTree, type Entry, readEntries, removeTree, Walk } from './internal/tree.js';
import { copyFile, readBytes, readString } from './internal/whole-file.js';
import { Metadata } from './metadata.js';

/** What stands between the components of a path. */
export const SEPARATOR = '/';

/** How to read a whole file. */
export interface ReadOptions {
  /** The most bytes to accept, to lower the built-in limit. Panics if negative or fractional. */
  readonly maxSize?: number;
}

/**
 * The name of a file or a directory, which needn't exist. It is immutable.
 *
 * A byte of a name that isn't UTF-8 is held as the lone surrogate U+DC00 + byte, so every path that
 * a listing gives can be opened again.
 *
 * @example
 * ```ts
 * import { Path } from '@inko-ts/fs';
 *
 * const notes = Path.new('docs').join('notes.txt');
 * notes.directory().createDirectoryAll(); // => Ok(nil)
 * notes.writeAtomic('hello'); // => Ok(nil)
 * notes.readString(); // => Ok("hello")
 * notes.withExtension('md').readString(); // => Error(NotFound)
 * ```
 */
export class Path {
  private constructor(private readonly text: string) {}

  /** The path with exactly this text. */
  static new(path: Path | string): Path {
    return new Path(Path.textOf(path));
  }

  /** @internal */
  static textOf(path: Path | string): string {
    if (typeof path === 'string') return path;
    return isPath(path) ? path.toString() : panic(`${fmt(path)} must be a Path or a string`);
  }

  /** Always `'Path'`. */
  get [Symbol.toStringTag](): 'Path' {
    return 'Path';
  }

  /** Whether the path starts at the root. */
  isAbsolute(): boolean {
    return this.text.startsWith(SEPARATOR);
  }

  /** Whether the path doesn't start at the root. */
  isRelative(): boolean {
    return !this.isAbsolute();
  }

  /**
   * This path followed by `path`, or `path` alone if that is absolute. For a name that you don't
   * trust, use {@link Path.joinStrict}.
   */
  join(path: Path | string): Path {
    return new Path(syntax.joinText(this.text, Path.textOf(path)));
  }

  /**
   * The canonical path of `path` within this directory, or `None` if it lies outside, by `..`, by
   * being absolute or through a symbolic link. It is also `None` if it doesn't exist.
   *
   * @example
   * ```ts
   * import { Path } from '@inko-ts/fs';
   *
   * const site = Path.new('site');
   * site.join('css').createDirectoryAll();
   * site.joinStrict('css').map((path) => path.tail()); // => Some("css")
   * site.joinStrict('css/../..'); // => None
   * ```
   */
  joinStrict(path: Path | string): Option<Path> {
    const name = Path.textOf(path);
    const base = this.expand();
    if (base.isError()) return Option.None;
    const root = base.value.text;
    const joined = base.value.join(name).expand();
    if (joined.isError()) return Option.None;
    // With the separator, /srv/site-old doesn't pass for a part of /srv/site.
    const isInside = (joined.value.text + sep).startsWith(root.endsWith(sep) ? root : root + sep);
    return isInside ? Option.Some(joined.value) : Option.None;
  }

  /** The path without its last name: `.` if nothing is left, and the root for the root. */
  directory(): Path {
    return new Path(syntax.directoryOf(this.text));
  }

  /** The last name in the path, or `''` if it has none. */
  tail(): string {
    return syntax.tailOf(this.text);
  }

  /** What follows the last dot of the last name. `.profile` and `notes.` have no extension. */
  extension(): Option<string> {
    const extension = syntax.extensionOf(this.text);
    return extension === '' ? Option.None : Option.Some(extension);
  }

  /**
   * The path with its extension replaced or added, or removed if `name` is empty. None is added
   * to an empty path or after a separator.
   *
   * Panics if `name` contains a separator.
   */
  withExtension(name: string): Path {
    if (name.includes(SEPARATOR)) {
      panic(`file extensions can't contain path separators, but ${fmt(name)} does`);
    }
    const { text } = this;
    const suffix = name === '' ? '' : `.${name}`;
    if (this.extension().isSome()) return new Path(text.slice(0, text.lastIndexOf('.')) + suffix);
    return text === '' || text.endsWith(SEPARATOR) ? this : new Path(text + suffix);
  }

  /**
   * The root, if the path is absolute, and then each name. Extra separators and `.` are left out.
   *
   * @example
   * ```ts
   * import { Path } from '@inko-ts/fs';
   *
   * Path.new('/a//./b/../').components().toArray(); // => ['/', 'a', 'b', '..']
   * ```
   */
  components(): Iter<string> {
    return Iter.from(syntax.componentsOf(this.text));
  }

  /** What follows the components of `prefix`, or `None` if the path doesn't start with them. */
  stripPrefix(prefix: Path | string): Option<Path> {
    const ours = syntax.componentsOf(this.text);
    const theirs = syntax.componentsOf(Path.textOf(prefix));
    if (!theirs.every((name, index) => name === ours[index])) return Option.None;
    return Option.Some(new Path(syntax.fromComponents(ours.slice(theirs.length))));
  }

  /**
   * Whether the text starts with that of `path`. As in Inko, no path starts with an empty one.
   *
   * {@link Path.stripPrefix} compares whole names.
   */
  startsWith(path: Path | string): boolean {
    const prefix = Path.textOf(path);
    return prefix !== '' && this.text.startsWith(prefix);
  }

  /** Whether the text ends with that of `path`. As in Inko, no path ends with an empty one. */
  endsWith(path: Path | string): boolean {
    const suffix = Path.textOf(path);
    return suffix !== '' && this.text.endsWith(suffix);
  }

  /**
   * The absolute path without `.`, `..` or symbolic links. A first name of `~` is the home
   * directory. It fails if the path doesn't exist.
   */
  expand(): Result<Path, IoError> {
    const path = this.text;
    return attemptIo(
      () => {
        const isHome = path === '~' || path.startsWith('~/');
        const home = isHome ? homedir() : '';
        if (isHome && home === '') throw IoError.NotFound;
        const target = systemPath(isHome ? home + path.slice(1) : path);
        return new Path(decodeName(realpathSync.native(target, 'buffer')));
      },
      { path },
    );
  }

  /** The type, size and times of what the path leads to. It follows symbolic links. */
  metadata(): Result<Metadata, IoError> {
    return callOn(this.text, (path) => Metadata.fromStats(statSync(path, { bigint: true })));
  }

  /** Whether the path leads to anything. It is false for a broken link, and after any failure. */
  exists(): boolean {
    return statsOf(this.text) !== undefined;
  }

  /** Whether the path leads to a regular file. */
  isFile(): boolean {
    return statsOf(this.text)?.isFile() ?? false;
  }

  /** Whether the path leads to a directory. */
  isDirectory(): boolean {
    return statsOf(this.text)?.isDirectory() ?? false;
  }

  /**
   * What this directory holds, in no promised order. The Iter needs no closing.
   *
   * @example
   * ```ts
   * import { Path } from '@inko-ts/fs';
   *
   * Path.new('site/css').createDirectoryAll();
   * Path.new('site').list().get().next(); // => Some(Ok(DirectoryEntry(path: "site/css", type: Directory)))
   * ```
   */
  list(): Result<Iter<Result<DirectoryEntry, IoError>>, IoError> {
    return readEntries(this.text).map((entries) =>
      Iter.from(entries).map((entry) => Result.Ok(publish(entry))),
    );
  }

  /**
   * Everything but directories in this directory and below it, in no promised order.
   *
   * A symbolic link is listed and not followed. A directory that can't be read is an error among
   * the items, and the listing goes on after it.
   */
  listAll(): Result<Iter<Result<DirectoryEntry, IoError>>, IoError> {
    return readEntries(this.text).map((entries) =>
      new Walk(entries).map((entry) => entry.map(publish)),
    );
  }

  /** Creates a directory. It fails if the path exists or its parent doesn't. */
  createDirectory(): Result<void, IoError> {
    return callOn(this.text, (path) => void mkdirSync(path));
  }

  /** Creates a directory and its missing parents. One that exists already is no failure. */
  createDirectoryAll(): Result<void, IoError> {
    return createTree(this.text);
  }

  /** Removes a file, or a symbolic link itself. */
  removeFile(): Result<void, IoError> {
    return callOn(this.text, unlinkSync);
  }

  /** Removes an empty directory. */
  removeDirectory(): Result<void, IoError> {
    return callOn(this.text, rmdirSync);
  }

  /**
   * Removes a directory and all it holds. Symbolic links in it are removed, not followed.
   *
   * It removes nothing if the path is itself a link (`NotADirectory`), or is the root or ends in
   * `.` or `..` (`InvalidArgument`).
   */
  removeDirectoryAll(): Result<void, IoError> {
    return removeTree(this.text);
  }

  /**
   * Copies this file and its permissions over the one at `to`, and returns the number of bytes.
   *
   * Copying a file onto itself is `InvalidArgument`.
   */
  copy(to: Path | string): Result<number, IoError> {
    return copyFile(this.text, Path.textOf(to));
  }

  /** Moves a file or a directory within its file system, replacing a file that is at `to`. */
  rename(to: Path | string): Result<void, IoError> {
    const context = { path: this.text, destination: Path.textOf(to) };
    return attemptIo(
      () => renameSync(systemPath(context.path), systemPath(context.destination)),
      context,
    );
  }

  /** All the bytes of a file or a pipe. 2 GiB or more is `FileTooLarge`. */
  readBytes(options?: ReadOptions): Result<ByteArray, IoError> {
    return readBytes(this.text, options?.maxSize);
  }

  /**
   * All the text of a file or a pipe: UTF-8, or UTF-16 after a byte order mark. A mark is dropped.
   *
   * Bytes that aren't valid are `InvalidData`, with their place in its message. More bytes than a
   * string has room for, about 512 MiB, are `FileTooLarge`.
   */
  readString(options?: ReadOptions): Result<string, IoError> {
    return readString(this.text, options?.maxSize);
  }

  /**
   * Creates or replaces a file so that a reader, even after a crash, finds all of the old bytes or
   * all of the new ones. They are on the disk when it returns.
   *
   * The file keeps its permissions, and its owner and group where the system allows. A symbolic
   * link stays and its target is replaced. The directory must be writable, and no temporary file is
   * left in it after a failure. A pipe or a device is `NotSupported`.
   */
  writeAtomic(data: Bytes): Result<void, IoError> {
    return writeAtomic(this.text, data);
  }

  /** Whether `other` has the same text. `a/b` and `a//b` differ. */
  equals(other: Path | string): boolean {
    return this.text === (isPath(other) ? other.toString() : other);
  }

  /** Orders paths by the code points of their text. */
  cmp(other: Path | string): Ordering {
    return cmpStrings(this.text, Path.textOf(other));
  }

  /** Writes the text to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.text, hasher);
  }

  /** An equal path. */
  clone(): Path {
    return new Path(this.text);
  }

  /** Writes the text in quotes. */
  fmt(formatter: Formatter): void {
    formatter.writeValue(this.text);
  }

  /** The text of the path. */
  toString(): string {
    return this.text;
  }

  /** The text of the path. */
  intoString(): string {
    return this.text;
  }

  /** The text of the path, for `JSON.stringify`. */
  toJSON(): string {
    return this.text;
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    return `Path(${inspect(this.text, options)})`;
  }
}

function isPath(value: unknown): value is Path {
  return (value as Path | undefined)?.[Symbol.toStringTag] === 'Path';
}

/** A missing file is the usual answer here, so it doesn't cost an exception. */
function statsOf(text: string) {
  return callOn(text, (path) => statSync(path, { throwIfNoEntry: false })).or(undefined);
}

function publish({ path, type }: Entry): DirectoryEntry {
  return DirectoryEntry.new(path, type);
}

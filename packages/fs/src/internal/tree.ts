// Directories. Each walk keeps its own stack, so no depth overflows the engine's.
import { lstatSync, mkdirSync, readdirSync, rmdirSync, statSync, unlinkSync } from 'node:fs';
import { Option, Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { attemptIo } from '@inko-ts/io/internal';
import { Iter } from '@inko-ts/iter';
import { type FileType, fileTypeOf } from '../file-type.js';
import { decodeName, systemPath } from './names.js';
import { componentsOf, endsInName, joinText, trimSeparators } from './syntax.js';

/** Something in a directory. */
export interface Entry {
  readonly path: string;
  readonly type: FileType;
}

/** Makes a system call on `path`, and names the path in any failure. */
export function callOn<T>(path: string, call: (path: string | Buffer) => T): Result<T, IoError> {
  return attemptIo(() => call(systemPath(path)), { path });
}

/** Reads a directory at once, so that a listing which is abandoned holds no descriptor. */
export function readEntries(directory: string): Result<Entry[], IoError> {
  return callOn(directory, (path) =>
    readdirSync(path, { withFileTypes: true, encoding: 'buffer' }).map((entry) => ({
      path: joinText(directory, decodeName(entry.name)),
      type: fileTypeOf(entry),
    })),
  );
}

/** Everything but the directories among some entries and below them. */
export class Walk extends Iter<Result<Entry, IoError>> {
  private pending: Entry[];

  constructor(entries: Entry[]) {
    super();
    this.pending = entries.reverse();
  }

  next(): Option<Result<Entry, IoError>> {
    for (let entry = this.pending.pop(); entry; entry = this.pending.pop()) {
      if (!entry.type.isDirectory()) return Option.Some(Result.Ok(entry));
      const inside = readEntries(entry.path);
      if (inside.isError()) return Option.Some(inside);
      for (const each of inside.value.reverse()) this.pending.push(each);
    }
    return Option.None;
  }

  override close(): void {
    this.pending = [];
  }
}

/** Creates a directory and those above it that are missing. */
export function createTree(path: string): Result<void, IoError> {
  const created = ensureDirectory(path);
  if (created.isOk() || created.error.tag !== 'NotFound' || path === '') return created;
  let reached = '';
  for (const name of componentsOf(path)) {
    reached = joinText(reached, name);
    const step = ensureDirectory(reached);
    if (step.isError()) return step;
  }
  return Result.Ok();
}

function ensureDirectory(path: string): Result<void, IoError> {
  const created = callOn(path, (name) => void mkdirSync(name));
  const isThere = created.isOk() || callOn(path, (name) => statSync(name).isDirectory()).or(false);
  return isThere ? Result.Ok() : created;
}

/** Removes a directory and what it holds. */
export function removeTree(path: string): Result<void, IoError> {
  const root = trimSeparators(path);
  const checked = callOn(root, (name) => {
    const stats = lstatSync(name);
    if (stats.isSymbolicLink()) {
      throw IoError.NotADirectory.withContext({ detail: 'it is a symbolic link' });
    }
    // The system refuses to remove these, which would come to light only once they were empty.
    if (!endsInName(root)) {
      throw IoError.InvalidArgument.withContext({ detail: "the path doesn't end in a name" });
    }
  });
  if (checked.isError()) return checked;

  const directories = [root];
  // The loop also visits what it appends, so each directory comes after its parent.
  for (const directory of directories) {
    const entries = readEntries(directory);
    if (entries.isError() && !isGone(entries)) return entries;
    for (const entry of entries.or([])) {
      if (entry.type.isDirectory()) directories.push(entry.path);
      else {
        const removed = callOn(entry.path, unlinkSync);
        if (!isGone(removed)) return removed;
      }
    }
  }
  for (const directory of directories.reverse()) {
    const removed = callOn(directory, rmdirSync);
    if (!isGone(removed)) return removed;
  }
  return Result.Ok();
}

/** What another process removed meanwhile is no failure. */
function isGone(result: Result<unknown, IoError>): boolean {
  return result.isOk() || result.error.tag === 'NotFound';
}

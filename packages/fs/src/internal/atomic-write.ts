import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  lstatSync,
  openSync,
  readlinkSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
} from 'node:fs';
import type { Bytes, Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { IoError } from '@inko-ts/io';
import { attemptIo } from '@inko-ts/io/internal';
import { Handle, syncDescriptor } from './handle.js';
import { decodeName, systemPath } from './names.js';
import { directoryOf, endsInName, joinText } from './syntax.js';

/** More links than any system follows. */
const MOST_LINKS = 64;
const KEEP_OWNER = -1;

/** Writes a file beside the one at `path`, syncs it, and renames it over that one. */
export function writeAtomic(path: string, data: Bytes): Result<void, IoError> {
  const bytes = viewOf(data);
  return attemptIo(() => findTarget(path))
    .andThen(({ target, old }) => replace(target, old, bytes))
    .mapError((error) => error.withContext({ path }));
}

/** The file that `path` leads to, which needn't exist. Renaming over a link would break the link. */
function findTarget(path: string): { target: string; old?: Stats } {
  const old = statSync(systemPath(path), { throwIfNoEntry: false });
  if (path === '') throw IoError.NotFound;
  if (old?.isDirectory() || !endsInName(path)) throw IoError.IsADirectory;
  if (old && !old.isFile()) {
    throw IoError.NotSupported.withContext({ detail: 'only a regular file can be replaced' });
  }
  let target = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    const name = systemPath(target);
    if (!lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    target = joinText(directoryOf(target), decodeName(readlinkSync(name, 'buffer')));
  }
  return { target, old };
}

function replace(target: string, old: Stats | undefined, bytes: Uint8Array): Result<void, IoError> {
  const directory = directoryOf(target);
  // The name doesn't include the target's, which may already be as long as a name can be.
  const temporary = joinText(
    directory,
    `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const flags = constants.O_WRONLY | constants.O_CREAT | constants.O_EXCL;
  const opened = Handle.open(temporary, flags, old ? 0o600 : 0o666);
  if (opened.isError()) return opened;

  const file = opened.value;
  const replaced = file
    .closeAfter(() =>
      file
        .write(bytes)
        .andThen(() => file.attempt((fd) => old && copyAccess(old, fd)))
        .andThen(() => file.flush()),
    )
    .andThen(() => attemptIo(() => renameSync(systemPath(temporary), systemPath(target))));
  if (replaced.isOk()) return syncDirectory(directory);
  attemptIo(() => unlinkSync(systemPath(temporary)));
  return replaced;
}

function copyAccess(old: Stats, fd: number): void {
  // Only root may give a file away, but its owner may choose among their own groups.
  attemptIo(() => fchownSync(fd, old.uid, old.gid)).else(() =>
    attemptIo(() => fchownSync(fd, KEEP_OWNER, old.gid)),
  );
  // New contents, perhaps with a new owner, must not inherit the right to run as that owner.
  fchmodSync(fd, old.mode & 0o777);
}

/** Makes a rename last. A directory that may be written but not read can't be synced. */
function syncDirectory(directory: string): Result<void, IoError> {
  const opened = attemptIo(() => openSync(systemPath(directory), 'r'));
  return attemptIo(() => {
    if (opened.isError() && opened.error.tag === 'PermissionDenied') return;
    if (opened.isError()) throw opened.error;
    try {
      syncDescriptor(opened.value);
    } finally {
      closeSync(opened.value);
    }
  });
}

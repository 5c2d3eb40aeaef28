import { equals, type Formatter, type Hasher, hash } from '@inko-ts/core';
import type { FileType } from './file-type.js';
import { Path } from './path.js';

/** Something found in a directory by {@link Path.list} or {@link Path.listAll}. */
export class DirectoryEntry {
  private constructor(
    /** The path that was listed, joined with the entry's name. */
    readonly path: Path,
    /** What kind of thing it is. A symbolic link isn't followed. */
    readonly type: FileType,
  ) {}

  /** The entry with this path and type. */
  static new(path: Path | string, type: FileType): DirectoryEntry {
    return new DirectoryEntry(Path.new(path), type);
  }

  /** Whether `other` has the same path and type. */
  equals(other: DirectoryEntry): boolean {
    return equals(this.path, other?.path) && this.type.equals(other.type);
  }

  /** Writes the path and type to `hasher`. */
  hash(hasher: Hasher): void {
    hash([this.path, this.type.tag], hasher);
  }

  /** Writes the path and type. */
  fmt(formatter: Formatter): void {
    formatter.object('DirectoryEntry').field('path', this.path).field('type', this.type).finish();
  }
}

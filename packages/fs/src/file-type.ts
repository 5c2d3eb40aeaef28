import { EnumCase } from '@inko-ts/core/internal';

/** One case of {@link FileType}. */
export class FileTypeCase<Tag extends string> extends EnumCase<Tag> {
  /** Always `'FileType'`. */
  get name(): 'FileType' {
    return 'FileType';
  }

  /** Whether this is a regular file. */
  isFile(): boolean {
    return this.tag === 'File';
  }

  /** Whether this is a directory. */
  isDirectory(): boolean {
    return this.tag === 'Directory';
  }

  /** Whether this is a symbolic link. */
  isSymbolicLink(): boolean {
    return this.tag === 'SymbolicLink';
  }
}

/** What kind of thing a path names. */
export type FileType =
  | FileTypeCase<'File'>
  | FileTypeCase<'Directory'>
  | FileTypeCase<'SymbolicLink'>
  | FileTypeCase<'Other'>;

/** The cases of {@link FileType}. */
export const FileType = {
  /** A regular file. */
  File: /* @__PURE__ */ new FileTypeCase('File'),
  /** A directory. */
  Directory: /* @__PURE__ */ new FileTypeCase('Directory'),
  /** A symbolic link. Only a listing gives it, because `metadata` follows links. */
  SymbolicLink: /* @__PURE__ */ new FileTypeCase('SymbolicLink'),
  /** A pipe, a socket or a device. */
  Other: /* @__PURE__ */ new FileTypeCase('Other'),
};

/** The type of one of Node's `Stats` or `Dirent` objects. */
export function fileTypeOf(
  file: Pick<FileType, 'isFile' | 'isDirectory' | 'isSymbolicLink'>,
): FileType {
  if (file.isFile()) return FileType.File;
  if (file.isDirectory()) return FileType.Directory;
  return file.isSymbolicLink() ? FileType.SymbolicLink : FileType.Other;
}

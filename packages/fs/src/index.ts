export { DirectoryEntry } from './directory-entry.js';
export { ReadOnlyFile, ReadWriteFile, WriteOnlyFile } from './file.js';
export { FileType, type FileTypeCase } from './file-type.js';
export { Metadata } from './metadata.js';
export { Path, type ReadOptions, SEPARATOR } from './path.js';
export { Time } from './time.js';

import { Result } from '@inko-ts/core';
import { Path, ReadOnlyFile } from '@inko-ts/fs';
import type { Read } from '@inko-ts/io';
import type { Matches } from '@inko-ts/optparse';
import { Stdin } from '@inko-ts/sys';
import { type Failure, usageError } from './program.js';
import { quote } from './text.js';

/** Something to read, and what messages call it. */
export interface Input extends Disposable {
  readonly name: string;
  readonly reader: Read;
}

/** Opens a file, or standard input for `-`. */
export function open(path: string): Result<Input, Failure> {
  if (path === '-') return Result.Ok(inputOf('standard input', Stdin.new()));
  if (path === '') return Result.Error(usageError('the name of the file is empty'));
  if (Path.new(path).isDirectory()) return Result.Error(`${path} is a directory, not a file`);
  return ReadOnlyFile.new(path).map((file) => inputOf(path, file));
}

/** An input that closes its reader, if that can be closed, at the end of a `using` block. */
function inputOf(name: string, reader: Read & Partial<Disposable>): Input {
  return { name, reader, [Symbol.dispose]: () => reader[Symbol.dispose]?.() };
}

/** The one argument that is no option, or `fallback` if there is none. */
export function soleArgument(matches: Matches, fallback: string): Result<string, Failure> {
  const [argument = fallback, extra] = matches.remaining;
  if (extra === undefined) return Result.Ok(argument);
  return Result.Error(usageError(`the argument ${quote(extra)} is one too many`));
}

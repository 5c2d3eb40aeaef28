import { Result } from '@inko-ts/core';
import { checkInteger, EnumCase } from '@inko-ts/core/internal';
import { IoError } from './error.js';

/** One case of {@link SeekFrom}. Its `value` is the distance in bytes. */
export class SeekFromCase<Tag extends string> extends EnumCase<Tag, number> {
  /** Always `'SeekFrom'`. */
  get name(): 'SeekFrom' {
    return 'SeekFrom';
  }
}

/** A position to seek to, as a distance from the start, the current position or the end. */
export type SeekFrom = SeekFromCase<'Start'> | SeekFromCase<'Current'> | SeekFromCase<'End'>;

function seekFrom<Tag extends string>(tag: Tag, offset: number): SeekFromCase<Tag> {
  checkInteger(offset, 'the offset');
  return new SeekFromCase(tag, offset);
}

/** The cases of {@link SeekFrom}. Each panics if its offset isn't an integer. */
export const SeekFrom = {
  /** The position `offset` bytes from the start. */
  Start: (offset: number): SeekFromCase<'Start'> => seekFrom('Start', offset),
  /** The position `offset` bytes after the current one, or before it if negative. */
  Current: (offset: number): SeekFromCase<'Current'> => seekFrom('Current', offset),
  /** The position `offset` bytes after the end, or before it if negative. */
  End: (offset: number): SeekFromCase<'End'> => seekFrom('End', offset),
};

/** A reader or writer whose position can be moved. */
export interface Seek<E = IoError> {
  /** Moves to `position` and returns its offset from the start. */
  seek(position: SeekFrom): Result<number, E>;
}

/** The offset that `position` means in `size` bytes, or `InvalidArgument` if there can't be one. */
export function resolveSeek(
  position: SeekFrom,
  current: number,
  size: number,
): Result<number, IoError> {
  const offset = { Start: 0, Current: current, End: size }[position.tag] + position.value;
  if (offset >= 0 && Number.isSafeInteger(offset)) return Result.Ok(offset);
  const detail = `can't seek to offset ${offset}`;
  return Result.Error(IoError.InvalidArgument.withContext({ detail }));
}

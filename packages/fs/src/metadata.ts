import type { BigIntStats } from 'node:fs';
import { Option } from '@inko-ts/core';
import { type FileType, fileTypeOf } from './file-type.js';
import { Time } from './time.js';

/** What the system knows about a file or a directory. */
export class Metadata {
  private constructor(
    /** What kind of thing it is. */
    readonly type: FileType,
    /** The size in bytes as the system states it, which is 0 for a pipe and for most of `/proc`. */
    readonly size: number,
    /** When it was created, if the file system records that. */
    readonly createdAt: Option<Time>,
    /** When its contents last changed. */
    readonly modifiedAt: Time,
    /** When it was last read. Many systems update this seldom or never. */
    readonly accessedAt: Time,
  ) {}

  /** @internal */
  static fromStats(stats: BigIntStats): Metadata {
    return new Metadata(
      fileTypeOf(stats),
      Number(stats.size),
      stats.birthtimeNs > 0n ? Option.Some(Time.fromNanos(stats.birthtimeNs)) : Option.None,
      Time.fromNanos(stats.mtimeNs),
      Time.fromNanos(stats.atimeNs),
    );
  }
}

import { EnumCase } from '@inko-ts/core/internal';

/** One case of {@link Stream}. */
export class StreamCase<Tag extends string> extends EnumCase<Tag> {
  /** Always `'Stream'`. */
  get name(): 'Stream' {
    return 'Stream';
  }

  /** 0 for `Null`, 1 for `Inherit` and 2 for `Piped`. */
  toInt(): number {
    return ['Null', 'Inherit', 'Piped'].indexOf(this.tag);
  }
}

/** What a standard stream of a child process is connected to. */
export type Stream = StreamCase<'Null'> | StreamCase<'Inherit'> | StreamCase<'Piped'>;

/** The cases of {@link Stream}. */
export const Stream = {
  /** The null device: input is empty and output is discarded. */
  Null: /* @__PURE__ */ new StreamCase('Null'),
  /** The same stream of this process. */
  Inherit: /* @__PURE__ */ new StreamCase('Inherit'),
  /** A pipe, whose other end the `ChildProcess` holds. */
  Piped: /* @__PURE__ */ new StreamCase('Piped'),
};

import { ErrorCase } from '@inko-ts/core/internal';

/** One case of {@link DecodeError}. */
export class DecodeErrorCase<Tag extends string, Value = undefined> extends ErrorCase<Tag, Value> {
  /** Always `'Base64DecodeError'`. */
  get name(): 'Base64DecodeError' {
    return 'Base64DecodeError';
  }

  /** The error in Inko's words. */
  toString(): string {
    return this.tag === 'InvalidSize'
      ? 'the input size is not a multiple of 4 bytes'
      : `the character at byte offset ${this.value} is invalid`;
  }
}

/** Why input isn't base64. It may gain cases. */
export type DecodeError =
  DecodeErrorCase<'InvalidSize'> | DecodeErrorCase<'InvalidCharacter', number>;

/** The cases of {@link DecodeError}. */
export const DecodeError = {
  /** No bytes encode to input of this size. */
  InvalidSize: /* @__PURE__ */ new DecodeErrorCase('InvalidSize'),
  /** The byte at `offset` isn't in the alphabet. */
  InvalidCharacter: (offset: number): DecodeErrorCase<'InvalidCharacter', number> =>
    new DecodeErrorCase('InvalidCharacter', offset),
};

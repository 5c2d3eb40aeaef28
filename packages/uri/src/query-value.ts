import type { ByteArray } from '@inko-ts/bytes';
import { clone } from '@inko-ts/core';
import { EnumCase } from '@inko-ts/core/internal';

/**
 * What a key of a query holds: one value or several, each decoded.
 *
 * Its methods are described in {@link QueryValueCase}.
 */
export type QueryValue =
  QueryValueCase<'Single', ByteArray> | QueryValueCase<'Multiple', ByteArray[]>;

/** One case of {@link QueryValue}. */
export class QueryValueCase<Tag extends string, Value> extends EnumCase<Tag, Value> {
  /** The name of the enum. */
  get name(): 'QueryValue' {
    return 'QueryValue';
  }

  /** A copy that shares no bytes with this one. */
  clone(): QueryValueCase<Tag, Value> {
    return new QueryValueCase(this.tag, clone(this.value));
  }
}

/** Makes the cases of a query value. */
export const QueryValue = {
  /** The value of a key that occurs once. */
  Single: (value: ByteArray): QueryValueCase<'Single', ByteArray> =>
    new QueryValueCase('Single', value),

  /** The values of a key that occurs more than once. */
  Multiple: (values: ByteArray[]): QueryValueCase<'Multiple', ByteArray[]> =>
    new QueryValueCase('Multiple', values),
} as const;

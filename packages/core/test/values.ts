import { Option, Result } from '@inko-ts/core';
import fc from 'fast-check';

/** Nested values of every kind that core's functions know, from a small pool so that some are equal. */
export const { value: anyValue } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.constantFrom(0, 1, 1.5, Number.NaN, '', 'a', true, null, undefined),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('x', 'y'), tie('value'), { noNullPrototype: true }),
    fc.array(fc.tuple(fc.nat(2), tie('value')), { maxLength: 2 }).map((pairs) => new Map(pairs)),
    fc.array(fc.nat(2), { maxLength: 2 }).map((items) => new Set(items)),
    fc.uint8Array({ maxLength: 1, max: 1 }),
    tie('value').map(Option.Some),
    tie('value').map(Result.Error),
  ),
}));

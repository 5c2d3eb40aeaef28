import type { Option, Result } from '@inko-ts/core';
import type { InvalidValue, Matches, OptparseError } from '@inko-ts/optparse';
import { expectType } from '../../../test/support/expect-type.js';

declare const matches: Matches;
declare const error: OptparseError;

// A fallback removes the Option, and the choices become a union.
expectType(matches.int('n')).is<Result<Option<number>, InvalidValue>>();
expectType(matches.float('n', 1)).is<Result<number, InvalidValue>>();
expectType(matches.oneOf('n', ['a', 'b'])).is<Result<Option<'a' | 'b'>, InvalidValue>>();
expectType(matches.oneOf('n', ['a', 'b'], 'a')).is<Result<'a' | 'b', InvalidValue>>();
// @ts-expect-error The fallback must be one of the choices.
matches.oneOf('n', ['a', 'b'], 'c');

if (error.tag === 'MissingValue') expectType(error.value).is<string>();

import type { Option } from '@inko-ts/core';
import * as int from '@inko-ts/core/int';
import { expectType } from '../../../test/support/expect-type.js';

declare const either: int.Int;

// A result is a bigint exactly when an operand is.
expectType(int.add(1, 2)).is<number>();
expectType(int.add(1n, 2)).is<bigint>();
expectType(int.add(1, 2n)).is<bigint>();
expectType(int.add(either, 2)).is<number | bigint>();
expectType(int.add(either, 2n)).is<bigint>();
expectType(int.absolute(-1)).is<number>();
expectType(int.checkedMul(1n, 2)).is<Option<bigint>>();
expectType([1, 2].reduce(int.add)).is<number>();

// With no values the sum is its start, so only a bigint start promises a bigint.
expectType(int.sum([1])).is<number>();
expectType(int.sum([1n])).is<number | bigint>();
expectType(int.sum([1n], 0n)).is<bigint>();

import { Option, Result } from '@inko-ts/core';
import { Iter, range, Stream } from '@inko-ts/iter';
import { expectType } from '../../../test/support/expect-type.js';

declare const mixed: Iter<string | number>;
declare const numbers: Iter<number>;
const isText = (item: unknown): item is string => typeof item === 'string';

expectType(mixed.select(isText)).is<Iter<string>>();
expectType(mixed.takeWhile(isText)).is<Iter<string>>();
expectType(mixed.find(isText)).is<Option<string>>();
expectType(mixed.partition(isText)).is<[string[], number[]]>();

expectType(numbers.selectMap((n) => (n > 0 ? Option.Some(`${n}`) : Option.None))).is<
  Iter<string>
>();
expectType(numbers.flatMap((n) => range(0, n))).is<Iter<number>>();
expectType(numbers.chunks(2).flatten()).is<Iter<number>>();
expectType(numbers.chain(['a'])).is<Iter<string | number>>();
expectType(numbers.zip('ab').toMap()).is<Map<number, string>>();
expectType(Iter.from(new Uint8Array(1))).is<Iter<number>>();
expectType(Stream.new(() => (Date.now() ? Option.Some(1) : Option.None))).is<Stream<number>>();

// The errors that a block may return form a union.
const reduced = numbers.tryReduce(0, (total, n) => {
  if (n < 0) return Result.Error('negative' as const);
  return n > 9 ? Result.Error(n) : Result.Ok(total + n);
});
expectType(reduced).is<Result<number, 'negative' | number>>();
declare function add(total: number, n: number): Result<number, string>;
expectType(numbers.tryReduce(0, add)).is<Result<number, string>>();
// @ts-expect-error: the block must return the next total
numbers.tryReduce(0, () => Result.Ok('text'));

expectType(numbers.sum()).is<number>();
expectType(numbers.map(BigInt).sum(0n)).is<bigint>();
// @ts-expect-error: without a start, an empty Iter couldn't know to return a bigint
numbers.map(BigInt).sum();
// @ts-expect-error: only numbers add up
mixed.sum();
// @ts-expect-error: only pairs make a Map
numbers.toMap();

export const wider: Iter<string | number> = numbers;
// @ts-expect-error: some of the items are strings
export const narrower: Iter<number> = mixed;

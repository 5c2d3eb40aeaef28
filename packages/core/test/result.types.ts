import { type Err, type Ok, Option, Result } from '@inko-ts/core';
import { expectType } from '../../../test/support/expect-type.js';

type Missing = { kind: 'missing' };
type Broken = { kind: 'broken'; line: number };
declare const load: Result<string, Missing>;
declare function parse(text: string): Result<number, Broken>;

// A checked error can be returned from a function with another success type.
export function checkAndReturn(): Result<boolean, Missing> {
  if (load.isError()) return load;
  expectType(load.value).is<string>();
  return Result.Ok(true);
}

export function checkOk(): Result<string, never> {
  if (load.isOk()) return load;
  expectType(load.error).is<Missing>();
  return Result.Ok('');
}

export function bySwitch(): string {
  switch (load.tag) {
    case 'Ok':
      return load.value;
    case 'Error':
      return load.error.kind;
  }
}

// @ts-expect-error the value is unreachable before narrowing
load.value;
// @ts-expect-error and so is the error
load.error;
// @ts-expect-error a Result is not iterable
for (const _ of load);

// Methods work on an inferred union of several variants.
function step(n: number) {
  if (n < 0) return Result.Error<Missing>({ kind: 'missing' });
  if (n > 9) return Result.Error<Broken>({ kind: 'broken', line: n });
  return Result.Ok(n + 1);
}
expectType(step(1).andThen(step)).is<Result<number, Missing | Broken>>();
expectType(load.andThen(parse)).is<Result<number, Missing | Broken>>();
expectType(load.map((text) => text.length)).is<Result<number, Missing>>();
expectType(load.mapError((error) => error.kind)).is<Result<string, 'missing'>>();
expectType(load.else(() => parse(''))).is<Result<string | number, Broken>>();
expectType(load.map(parse).flatten()).is<Result<number, Missing | Broken>>();
expectType(load.or('')).is<string>();
expectType(load.or(null)).is<string | null>();
expectType(load.map((text) => [text]).or([])).is<string[]>();
expectType(load.orElse((error) => error.kind.length)).is<string | number>();
expectType(load.match({ Ok: (text) => text, Error: () => false })).is<string | boolean>();
expectType(load.ok()).is<Option<string>>();
expectType(load.err()).is<Option<Missing>>();
// @ts-expect-error both handlers are required
load.match({ Ok: () => 1 });
// @ts-expect-error only a Result inside can be flattened
load.flatten();

// Constructors.
expectType(Result.Ok()).is<Ok<void>>();
expectType(Result.Ok(1)).is<Ok<number>>();
expectType([1].map(Result.Ok)).is<Ok<number>[]>();
expectType(['a'].map(Result.Error)).is<Err<string>[]>();
export const literal: Result<'a' | 'b', 'bad'> = Math.random()
  ? Result.Ok('a')
  : Result.Error('bad');
export const pair: Result<[number, string], never> = Result.Ok([1, 'a']);
// @ts-expect-error a number is required
export const empty: Result<number, never> = Result.Ok();

// Generic code needs no casts.
export function twice<T, E>(result: Result<T, E>): Result<[T, T], E> {
  return result.map((value): [T, T] => [value, value]);
}
export function chain<T, U, E>(
  result: Result<T, E>,
  next: (value: T) => Result<U, E>,
): Result<U, E> {
  if (result.isError()) return result;
  return Result.Ok(result.value).andThen(next);
}
export function unwrap<T, E>(result: Result<T, E>, option: Option<T>, fallback: T): T {
  return result.or(option.or(fallback));
}

// Blocks.
expectType(
  Result.gen(function* () {
    return yield* parse(yield* load.try()).try();
  }),
).is<Result<number, Missing | Broken>>();
expectType(
  Result.genAsync(async function* () {
    const text = yield* (await Promise.resolve(load)).try();
    return [yield* parse(text).try()];
  }),
).is<Promise<Result<number[], Missing | Broken>>>();
// @ts-expect-error an Option can't leave a block of Results
Result.gen(function* () {
  yield* Option.from(1).try();
});

// Combinations.
expectType(Result.all([load, parse('')])).is<Result<[string, number], Missing | Broken>>();
expectType(Result.all({ a: load, b: parse('') })).is<
  Result<{ a: string; b: number }, Missing | Broken>
>();
expectType(Result.all(['a'].map(parse))).is<Result<number[], Broken>>();
expectType(Result.gather([load, parse('')])).is<Result<[string, number], (Missing | Broken)[]>>();
expectType(Result.collect([step(1)])).is<Result<number[], Missing | Broken>>();
expectType(Result.attempt(() => 1)).is<Result<number, unknown>>();
expectType(Result.attemptAsync(async () => 1, String)).is<Promise<Result<number, string>>>();

// Option.
declare const name: Option<string | number>;
// @ts-expect-error the value is unreachable before narrowing
name.value;
export function length(): Option<number> {
  if (name.isNone()) return name;
  expectType(name.value).is<string | number>();
  return Option.Some(1);
}
expectType(name.filter((value) => typeof value === 'string')).is<Option<string>>();
expectType(name.zip(Option.Some(true))).is<Option<[string | number, boolean]>>();
expectType(name.andThen((value) => (value ? Option.Some(1n) : Option.None))).is<Option<bigint>>();
expectType(Option.from(['a'].at(0))).is<Option<string>>();
expectType(Option.all([name, Option.Some(1)])).is<Option<[string | number, number]>>();
expectType(
  Option.gen(function* () {
    return String(yield* name.try());
  }),
).is<Option<string>>();

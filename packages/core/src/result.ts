import { failuresOf, type Group, type MemberOf, valuesOf } from './combine.js';
import { BATCH_SIZE, joinBatches } from './internal/batches.js';
import type { AnyResult, Err, ErrorOf, Ok, ValueOf } from './result-types.js';
import { tagOf, wrongShape } from './shape.js';
import { runBlock, runBlockAsync } from './try.js';
import { err, ok } from './variants.js';

/**
 * The outcome of something that can fail: an `Ok` with a `value`, or an `Error` with an `error`.
 *
 * Its methods are described in {@link ResultMethods}.
 */
export type Result<T, E> = Ok<T> | Err<E>;

/** A tuple, array or record of Results, with each replaced by the type of its value. */
export type ValuesOf<G> = { -readonly [K in keyof G]: ValueOf<G[K]> };

/** The ways to make and combine Results. */
export interface ResultConstructor {
  /** A success. `Result.Ok()` holds `undefined`, for Inko's `Ok(nil)`. */
  Ok<T = void>(
    // Further arguments are allowed so that `values.map(Result.Ok)` compiles.
    ...value: [value: T, ...ignored: unknown[]] | (undefined extends T ? [] : never)
  ): Ok<T>;

  /** A failure. */
  Error<E>(error: E): Err<E>;

  /**
   * The values of a sequence of Results, or its first error. Nothing is read past that error.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * Result.collect([Result.Ok(1), Result.Ok(2)]); // => Ok([1, 2])
   * ```
   */
  collect<R extends AnyResult>(results: Iterable<R>): Result<ValueOf<R>[], ErrorOf<R>>;

  /**
   * The values of a tuple, an array or a record of Results in the same shape, or its first error.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * Result.all([Result.Ok(1), Result.Ok('a')]); // => Ok([1, "a"])
   * Result.all({ id: Result.Ok(1), name: Result.Error('missing') }); // => Error("missing")
   * ```
   */
  all<G extends Group<AnyResult>>(results: G): Result<ValuesOf<G>, ErrorOf<MemberOf<G>>>;

  /**
   * As `all`, but a failure holds every error, in order.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * Result.gather([Result.Error('a'), Result.Ok(1), Result.Error('b')]); // => Error(["a", "b"])
   * ```
   */
  gather<G extends Group<AnyResult>>(results: G): Result<ValuesOf<G>, ErrorOf<MemberOf<G>>[]>;

  /**
   * Runs a block in which `yield* result.try()` is Inko's `try`.
   *
   * What the block returns becomes an `Ok`. The first error ends it, after its pending `finally`
   * blocks and `using` disposals have run; that error stands even if they fail with another.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * const half = (n: number) => (n % 2 === 0 ? Result.Ok(n / 2) : Result.Error(`${n} is odd`));
   * Result.gen(function* () {
   *   const a = yield* half(8).try();
   *   const b = yield* half(a + 1).try();
   *   return a + b;
   * }); // => Error("5 is odd")
   * ```
   */
  gen<Failure extends Err<unknown>, T>(
    block: () => Generator<Failure, T, unknown>,
  ): Result<T, ErrorOf<Failure>>;

  /**
   * As `gen`, for a block that can `await`.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * const load = async (id: number) => (id > 0 ? Result.Ok({ id }) : Result.Error('no such id'));
   * await Result.genAsync(async function* () {
   *   const user = yield* (await load(7)).try();
   *   return user.id;
   * }); // => Ok(7)
   * ```
   */
  genAsync<Failure extends Err<unknown>, T>(
    block: () => AsyncGenerator<Failure, T, unknown>,
  ): Promise<Result<T, ErrorOf<Failure>>>;

  /**
   * Calls `block` and catches whatever it throws, a `Panic` too. `toError` gives that a type.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * Result.attempt(() => BigInt('12x'), () => 'not a number'); // => Error("not a number")
   * ```
   */
  attempt<T>(block: () => T): Result<T, unknown>;
  attempt<T, E>(block: () => T, toError: (thrown: unknown) => E): Result<T, E>;

  /**
   * Awaits a promise, or a function's, and catches a throw or a rejection.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * await Result.attemptAsync(() => Promise.reject('offline')); // => Error("offline")
   * ```
   */
  attemptAsync<T>(work: PromiseLike<T> | (() => T)): Promise<Result<Awaited<T>, unknown>>;
  attemptAsync<T, E>(
    work: PromiseLike<T> | (() => T),
    toError: (thrown: unknown) => E,
  ): Promise<Result<Awaited<T>, E>>;

  /**
   * Restores a Result that went through `JSON.stringify` or `structuredClone`, or says why `data`
   * isn't one. The value or error inside stays as it arrived.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   *
   * const text = JSON.stringify(Result.Error('late')); // => '{"tag":"Error","error":"late"}'
   * Result.fromJSON(JSON.parse(text)); // => Ok(Error("late"))
   * ```
   */
  fromJSON(data: unknown): Result<Result<unknown, unknown>, string>;
}

type ToError = (thrown: unknown) => unknown;

function collect(results: Iterable<AnyResult>): AnyResult {
  const full: unknown[][] = [];
  let batch: unknown[] = [];
  for (const result of results) {
    if (result.tag === 'Error') return result;
    if (batch.push(result.value) === BATCH_SIZE) {
      full.push(batch);
      batch = [];
    }
  }
  return ok(joinBatches(full, batch));
}

function gather(results: Group<AnyResult>): AnyResult {
  const errors = failuresOf(results).map((failure) => (failure as Err<unknown>).error);
  return errors.length > 0 ? err(errors) : ok(valuesOf(results));
}

function attempt(block: () => unknown, toError?: ToError): AnyResult {
  try {
    return ok(block());
  } catch (thrown) {
    return err(toError ? toError(thrown) : thrown);
  }
}

async function attemptAsync(work: unknown, toError?: ToError): Promise<AnyResult> {
  try {
    return ok(await (typeof work === 'function' ? work() : work));
  } catch (thrown) {
    return err(toError ? toError(thrown) : thrown);
  }
}

function fromJSON(data: unknown): Result<AnyResult, string> {
  if (tagOf(data) === 'Ok') return ok(ok((data as Ok<unknown>).value));
  if (tagOf(data) === 'Error') return ok(err((data as Err<unknown>).error));
  return err(wrongShape(data, '"Ok" or "Error"'));
}

/**
 * Makes and combines Results.
 *
 * @example
 * ```ts
 * import { Result } from '@inko-ts/core';
 *
 * function divide(a: number, b: number): Result<number, string> {
 *   return b === 0 ? Result.Error('division by zero') : Result.Ok(a / b);
 * }
 * divide(6, 3).map((n) => n + 1); // => Ok(3)
 * divide(6, 0).or(0); // => 0
 * ```
 */
export const Result = {
  Ok: ok,
  Error: err,
  collect,
  all: (results: Group<AnyResult>) => failuresOf(results)[0] ?? ok(valuesOf(results)),
  gather,
  gen: (block: () => Generator) => runBlock(block(), ok),
  genAsync: (block: () => AsyncGenerator) => runBlockAsync(block(), ok),
  attempt,
  attemptAsync,
  fromJSON,
} as ResultConstructor;

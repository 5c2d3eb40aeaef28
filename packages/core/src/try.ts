/**
 * What `try()` returns. Under `yield*` it evaluates to the value `T`, or leaves the enclosing `gen`
 * block with the failure.
 */
export interface Try<Failure, T> {
  /** Called by `yield*`. */
  [Symbol.iterator](): Iterator<Failure, T, unknown>;
}

/** A `Try` that is its own iterator and its own step, which is cheaper than a generator. */
export class TryStep {
  constructor(
    readonly done: boolean,
    readonly value: unknown,
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

/** Runs a `gen` block. It yields only failures, so its first step decides the outcome. */
export function runBlock<Failure, T, Success>(
  block: Generator<Failure, T, unknown>,
  succeed: (value: T) => Success,
): Success | Failure {
  const step = block.next();
  if (step.done) return succeed(step.value);
  // Returning runs the pending `finally` blocks, each of which may yield a failure in turn.
  while (!block.return(undefined as T).done);
  return step.value;
}

/** As {@link runBlock}, for an asynchronous block. */
export async function runBlockAsync<Failure, T, Success>(
  block: AsyncGenerator<Failure, T, unknown>,
  succeed: (value: T) => Success,
): Promise<Success | Failure> {
  const step = await block.next();
  if (step.done) return succeed(step.value);
  while (!(await block.return(undefined as T)).done);
  return step.value;
}

/// <reference lib="esnext.disposable" preserve="true" />
import { Result } from '@inko-ts/core';

type Resource = Partial<Disposable & AsyncDisposable & { close(): unknown }>;

/** Closes whatever `value` holds. It prefers `close`, which alone can return a failure. */
export function release(value: object): unknown {
  const resource: Resource = value;
  const close = resource.close ?? resource[Symbol.asyncDispose] ?? resource[Symbol.dispose];
  return typeof close === 'function' ? close.call(resource) : undefined;
}

/** What `release` returned, as a Result. */
export function outcomeOf<E>(released: unknown): Result<void, E> {
  const result = released as Result<void, E> | undefined;
  return result?.tag === 'Error' ? result : Result.Ok();
}

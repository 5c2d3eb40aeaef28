/// <reference lib="esnext.disposable" preserve="true" />

/** A value that holds a resource until `close()` or the end of a `using` block. */
export interface Drop extends Disposable {
  /** Releases the resource. Closing twice is harmless. */
  close(): void;
}

/**
 * Releases a value's resources now, through `Symbol.dispose` or else `close()`. A value with
 * neither is left alone.
 *
 * @example
 * ```ts
 * import { drop } from '@inko-ts/core';
 *
 * const door = { open: true, close() { this.open = false; } };
 * drop(door);
 * door.open; // => false
 * ```
 */
export function drop(value: unknown): void {
  const resource = value as Partial<Drop> | undefined;
  const release = resource?.[Symbol.dispose] ?? resource?.close;
  if (typeof release === 'function') release.call(resource);
}

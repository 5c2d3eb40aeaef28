const BRAND = /* @__PURE__ */ Symbol.for('inko-ts.Panic');

/**
 * The exception that reports a mistake in the program, such as an index out of bounds.
 *
 * Bad input and failed I/O never throw it: they return a `Result`. Its `cause` is the error value
 * when there is one. `instanceof Panic` also holds for a panic from another copy of the library.
 *
 * @example
 * ```ts
 * import { Panic, Result } from '@inko-ts/core';
 *
 * const thrown = Result.attempt(() => Result.Error('no route').get()).err().get();
 * thrown instanceof Panic && thrown.cause; // => 'no route'
 * ```
 */
export class Panic extends Error {
  /** Always `'Panic'`. */
  override get name(): 'Panic' {
    return 'Panic';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method and keeps the usual rule
    return this === Panic ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/**
 * Stops the program's current work by throwing a {@link Panic}.
 *
 * @example
 * ```ts
 * import { panic } from '@inko-ts/core';
 *
 * panic('the queue is corrupt'); // => panics: the queue is corrupt
 * ```
 */
export function panic(message: string, options?: { cause?: unknown }): never {
  throw new Panic(message, options);
}

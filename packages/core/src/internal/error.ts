import { equals } from '../equals.js';
import type { Formatter } from '../fmt.js';
import { INSPECT, type Inspect } from './inspect.js';

/**
 * The base of an error that is a record of details. It is no `Error`, so it captures no stack.
 *
 * Its own enumerable fields are its details: `equals` and `fmt` use those and no others.
 */
export abstract class ErrorValue {
  /** The name of the error's type, which tells it from the errors of other modules. */
  abstract get name(): string;

  /** The error in Inko's words, without the context that `message` adds. */
  abstract toString(): string;

  /** The cause of the error and, where it is known, the place. */
  get message(): string {
    return this.toString();
  }

  /** Whether `other` is the same error. Added context, such as a line or a path, is ignored. */
  equals(other: unknown): boolean {
    return (
      (other as ErrorValue | undefined)?.name === this.name &&
      equals({ ...this }, { ...(other as ErrorValue) })
    );
  }

  /** Writes the error's type and details. */
  fmt(formatter: Formatter): void {
    const object = formatter.object(this.name);
    for (const [name, value] of Object.entries(this)) object.field(name, value);
    object.finish();
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    return `${this.name}: ${this.message} ${inspect({ ...this }, options)}`;
  }
}

/**
 * Gives an error context, such as a line or a path, as properties that aren't enumerable, so that
 * `equals`, `fmt` and Jest's `toEqual` ignore them. The error must be fresh, not a shared constant.
 */
export function addContext<E extends object>(error: E, context: object): E {
  for (const [key, value] of Object.entries(context)) {
    Object.defineProperty(error, key, { value, configurable: true });
  }
  return error;
}

import { fmt } from './fmt.js';
import { ErrorValue } from './internal/error.js';

/**
 * The error for a key that a map doesn't have.
 *
 * @example
 * ```ts
 * import { MissingKey } from '@inko-ts/core';
 *
 * MissingKey.new('id').message; // => 'the key is missing: "id"'
 * ```
 */
export class MissingKey<K> extends ErrorValue {
  private constructor(
    /** The key that was asked for. */
    readonly key: K,
  ) {
    super();
  }

  /** The error for `key`. */
  static new<K>(key: K): MissingKey<K> {
    return new MissingKey(key);
  }

  /** Always `'MissingKey'`. */
  get name(): 'MissingKey' {
    return 'MissingKey';
  }

  /** The error, with the key. */
  override get message(): string {
    return `${this}: ${fmt(this.key)}`;
  }

  /** The error in Inko's words, without the key. */
  toString(): string {
    return 'the key is missing';
  }
}

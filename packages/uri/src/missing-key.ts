import { fmt } from '@inko-ts/core';
import { ErrorValue } from '@inko-ts/core/internal';

/** The error for a key that is not there. */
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

  /** The name of the error's type. */
  get name(): 'MissingKey' {
    return 'MissingKey';
  }

  /** The error, with the key. */
  override get message(): string {
    return `${this}: ${fmt(this.key)}`;
  }

  /** The error, without the key. */
  toString(): string {
    return 'the key is missing';
  }
}

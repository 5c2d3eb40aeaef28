import { type Formatter, type Hasher, hash } from '@inko-ts/core';
import { wellFormed } from './text.js';

/**
 * The user name and password of a URI, as plain text.
 *
 * @example
 * ```ts
 * import { Option } from '@inko-ts/core';
 * import { Uri, UserInfo } from '@inko-ts/uri';
 *
 * const uri = Uri.parse('postgres://localhost/shop').get();
 * uri.userInfo = Option.Some(UserInfo.new('app', 'p@ss/word'));
 * uri.toString(); // => 'postgres://app:p%40ss%2Fword@localhost/shop'
 * ```
 */
export class UserInfo {
  private constructor(
    /** The name of the user. */
    readonly name: string,
    /** The password, which is empty if there is none. */
    readonly password: string,
  ) {}

  /** The user info for any text, which is escaped when printed. A lone surrogate becomes U+FFFD. */
  static new(name: string, password = ''): UserInfo {
    return new UserInfo(wellFormed(name), wellFormed(password));
  }

  /** Whether `other` has the same name and password. */
  equals(other: UserInfo): boolean {
    return this.name === other?.name && this.password === other.password;
  }

  /** Writes the name and the password to `hasher`. */
  hash(hasher: Hasher): void {
    hash([this.name, this.password], hasher);
  }

  /** The user info itself, since it can't be changed. */
  clone(): UserInfo {
    return this;
  }

  /** Writes the name and the password. */
  fmt(formatter: Formatter): void {
    formatter.object('UserInfo').field('name', this.name).field('password', this.password).finish();
  }
}

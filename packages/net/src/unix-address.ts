import { type Formatter, type Hasher, hash, Option } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';

/**
 * The address of a Unix socket: a path, an abstract name that starts with NUL, or nothing.
 *
 * @example
 * ```ts
 * import { UnixAddress } from '@inko-ts/net';
 *
 * UnixAddress.new('app.sock').toPath().isSome(); // => true
 * UnixAddress.new('\0app').toReadableString(); // => '@app'
 * UnixAddress.new('').toReadableString(); // => 'unnamed'
 * ```
 */
export class UnixAddress {
  private constructor(
    /** The path or abstract name, which is empty for an unnamed socket. */
    readonly address: string,
  ) {}

  /** The address with exactly this text. */
  static new(address: UnixAddress | Path | string): UnixAddress {
    return new UnixAddress(isUnixAddress(address) ? address.address : `${Path.new(address)}`);
  }

  /** Always `'UnixAddress'`. */
  get [Symbol.toStringTag](): 'UnixAddress' {
    return 'UnixAddress';
  }

  /** The path of the socket's file, unless the address is abstract or unnamed. */
  toPath(): Option<Path> {
    return this.isUnnamed() || this.isAbstract()
      ? Option.None
      : Option.Some(Path.new(this.address));
  }

  /** Whether this is a name in Linux's abstract namespace, which has no file. */
  isAbstract(): boolean {
    return this.address.startsWith('\0');
  }

  /** Whether this is the address of a socket that isn't bound, as most clients are. */
  isUnnamed(): boolean {
    return this.address === '';
  }

  /** The path, `@` and the abstract name, or `unnamed`. */
  toReadableString(): string {
    if (this.isUnnamed()) return 'unnamed';
    return this.isAbstract() ? `@${this.address.slice(1)}` : this.address;
  }

  /** Whether `other` has the same text. */
  equals(other: UnixAddress): boolean {
    return isUnixAddress(other) && this.address === other.address;
  }

  /** Writes the text to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.address, hasher);
  }

  /** The address itself, since it can't be changed. */
  clone(): this {
    return this;
  }

  /** The text of the address, as `address` has it. */
  toString(): string {
    return this.address;
  }

  /** Writes the address as `toReadableString` gives it. */
  fmt(formatter: Formatter): void {
    formatter.write(this.toReadableString());
  }
}

function isUnixAddress(value: unknown): value is UnixAddress {
  return (value as UnixAddress | undefined)?.[Symbol.toStringTag] === 'UnixAddress';
}

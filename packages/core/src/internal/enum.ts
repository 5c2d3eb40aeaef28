import { equals } from '../equals.js';
import { type Formatter, fmt } from '../fmt.js';
import { ENUM, enumName } from './brand.js';
import { INSPECT, type Inspect } from './inspect.js';

/**
 * The base of a case of an enum. An enum subclasses it once, and its type is a union of that
 * subclass with each tag and payload.
 */
export abstract class EnumCase<Tag extends string, Value = undefined> {
  /** The name of the case. `switch` on it to narrow the type. */
  readonly tag: Tag;
  /** The case's payload, if it has one. */
  declare readonly value: Value;

  constructor(tag: Tag, value?: Value) {
    this.tag = tag;
    if (value !== undefined) this.value = value;
  }

  /** The name of the enum, which tells its cases from those of other enums. */
  abstract get name(): string;

  /** @internal */
  get [ENUM](): string {
    return this.name;
  }

  /** Whether `other` is the same case with an equal payload. */
  equals(other: unknown): boolean {
    const { tag, value } = Object(other) as EnumCase<string, unknown>;
    return enumName(other) === this.name && tag === this.tag && equals(this.value, value);
  }

  /** Writes the case's name and payload. */
  fmt(formatter: Formatter): void {
    const tuple = formatter.tuple(this.tag);
    if (this.value !== undefined) tuple.field(this.value);
    tuple.finish();
  }

  /** The case as text. */
  toString(): string {
    return fmt(this);
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    const payload = this.value === undefined ? '' : `(${inspect(this.value, options)})`;
    return `${this.name}.${this.tag}${payload}`;
  }
}

/** The base of a case of an enum of errors. */
export abstract class ErrorCase<Tag extends string, Value = undefined> extends EnumCase<
  Tag,
  Value
> {
  /** The error in Inko's words, without the context that `message` adds. */
  abstract override toString(): string;

  /** The cause of the error and, where it is known, the place. */
  get message(): string {
    return this.toString();
  }

  /** @internal */
  override [INSPECT](depth: number, options: object, inspect: Inspect): string {
    return `${super[INSPECT](depth, options, inspect)}: ${this.message}`;
  }
}

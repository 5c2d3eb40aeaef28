// The objects behind Result and Option, whose types and docs are in result-types.ts and
// option-types.ts. The two convert into each other, so they share a module.
//
// `tag` is an own property, because that is what JSON.stringify, structuredClone and Jest see.
// Nothing is frozen, which would make creating one 8 times slower. Each variant of Result has its own
// class, whose tiny methods the engine inlines; Option shares one, which keeps the bundle small.
import { clone } from './clone.js';
import { equals } from './equals.js';
import { type Formatter, fmt } from './fmt.js';
import { ENUM, enumName } from './internal/brand.js';
import { describeError } from './internal/describe.js';
import type { None, Some } from './option-types.js';
import { panic } from './panic.js';
import type * as types from './result-types.js';
import { TryStep } from './try.js';

type Block<R = unknown> = (value?: unknown) => R;

class Ok {
  readonly tag = 'Ok';
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  get [ENUM](): string {
    return 'Result';
  }

  isOk(): boolean {
    return true;
  }

  isError(): boolean {
    return false;
  }

  ok(): unknown {
    return some(this.value);
  }

  err(): unknown {
    return none;
  }

  get(): unknown {
    return this.value;
  }

  orPanic(): unknown {
    return this.value;
  }

  orPanicWith(): unknown {
    return this.value;
  }

  or(): unknown {
    return this.value;
  }

  orElse(): unknown {
    return this.value;
  }

  toUndefined(): unknown {
    return this.value;
  }

  map(block: Block): unknown {
    return new Ok(block(this.value));
  }

  mapError(): unknown {
    return this;
  }

  andThen(block: Block): unknown {
    return block(this.value);
  }

  else(): unknown {
    return this;
  }

  filter(predicate: Block<boolean>, reject: Block): unknown {
    return predicate(this.value) ? this : new Err(reject(this.value));
  }

  flatten(): unknown {
    return this.value;
  }

  match(handlers: { Ok: Block }): unknown {
    return handlers.Ok(this.value);
  }

  try(): TryStep {
    return new TryStep(true, this.value);
  }

  equals(other: Ok): boolean {
    return (
      enumName(other) === 'Result' && this.tag === other.tag && equals(this.value, other.value)
    );
  }

  clone(): unknown {
    return new Ok(clone(this.value));
  }

  fmt(formatter: Formatter): void {
    formatter.tuple(this.tag).field(this.value).finish();
  }

  toString(): string {
    return fmt(this);
  }
}

class Err {
  readonly tag = 'Error';
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }

  get [ENUM](): string {
    return 'Result';
  }

  isOk(): boolean {
    return false;
  }

  isError(): boolean {
    return true;
  }

  ok(): unknown {
    return none;
  }

  err(): unknown {
    return some(this.error);
  }

  get(): unknown {
    return this.orPanicWith('Result.get expects an Ok(_), but an Error(_) is found');
  }

  orPanic(message?: string): unknown {
    return this.orPanicWith((message ? `${message}: ` : '') + describeError(this.error));
  }

  orPanicWith(message: string): unknown {
    return panic(message, { cause: this.error });
  }

  or(fallback: unknown): unknown {
    return fallback;
  }

  orElse(block: Block): unknown {
    return block(this.error);
  }

  toUndefined(): unknown {
    return undefined;
  }

  map(): unknown {
    return this;
  }

  mapError(block: Block): unknown {
    return new Err(block(this.error));
  }

  andThen(): unknown {
    return this;
  }

  else(block: Block): unknown {
    return block(this.error);
  }

  filter(): unknown {
    return this;
  }

  flatten(): unknown {
    return this;
  }

  match(handlers: { Error: Block }): unknown {
    return handlers.Error(this.error);
  }

  try(): TryStep {
    return new TryStep(false, this);
  }

  equals(other: Err): boolean {
    return (
      enumName(other) === 'Result' && this.tag === other.tag && equals(this.error, other.error)
    );
  }

  clone(): unknown {
    return new Err(clone(this.error));
  }

  fmt(formatter: Formatter): void {
    formatter.tuple(this.tag).field(this.error).finish();
  }

  toString(): string {
    return fmt(this);
  }
}

class Option {
  declare readonly tag: 'Some' | 'None';
  declare readonly value: unknown;

  constructor(tag: 'Some' | 'None', value?: unknown) {
    this.tag = tag;
    if (tag === 'Some') this.value = value;
  }

  get [ENUM](): string {
    return 'Option';
  }

  isSome(): boolean {
    return this.tag === 'Some';
  }

  isNone(): boolean {
    return this.tag !== 'Some';
  }

  get(): unknown {
    return this.orPanic();
  }

  orPanic(message = 'Option.get expects a Some(_), but a None is found'): unknown {
    return this.tag === 'Some' ? this.value : panic(message);
  }

  orPanicWith(message: string): unknown {
    return this.orPanic(message);
  }

  or(fallback: unknown): unknown {
    return this.tag === 'Some' ? this.value : fallback;
  }

  orElse(block: Block): unknown {
    return this.tag === 'Some' ? this.value : block();
  }

  toUndefined(): unknown {
    return this.value;
  }

  map(block: Block): unknown {
    return this.tag === 'Some' ? some(block(this.value)) : this;
  }

  andThen(block: Block): unknown {
    return this.tag === 'Some' ? block(this.value) : this;
  }

  else(block: Block): unknown {
    return this.tag === 'Some' ? this : block();
  }

  filter(predicate: Block<boolean>): unknown {
    return this.tag === 'Some' && !predicate(this.value) ? none : this;
  }

  flatten(): unknown {
    return this.tag === 'Some' ? this.value : this;
  }

  zip(other: Option): unknown {
    return this.tag === 'Some' && other.tag === 'Some' ? some([this.value, other.value]) : none;
  }

  okOr(error: unknown): unknown {
    return this.tag === 'Some' ? ok(this.value) : err(error);
  }

  okOrElse(block: Block): unknown {
    return this.tag === 'Some' ? ok(this.value) : err(block());
  }

  match(handlers: { Some: Block; None: Block }): unknown {
    return this.tag === 'Some' ? handlers.Some(this.value) : handlers.None();
  }

  try(): TryStep {
    return this.tag === 'Some' ? new TryStep(true, this.value) : new TryStep(false, this);
  }

  equals(other: Option): boolean {
    return (
      enumName(other) === 'Option' && this.tag === other.tag && equals(this.value, other.value)
    );
  }

  clone(): unknown {
    return this.map(clone);
  }

  fmt(formatter: Formatter): void {
    if (this.tag === 'Some') formatter.tuple(this.tag).field(this.value).finish();
    else formatter.write(this.tag);
  }

  toString(): string {
    return fmt(this);
  }
}

/** Makes an `Ok`. */
export function ok<T>(value: T): types.Ok<T> {
  return new Ok(value) as unknown as types.Ok<T>;
}

/** Makes an `Error`. */
export function err<E>(error: E): types.Err<E> {
  return new Err(error) as unknown as types.Err<E>;
}

/** Makes a `Some`. */
export function some<T>(value: T): Some<T> {
  return new Option('Some', value) as unknown as Some<T>;
}

/** The one `None` of this copy of the library. */
export const none = /* @__PURE__ */ new Option('None') as unknown as None;

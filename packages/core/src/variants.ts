// The objects behind Result and Option, whose types and docs are in result-types.ts and
// option-types.ts. The two convert into each other, so they share a module.
//
// Each type is one class that branches on `tag`, an own property: that is what JSON.stringify,
// structuredClone and Jest see. Nothing is frozen, which would make creating one 8 times slower.
import { clone } from './clone.js';
import { equals } from './equals.js';
import { type Formatter, fmt } from './fmt.js';
import { ENUM, enumName } from './internal/brand.js';
import { describeError } from './internal/describe.js';
import type { None, Some } from './option-types.js';
import { panic } from './panic.js';
import type { Err, Ok } from './result-types.js';
import { TryStep } from './try.js';

type Block<R = unknown> = (value?: unknown) => R;

class Result {
  declare readonly tag: 'Ok' | 'Error';
  declare readonly value: unknown;
  declare readonly error: unknown;

  constructor(tag: 'Ok' | 'Error', content: unknown) {
    this.tag = tag;
    if (tag === 'Ok') this.value = content;
    else this.error = content;
  }

  get [ENUM](): string {
    return 'Result';
  }

  isOk(): boolean {
    return this.tag === 'Ok';
  }

  isError(): boolean {
    return this.tag !== 'Ok';
  }

  ok(): unknown {
    return this.tag === 'Ok' ? some(this.value) : none;
  }

  err(): unknown {
    return this.tag === 'Ok' ? none : some(this.error);
  }

  get(): unknown {
    return this.orPanicWith('Result.get expects an Ok(_), but an Error(_) is found');
  }

  orPanic(message?: string): unknown {
    if (this.tag === 'Ok') return this.value;
    return this.orPanicWith((message ? `${message}: ` : '') + describeError(this.error));
  }

  orPanicWith(message: string): unknown {
    return this.tag === 'Ok' ? this.value : panic(message, { cause: this.error });
  }

  or(fallback: unknown): unknown {
    return this.tag === 'Ok' ? this.value : fallback;
  }

  orElse(block: Block): unknown {
    return this.tag === 'Ok' ? this.value : block(this.error);
  }

  toUndefined(): unknown {
    return this.value;
  }

  map(block: Block): unknown {
    return this.tag === 'Ok' ? ok(block(this.value)) : this;
  }

  mapError(block: Block): unknown {
    return this.tag === 'Ok' ? this : err(block(this.error));
  }

  andThen(block: Block): unknown {
    return this.tag === 'Ok' ? block(this.value) : this;
  }

  else(block: Block): unknown {
    return this.tag === 'Ok' ? this : block(this.error);
  }

  filter(predicate: Block<boolean>, reject: Block): unknown {
    return this.tag === 'Ok' && !predicate(this.value) ? err(reject(this.value)) : this;
  }

  flatten(): unknown {
    return this.tag === 'Ok' ? this.value : this;
  }

  match(handlers: { Ok: Block; Error: Block }): unknown {
    return this.tag === 'Ok' ? handlers.Ok(this.value) : handlers.Error(this.error);
  }

  try(): TryStep {
    return this.tag === 'Ok' ? new TryStep(true, this.value) : new TryStep(false, this);
  }

  equals(other: Result): boolean {
    return (
      enumName(other) === 'Result' &&
      this.tag === other.tag &&
      equals(this.value, other.value) &&
      equals(this.error, other.error)
    );
  }

  clone(): unknown {
    return this.tag === 'Ok' ? ok(clone(this.value)) : err(clone(this.error));
  }

  fmt(formatter: Formatter): void {
    const content = this.tag === 'Ok' ? this.value : this.error;
    formatter.tuple(this.tag).field(content).finish();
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
export function ok<T>(value: T): Ok<T> {
  return new Result('Ok', value) as unknown as Ok<T>;
}

/** Makes an `Error`. */
export function err<E>(error: E): Err<E> {
  return new Result('Error', error) as unknown as Err<E>;
}

/** Makes a `Some`. */
export function some<T>(value: T): Some<T> {
  return new Option('Some', value) as unknown as Some<T>;
}

/** The one `None` of this copy of the library. */
export const none = /* @__PURE__ */ new Option('None') as unknown as None;

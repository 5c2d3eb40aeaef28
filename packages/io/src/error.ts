import {
  addContext,
  checkInteger,
  describeError,
  ErrorCase,
  enumName,
} from '@inko-ts/core/internal';
import { type IoErrorConstants, type IoErrorTag, MESSAGES } from './error-cases.js';
import { caseOfCode, caseOfErrno } from './os-codes.js';

/** Where and why an operation failed. It shows in `message` and takes no part in comparisons. */
export interface IoContext {
  /** The file or directory. */
  readonly path?: string;
  /** The second path of an operation that has two, such as a rename. */
  readonly destination?: string;
  /** The network address. */
  readonly address?: string;
  /** What the case alone doesn't tell. */
  readonly detail?: string;
  /** The exception that the error stands for. */
  readonly cause?: unknown;
}

/** One case of {@link IoError}. */
export class IoErrorCase<Tag extends string, Value = undefined>
  extends ErrorCase<Tag, Value>
  implements IoContext
{
  /** The file or directory, if it is known. */
  declare readonly path?: string;
  /** The second path of an operation that has two, such as a rename. */
  declare readonly destination?: string;
  /** The network address, if it is known. */
  declare readonly address?: string;
  /** What the case alone doesn't tell. */
  declare readonly detail?: string;
  /** The exception that this error stands for, if there was one. */
  declare readonly cause?: unknown;

  /** Always `'IoError'`. */
  get name(): 'IoError' {
    return 'IoError';
  }

  /** The error in Inko's words, then its path or address and its detail. */
  override get message(): string {
    const place = this.path ?? this.address;
    return [
      this.toString(),
      place === undefined ? '' : `: ${showPlace(place)}`,
      this.destination === undefined ? '' : ` -> ${showPlace(this.destination)}`,
      this.detail ? ` (${this.detail})` : '',
    ].join('');
  }

  /** The error in Inko's words, without its context. */
  toString(): string {
    return MESSAGES[this.tag as IoErrorTag] ?? `an other error with code ${this.value} occurred`;
  }

  /**
   * An equal error that also has `context`.
   *
   * @example
   * ```ts
   * import { IoError } from '@inko-ts/io';
   *
   * const error = IoError.NotFound.withContext({ path: 'a.txt' });
   * error.message; // => "the resource isn't found: a.txt"
   * error.equals(IoError.NotFound); // => true
   * ```
   */
  withContext(context: IoContext): IoErrorCase<Tag, Value> {
    const error = new IoErrorCase(this.tag, this.value);
    for (const key of ['path', 'destination', 'address', 'detail', 'cause'] as const) {
      const value = context[key] ?? this[key];
      if (value !== undefined) addContext(error, { [key]: value });
    }
    return error;
  }
}

/**
 * Why reading, writing or another call to the operating system failed. It may gain cases.
 *
 * Match a case by its `tag` or with `equals`: an error with context isn't the constant itself.
 */
export type IoError =
  { [Tag in IoErrorTag]: IoErrorCase<Tag> }[IoErrorTag] | IoErrorCase<'Other', number>;

/** The cases of {@link IoError} and the ways to make one. */
export interface IoErrorConstructor extends IoErrorConstants {
  /** An error that no other case covers, with the system's number for it, or 0 if it has none. */
  Other(code: number): IoErrorCase<'Other', number>;

  /**
   * The case for an `errno` value as Linux numbers them. Node's negated numbers work too.
   *
   * Panics if `code` isn't an integer.
   */
  fromOsError(code: number): IoError;

  /**
   * The case for an exception from Node or a stream, on any system. The exception becomes its
   * `cause`, and gives it a path or an address unless `context` does.
   *
   * @example
   * ```ts
   * import { readFileSync } from 'node:fs';
   * import { Result } from '@inko-ts/core';
   * import { IoError } from '@inko-ts/io';
   *
   * const error = Result.attempt(() => readFileSync('missing.txt'), IoError.from).err().get();
   * error.tag; // => 'NotFound'
   * error.message; // => "the resource isn't found: missing.txt"
   * ```
   */
  from(thrown: unknown, context?: IoContext): IoError;
}

/** Quotes a path that would otherwise be invisible, be garbled or break the line. */
function showPlace(place: string): string {
  return /^$|[\p{Cc}\p{Cs}]/u.test(place) ? JSON.stringify(place) : place;
}

function other(code: number): IoErrorCase<'Other', number> {
  checkInteger(code, 'the error code');
  return new IoErrorCase('Other', code);
}

function fromOsError(code: number): IoError {
  const tag = caseOfErrno(Math.abs(code));
  return tag ? IoError[tag] : other(code);
}

function from(thrown: unknown, context: IoContext = {}): IoError {
  const fields: Record<string, unknown> = Object(thrown);
  // A stream made by this package fails with an Error whose cause is the error value.
  const known = [thrown, fields.cause].find((value) => enumName(value) === 'IoError');
  if (known) return (known as IoError).withContext(context);

  const { code, errno, name } = fields;
  const tag = caseOfCode(code) ?? caseOfCode(name);
  // zlib and others have an errno too, but theirs isn't the system's.
  const isSystem = /^E[A-Z0-9]+$/.test(String(code));
  const number = isSystem && Number.isSafeInteger(errno) ? Math.abs(errno as number) : 0;
  return (tag ? IoError[tag] : other(number))
    .withContext({
      path: textField(fields.path),
      destination: textField(fields.dest),
      address: addressOf(fields),
      detail: tag && isSystem ? undefined : describeError(thrown),
      cause: thrown,
    })
    .withContext(context);
}

function textField(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function addressOf({ address, hostname, port }: Record<string, unknown>): string | undefined {
  const host = textField(address) ?? textField(hostname);
  if (host === undefined || typeof port !== 'number' || port < 0) return host;
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

function defineIoError(): IoErrorConstructor {
  const cases = Object.keys(MESSAGES).map((tag) => [tag, new IoErrorCase(tag)]);
  return { ...Object.fromEntries(cases), Other: other, fromOsError, from };
}

/** The cases of {@link IoError} and the ways to make one. */
export const IoError: IoErrorConstructor = /* @__PURE__ */ defineIoError();

import { type Bytes, Result } from '@inko-ts/core';
import type { AsyncSource, IoError, Read } from '@inko-ts/io';
import type { JsonError } from './error.js';
import type { Json } from './json.js';
import { DEFAULT_MAX_DEPTH, MAX_STRING_SIZE, type ParseOptions } from './options.js';
import { STARVED } from './read/input.js';
import { AsyncInput, openInput } from './read/source.js';
import { scanEnd, ValueReader } from './read/value-reader.js';

/**
 * Parses one document into a {@link Json} tree, under limits that can be changed first.
 *
 * @example
 * ```ts
 * import { Parser } from '@inko-ts/json';
 *
 * const parser = Parser.new('[[1]]');
 * parser.maxDepth = 1;
 * parser.parse().err().get().kind; // => RecursionLimitExceeded(1)
 * ```
 */
export class Parser<E = never> {
  /** How many arrays and objects may be open at once. It starts at 100. */
  maxDepth: number;
  /** How many bytes a string may take between its quotes. It starts at its most, 2^29 - 24. */
  maxStringSize: number;
  private readonly source: Bytes | Read<E>;

  private constructor(source: Bytes | Read<E>, options: ParseOptions) {
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
    this.maxStringSize = options.maxStringSize ?? MAX_STRING_SIZE;
    this.source = source;
  }

  /** A parser of a string, bytes or a reader. Nothing is read until `parse` is called. */
  static new<E = never>(input: Bytes | Read<E>, options: ParseOptions = {}): Parser<E> {
    return new Parser(input, options);
  }

  /** Reads the input to its end and gives its value. Panics if a limit is negative or fractional. */
  parse(): Result<Json, JsonError<E>> {
    return parse(this.source, this);
  }
}

/** See `Json.parse`. */
export function parse<E = never>(
  source: Bytes | Read<E>,
  options?: ParseOptions,
): Result<Json, JsonError<E>> {
  const input = openInput(source, options);
  try {
    const json = new ValueReader(input).read(0, true);
    scanEnd(input);
    return Result.Ok(json);
  } catch (thrown) {
    return Result.Error(input.caught<E>(thrown));
  }
}

/** See `Json.parseAsync`. */
export async function parseAsync<E = never>(
  source: AsyncSource<E>,
  options?: ParseOptions,
): Promise<Result<Json, JsonError<E | IoError>>> {
  const feed = new AsyncInput(source, options);
  const reader = new ValueReader(feed.input);
  let json: Json | undefined;
  try {
    for (;;) {
      try {
        json ??= reader.read(0, true);
        scanEnd(feed.input);
        return Result.Ok(json);
      } catch (thrown) {
        if (thrown !== STARVED) return Result.Error(feed.input.caught<E | IoError>(thrown));
      }
      await feed.fill();
    }
  } finally {
    await feed.close();
  }
}

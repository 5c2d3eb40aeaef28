import { Result } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';
import {
  type AsyncSink,
  type AsyncWrite,
  type IoError,
  toAsyncWrite,
  type Write,
} from '@inko-ts/io';
import type { Json } from './json.js';
import { COMPACT, indented, type Layout, Printer, print } from './write/printer.js';

/**
 * Turns {@link Json} values into text, with any indent and for any destination.
 *
 * The text is always valid JSON: control characters and lone surrogates are escaped, and a float
 * that isn't finite is `null`. A generator can be used any number of times. It panics for a value
 * that contains itself.
 *
 * @example
 * ```ts
 * import { Json, JsonGenerator } from '@inko-ts/json';
 *
 * JsonGenerator.new(4).generate(Json.Array([Json.Int(1)])); // => '[\n    1\n]'
 * ```
 */
export class JsonGenerator {
  private readonly layout: Layout;

  private constructor(layout: Layout) {
    this.layout = layout;
  }

  /**
   * A generator that indents by `indent` spaces a level. With 0 or less it writes one line, as
   * `toString` does. Panics if `indent` isn't an integer.
   */
  static new(indent: number): JsonGenerator {
    checkInteger(indent, 'the indent');
    return new JsonGenerator(indented(Math.max(indent, 0)));
  }

  /** A generator that writes no whitespace, as `toCompactString` does. */
  static compact(): JsonGenerator {
    return new JsonGenerator(COMPACT);
  }

  /** The text of `value`. */
  generate(value: Json): string {
    return print(value, this.layout);
  }

  /**
   * Writes `value` to `output` as UTF-8, a chunk at a time, and stops at the first failed write.
   * The output isn't flushed or closed.
   */
  write<E>(output: Write<E>, value: Json): Result<void, E> {
    return drain(new Printer(value, this.layout), output);
  }

  /** As `write`, for an asynchronous writer, a Node stream or a web stream. */
  async writeAsync<E = never>(
    output: AsyncSink<E>,
    value: Json,
  ): Promise<Result<void, E | IoError>> {
    return drainAsync(new Printer(value, this.layout), toAsyncWrite(output));
  }
}

/** See `Json.writeLines`. */
export function writeLines<E>(output: Write<E>, values: Iterable<Json>): Result<void, E> {
  for (const value of values) {
    const written = drain(new Printer(value, COMPACT, '\n'), output);
    if (written.isError()) return written;
  }
  return Result.Ok();
}

/** See `Json.writeLinesAsync`. */
export async function writeLinesAsync<E = never>(
  output: AsyncSink<E>,
  values: Iterable<Json> | AsyncIterable<Json>,
): Promise<Result<void, E | IoError>> {
  const writer = toAsyncWrite(output);
  for await (const value of values) {
    const written = await drainAsync(new Printer(value, COMPACT, '\n'), writer);
    if (written.isError()) return written;
  }
  return Result.Ok();
}

// Each chunk is copied, because printers share a buffer and a writer may itself print.
function drain<E>(printer: Printer, output: Write<E>): Result<void, E> {
  for (;;) {
    const written = output.write(printer.next().slice());
    if (written.isError() || printer.done) return written;
  }
}

async function drainAsync<E>(printer: Printer, output: AsyncWrite<E>): Promise<Result<void, E>> {
  for (;;) {
    const written = await output.write(printer.next().slice());
    if (written.isError() || printer.done) return written;
  }
}

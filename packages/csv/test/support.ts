import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { CsvGenerator } from '@inko-ts/csv';

export const utf8 = (text) => new Uint8Array(Buffer.from(text));
export const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));
export const utf16le = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));
export const utf16be = (text) => new Uint8Array(Buffer.from(text, 'utf16le').swap16());

/** A reader that gives `data` in chunks of the given sizes, over and over, and then `failure`. */
export function chunked(data, sizes = [1], failure = undefined) {
  const bytes = typeof data === 'string' ? utf8(data) : data;
  let at = 0;
  return {
    reads: 0,
    closes: 0,
    read(into, size) {
      const chunk = bytes.subarray(at, at + Math.min(size, sizes[this.reads++ % sizes.length]));
      if (chunk.length === 0 && failure) return Result.Error(failure);
      at += chunk.length;
      into.append(chunk);
      return Result.Ok(chunk.length);
    },
    close() {
      this.closes++;
    },
  };
}

/** A reader that gives `first`, and then `text` for ever. */
export function endless(text, first = text) {
  return {
    reads: 0,
    read(into) {
      const bytes = utf8(this.reads++ === 0 ? first : text);
      into.append(bytes);
      return Result.Ok(bytes.length);
    },
  };
}

export const valuesOf = (results) => Result.collect(results).get();
export const errorOf = (results) => Result.collect(results).err().get();

/** A value as it is, and an error as its tag. */
export const outline = (results) => [...results].map((it) => it.orElse((error) => error.kind.tag));

/** A Result with all that an error knows, since `toEqual` ignores its place and message. */
export const detail = (result) =>
  result.orElse(({ kind, offset, line, column, message }) => ({
    tag: kind.tag,
    offset,
    line,
    column,
    message,
  }));

export async function gather(results) {
  const items = [];
  for await (const item of results) items.push(item);
  return items;
}

/** The bytes that a generator writes for `rows`. */
export function written(rows, options = {}) {
  const output = ByteArray.new();
  const generator = CsvGenerator.new(output, options);
  for (const row of rows) generator.write(row).get();
  return output;
}

import { Result } from '@inko-ts/core';
import { Json } from '@inko-ts/json';
import fc from 'fast-check';

export const utf8 = (text) => new TextEncoder().encode(text);
export const utf16le = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();

/** The bytes of `input` in chunks whose sizes cycle through `sizes`. */
export function chunksOf(input, sizes = [1]) {
  const bytes = typeof input === 'string' ? utf8(input) : input;
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

/** A reader that gives one chunk for each read, and then the end or `failure`. */
export function readerOf(input, sizes = [1], failure = undefined) {
  const chunks = chunksOf(input, sizes);
  return {
    reads: 0,
    read(into) {
      const chunk = chunks[this.reads++];
      if (chunk === undefined) return failure ? Result.Error(failure) : Result.Ok(0);
      into.append(chunk);
      return Result.Ok(chunk.length);
    },
  };
}

/** All that can be told of a parse: the value, or the error with its place and hint. */
export function outcome(result) {
  return result.isOk()
    ? result.value.toString()
    : `${result.error.kind.tag}: ${result.error.message}`;
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

export const parse = (input, options = undefined) => Json.parse(input, options).orPanic();
export const errorOf = (input, options = undefined) => Json.parse(input, options).err().get();

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 5 });

/** Valid documents, in several layouts and with escapes. */
export const documents = fc
  .tuple(
    fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }),
    fc.constantFrom('', '     ', '\t', '\r\n'),
    fc.boolean(),
  )
  .map(([value, indent, escapes]) => {
    const text = JSON.stringify(value, null, indent);
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return escapes ? text.replace(/[\u0080-\uffff]/g, escaped) : text;
  });

const fragments = fc.constantFrom(
  ...'[]{},:"\\/\'-+.eE019 \n\r\t\0ué😀'.match(/./gsu),
  ...['', 'null', 'tru', '\\u', '\\ud83d', '\\ude00', '1e999', '""', '{}'],
);

/** Documents with a few characters inserted, removed or replaced. Most are invalid. */
export const mutatedDocuments = fc
  .tuple(documents, fc.array(fc.tuple(fc.nat(), fc.nat(2), fragments), { maxLength: 3 }))
  .map(([text, edits]) => {
    const characters = [...text];
    for (const [at, count, added] of edits) {
      characters.splice(at % (characters.length + 1), count, added);
    }
    return characters.join('');
  });

/** A value with `depth` levels of arrays and objects in turn, around the number `inner`. */
export function nested(depth, inner = 1) {
  return `${'[{"k":'.repeat(depth / 2)}${inner}${'}]'.repeat(depth / 2)}`;
}

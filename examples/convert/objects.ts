// Reads JSON Lines as rows. `Json.parseLines` is the short way, but its trees hold 1.10 and integers
// beyond 64 bits as floats. A PullParser tells where a value lies, so its digits can be copied.
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { BufferedReader, IoError, type Read } from '@inko-ts/io';
import type { Iter } from '@inko-ts/iter';
import { type JsonError, PullParser } from '@inko-ts/json';
import * as str from '@inko-ts/string';
import type { Input } from '../lib/input.js';
import { quote } from '../lib/text.js';

/** One object: where it stands, and the text of each value that isn't `null`. */
export interface Row {
  readonly place: string;
  readonly cells: Map<string, string | null>;
}

/** The objects on the lines that aren't blank. */
export function objects(input: Input): Iter<Result<Row, string>> {
  return BufferedReader.new(asUtf8(input.reader))
    .lines()
    .flatMap((line): Result<string, IoError>[] =>
      // A lone carriage return ends a line too.
      line.isOk() ? line.value.split('\r').map((part) => Result.Ok(part)) : [line],
    )
    .withIndex()
    .select(([, line]) => line.isError() || line.value.trim() !== '')
    .map(([index, line]) => {
      const place = `${input.name}: line ${index + 1}`;
      return line
        .mapError((error) => `${place}: ${error.message}`)
        .andThen((text) => cellsOf(text).mapError((error) => `${place}, ${explain(error)}`))
        .map((cells) => ({ place, cells }));
    });
}

function cellsOf(line: string): Result<Row['cells'], JsonError> {
  const parser = PullParser.new(line, { maxDepth: Infinity });
  const cells: Row['cells'] = new Map();

  const cell = (): Result<string | null, JsonError> =>
    parser.valueType().andThen((type) => {
      if (type.tag === 'String') return parser.string();
      if (type.tag === 'Null') return parser.null().map(() => null);
      const start = parser.offset;
      return parser.skip().map(() => str.slice(line, start, parser.offset).toString());
    });

  return parser
    .keys((key) =>
      cells.has(key)
        ? Result.Error(parser.error(`the key ${quote(key)} is repeated`))
        : cell().map((text) => cells.set(key, text)),
    )
    .andThen(() => parser.finish())
    .map(() => cells);
}

/** The parser saw one line, so of its place only the column means anything. */
function explain(error: JsonError): string {
  const cause = error.message.replace(/, at byte offset \d+ \(line 1, column \d+\)/, '');
  return `column ${error.column}: ${cause}; each line must hold one JSON object`;
}

/** Decodes UTF-16 with a byte-order mark, which PowerShell writes, and passes on anything else. */
function asUtf8(source: Read): Read {
  const reader = BufferedReader.new(source);
  const mark = reader.peekFirst(2).map((bytes) => bytes.toUint8Array().join());
  if (mark.isError()) return { read: () => mark };
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[mark.value];
  if (encoding === undefined) return reader;

  const decoder = new TextDecoder(encoding, { fatal: true });
  const invalid = IoError.InvalidData.withContext({ detail: 'it is not valid UTF-16' });
  const read: Read['read'] = (into, size) => {
    const chunk = ByteArray.new();
    const before = into.size;
    // Half as many bytes leave room for the text to grow.
    return reader.read(chunk, size >> 1).andThen((count) =>
      Result.attempt(
        () => into.write(decoder.decode(chunk.asUint8Array(), { stream: count > 0 })),
        () => invalid,
      ).andThen(() =>
        count > 0 && into.size === before ? read(into, size) : Result.Ok(into.size - before),
      ),
    );
  };
  return { read };
}

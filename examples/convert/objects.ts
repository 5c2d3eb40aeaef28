// Reads JSON Lines as rows. `Json.parseLines` is the short way, but its trees hold 1.10 and integers
// beyond 64 bits as floats. A PullParser can give the text of a value instead.
import { Option, Result } from '@inko-ts/core';
import type { IoError } from '@inko-ts/io';
import { type Iter, Stream } from '@inko-ts/iter';
import { type JsonError, PullParser } from '@inko-ts/json';
import type { Input } from '../lib/input.js';
import { quote } from '../lib/text.js';

/** One object: where it stands, and the text of each value that isn't `null`. */
export interface Row {
  readonly place: string;
  readonly cells: Map<string, string | null>;
}

type Parsed<T> = Result<T, JsonError<IoError>>;

/** The objects in the input. Stop at the first error, because nothing can be read after it. */
export function objects(input: Input): Iter<Result<Row, string>> {
  const parser = PullParser.new(input.reader, { maxDepth: Infinity });
  return Stream.new(() => {
    if (parser.finish().isOk()) return Option.None;
    const place = `${input.name}: line ${parser.line}`;
    return Option.Some(
      cellsOf(parser)
        .map((cells) => ({ place, cells }))
        .mapError((error) => `${input.name}: ${error.message}`),
    );
  });
}

function cellsOf(parser: PullParser<IoError>): Parsed<Row['cells']> {
  const cells: Row['cells'] = new Map();
  return parser
    .keys((key) =>
      cells.has(key)
        ? Result.Error(parser.error(`the key ${quote(key)} is repeated`))
        : cellOf(parser).map((text) => cells.set(key, text)),
    )
    .map(() => cells);
}

function cellOf(parser: PullParser<IoError>): Parsed<string | null> {
  return parser.valueType().andThen(({ tag }) => {
    if (tag === 'Null') return parser.null().map(() => null);
    return tag === 'String' ? parser.string() : parser.raw();
  });
}

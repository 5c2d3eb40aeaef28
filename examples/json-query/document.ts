// A tree holds 1.10 as the float 1.1, and rounds what has more digits than a float can. To print
// numbers as the file has them, a PullParser goes over the same bytes for their text.
import { ByteArray } from '@inko-ts/bytes';
import type { Result } from '@inko-ts/core';
import type { IoError, Read } from '@inko-ts/io';
import { Json, type JsonError, PullParser, type Query } from '@inko-ts/json';

const LIMITS = { maxDepth: 1000 };

export interface Document {
  readonly root: Json;
  /** The file's text for each `Float` in the tree. An `Int` is exact already. */
  readonly digits: Map<Json, string>;
}

export function readDocument(reader: Read): Result<Document, JsonError<IoError>> {
  // A pipe can't be read twice, so what the parser reads is kept.
  const bytes = ByteArray.new();
  const read: Read['read'] = (into, size) =>
    reader.read(into, size).map((count) => {
      bytes.append(into.slice(into.size - count, into.size));
      return count;
    });
  return Json.parse({ read }, LIMITS).map((root) => ({ root, digits: digitsOf(root, bytes) }));
}

/** No `get` here can fail, because `root` was parsed from these bytes. */
function digitsOf(root: Json, bytes: ByteArray): Document['digits'] {
  const parser = PullParser.new(bytes, LIMITS);
  const digits: Document['digits'] = new Map();

  // Of a repeated key the last is visited last, so its digits are the ones that stay.
  const visit = (query: Query): void => {
    const { tag } = parser.valueType().get();
    const json = query.asJson().toUndefined();
    if (tag === 'Object') {
      for (parser.object().get(); parser.hasKey().get(); parser.nextKey().get()) {
        visit(query.key(parser.key().get()));
      }
    } else if (tag === 'Array') {
      let index = 0;
      for (parser.array().get(); parser.hasArrayValue().get(); parser.nextValue().get()) {
        visit(query.index(index++));
      }
    } else if (json?.tag === 'Float') digits.set(json, parser.raw().get());
    else parser.skip().get();
  };
  visit(root.query());
  return digits;
}

/** The lines of `toPrettyString` for a value in the document, with the file's own numbers. */
export function prettyLines(value: Json, { digits }: Document): string[] {
  const lines: string[] = [];
  const add = (json: Json, indent: string, label: string, comma: string): void => {
    if ((json.tag !== 'Object' && json.tag !== 'Array') || json.value.keys().next().done) {
      lines.push(`${indent}${label}${digits.get(json) ?? json}${comma}`);
      return;
    }
    const [open, close] = json.tag === 'Object' ? '{}' : '[]';
    const members = [...json.value.entries()];
    lines.push(`${indent}${label}${open}`);
    for (const [index, [key, member]] of members.entries()) {
      const name = typeof key === 'string' ? `${Json.String(key)}: ` : '';
      add(member, `${indent}  `, name, index < members.length - 1 ? ',' : '');
    }
    lines.push(`${indent}${close}${comma}`);
  };
  add(value, '', '', '');
  return lines;
}

import { Parser, records, rows, rowsAsync } from '@inko-ts/csv';
import fc from 'fast-check';
import { chunked, detail, gather, outline, utf8, utf16le, valuesOf, written } from './support.js';

const RUNS = { numRuns: 300 };

const textFrom = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((it) => it.join(''));
const PARTS = [...'ab,,;\t""\n\n\r #/é€😀\uFEFF\0', '\r\n', '""', 'sep=', ',"', '",'];
const anyText = textFrom(PARTS, 24);
const anyBytes = fc.oneof(
  anyText.map(utf8),
  anyText.map((text) => utf16le(`\uFEFF${text}`)),
  fc
    .tuple(anyText, fc.uint8Array({ maxLength: 3 }), anyText)
    .map(([before, noise, after]) => Uint8Array.of(...utf8(before), ...noise, ...utf8(after))),
);
const anySizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });
const anyOptions = fc.record(
  {
    separator: fc.constantFrom(undefined, ';', '€', '😀', ' '),
    encoding: fc.constantFrom(undefined, undefined, 'windows-1252', 'shift_jis'),
    skipLines: fc.nat(2),
    comment: fc.constantFrom('#', '//', 'a,'),
    lenientQuotes: fc.boolean(),
    trim: fc.boolean(),
    keepEmptyLines: fc.boolean(),
    unevenRows: fc.boolean(),
    skipEmptyRows: fc.boolean(),
    maxRowSize: fc.integer({ min: 1, max: 80 }),
  },
  { requiredKeys: [] },
);

const trace = (all) => [all.map((it) => [detail(it), all.line]).toArray(), `${all.separator}`];

test('chunking changes no row, line, separator or error', () => {
  const property = fc.property(anyBytes, anySizes, anyOptions, (bytes, sizes, options) => {
    for (const read of [Parser.new, rows, records]) {
      expect(trace(read(chunked(bytes, sizes), options))).toEqual(trace(read(bytes, options)));
    }
  });
  fc.assert(property, RUNS);
});

test('chunking changes no step of a Parser', () => {
  const names = ['column', 'column', 'hasColumn', 'nextLine', 'skipLine', 'headers', 'next'];
  const anySteps = fc.array(fc.constantFrom(...names), { maxLength: 16, size: 'max' });
  const run = (parser, steps) =>
    steps.map((step) => {
      const result = parser[step]();
      return [step === 'next' ? result.map(detail) : detail(result), parser.offset, parser.line];
    });
  const property = fc.property(
    anyBytes,
    anySizes,
    anyOptions,
    anySteps,
    (bytes, sizes, options, steps) => {
      expect(run(Parser.new(chunked(bytes, sizes), options), steps)).toEqual(
        run(Parser.new(bytes, options), steps),
      );
    },
  );
  fc.assert(property, RUNS);
});

test('a string, its bytes and a stream of them read alike', async () => {
  const property = fc.asyncProperty(anyText, anySizes, anyOptions, async (text, sizes, some) => {
    const options = { ...some, encoding: 'utf-8' };
    const expected = rows(text, options).map(detail).toArray();
    expect(rows(utf8(text), options).map(detail).toArray()).toEqual(expected);
    expect((await gather(rowsAsync(chunked(text, sizes), options))).map(detail)).toEqual(expected);
  });
  await fc.assert(property, RUNS);
});

/** RFC 4180 as a regular expression, with LF as a line end too and without empty lines. */
function reference(text) {
  const column = /(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r?\n|$)/y;
  const table = [];
  let row = [];
  while (column.lastIndex < text.length || row.length > 0) {
    const match = column.exec(text);
    if (!match) return [...table, 'error'];
    const [, quoted, plain, end] = match;
    row.push(plain ?? quoted.replaceAll('""', '"'));
    if (end === ',') continue;
    if (row.length > 1 || plain !== '') table.push(row);
    row = [];
  }
  return table;
}

test('Parser agrees with the grammar of RFC 4180', () => {
  const property = fc.property(textFrom([...'aab,,\n\n\ré"', '""', ',"a"', '"\n"'], 16), (text) => {
    const found = outline(Parser.new(text)).map((it) => (Array.isArray(it) ? it : 'error'));
    expect(found).toEqual(reference(text));
  });
  fc.assert(property, { numRuns: 1000 });
});

test('what is written reads back the same through Parser, rows and records', () => {
  const cell = fc.oneof(textFrom(PARTS, 3), fc.string({ unit: 'grapheme', maxLength: 3 }));
  const anyTable = fc.uniqueArray(cell, { minLength: 1, maxLength: 3 }).chain((header) => {
    const row = fc.array(cell, { minLength: header.length, maxLength: header.length });
    return fc.array(row, { maxLength: 4 }).map((body) => [header, ...body]);
  });
  const property = fc.property(anyTable, fc.constantFrom(...',;\t|=😀 \0'), (table, separator) => {
    const bytes = written(table, { separator });
    const options = ',;\t'.includes(separator) ? {} : { separator };
    const [header, ...body] = table;
    expect(valuesOf(Parser.new(bytes, { separator }))).toEqual(table);
    expect(valuesOf(rows(bytes, options))).toEqual(table);
    expect(valuesOf(records(bytes, options)).map((it) => header.map((name) => it[name]))).toEqual(
      body,
    );
  });
  fc.assert(property, { numRuns: 500 });
});

test('rows of uneven width read back the same', () => {
  const anyTable = fc.array(fc.array(textFrom(PARTS, 2), { minLength: 1, maxLength: 3 }));
  const property = fc.property(anyTable, (table) => {
    expect(valuesOf(Parser.new(written(table)))).toEqual(table);
    expect(valuesOf(rows(written(table), { unevenRows: true }))).toEqual(table);
  });
  fc.assert(property, RUNS);
});

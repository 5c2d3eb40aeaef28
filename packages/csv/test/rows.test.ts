import { PassThrough, Readable } from 'node:stream';
import { Option, Result } from '@inko-ts/core';
import { AsyncParser, ErrorKind, Parser, rows, rowsAsync, Separator } from '@inko-ts/csv';
import { MemoryBuffer } from '@inko-ts/io';
import { chunked, endless, errorOf, gather, outline, utf8, valuesOf } from './support.js';

test('a character can be split at any byte', () => {
  for (let at = 1; at < 10; at++) {
    expect(valuesOf(rows(chunked('k,€😀\n', [at, 99])))).toEqual([['k', '€😀']]);
  }
});

test('a byte-order mark before a quote is dropped, from every kind of source', async () => {
  const text = '\uFEFF"p,q",r\n';
  const inMemory = [
    () => text,
    () => utf8(text),
    () => MemoryBuffer.new(text),
    () => chunked(text),
  ];
  const streams = [() => Readable.from([text]), () => new Blob([text]).stream(), () => [...text]];
  for (const source of inMemory) {
    expect(valuesOf(rows(source()))).toEqual([['p,q', 'r']]);
    expect(valuesOf(Parser.new(source()))).toEqual([['p,q', 'r']]);
  }
  for (const source of [...inMemory, ...streams]) {
    expect(valuesOf(await gather(rowsAsync(source())))).toEqual([['p,q', 'r']]);
    expect(valuesOf(await gather(AsyncParser.new(source())))).toEqual([['p,q', 'r']]);
  }
});

test.each([
  ['a,b\n', 3],
  ['a,b;c\n', 10],
  ['a\n', 10],
])('three rows of an endless %j take %i reads', (text, reads) => {
  const reader = endless(text);
  expect(rows(reader).take(3).count()).toBe(3);
  expect(reader.reads).toBe(reads);
});

test.each([
  ['', {}, ','],
  ['a;b\n1,5;2,5\n', {}, ';'],
  ['a\tb\n1,5\t2;5\n', {}, '\t'],
  ['"a;b;c",d\n', {}, ','],
  ['"a,\n""b,";c\n', {}, ';'],
  ['a;b,c\n1,2\n', {}, ','],
  ['a;b,c\n1;2\n', {}, ';'],
  ['a;b,c\n', {}, ','],
  ['name;price, EUR\nx;1,5\n', {}, ';'],
  ['a;b;c,d\n1;2;3,4\n', {}, ';'],
  ['note\nthis; that\nother\n', {}, ','],
  ['\n\na;b\n', {}, ';'],
  ['SEP=|\na|b,c\n', {}, '|'],
  ['sep=;\na|b\n', { separator: '|' }, '|'],
  ['sep=ab\n', {}, ','],
  ['Report, May\na;b\n', { skipLines: 1 }, ';'],
  ['//x,y\na;b,c\n//,"\n//,\n1;2\n', { comment: '//' }, ';'],
  ['"a;b\n1;2\n', { lenientQuotes: true }, ';'],
  ['"a;b\n1;"2"\n', { lenientQuotes: true }, ';'],
])('Rows.separator of %j with %j is %j', (text, options, separator) => {
  for (const input of [text, chunked(text)]) {
    const all = rows(input, options);
    expect(Result.collect(all).tag).toBe('Ok');
    expect(String(all.separator)).toBe(separator);
  }
});

test.each([
  ['a\n\nb\n\n', { keepEmptyLines: true }, [['a'], [''], ['b'], ['']]],
  ['a,b\n \t\n1,2\n" "\n,\n', {}, [['a', 'b'], ['1', '2'], 'UnevenRow', ['', '']]],
  ['a\n \n', {}, [['a'], [' ']]],
  ['a,b\n1\n1,2,3\n', { unevenRows: true }, [['a', 'b'], ['1'], ['1', '2', '3']]],
  ['"\n\nx\na,b', { skipLines: 3 }, [['a', 'b']]],
  ['a', { skipLines: 3 }, []],
  [
    '#x\na,#\n"#","\n#"\n#y',
    { comment: '#' },
    [
      ['a', '#'],
      ['#', '\n#'],
    ],
  ],
  [' a ,\t" b " , \n', { trim: true }, [['a', ' b ', '']]],
  ['a \t\t b\n', { trim: true }, [['a', '', 'b']]],
  ['"a" "b"\n', { trim: true }, ['UnexpectedCharacter']],
  ['5" nail,"a "b" c","d""e"\n', { lenientQuotes: true }, [['5" nail', '"a "b" c"', 'd"e']]],
  [
    'a,"b\nc,"d"\ne,"f\ng,h',
    { lenientQuotes: true },
    [
      ['a', '"b'],
      ['c', 'd'],
      ['e', '"f'],
      ['g', 'h'],
    ],
  ],
])('rows of %j with %j', (text, options, expected) => {
  expect(outline(rows(text, options))).toEqual(expected);
  expect(outline(rows(chunked(text), options))).toEqual(expected);
});

test('iteration goes on after a row of another width', () => {
  const text = 'a,b\né,2\n3\n4,5\n';
  expect(outline(rows(text))).toEqual([['a', 'b'], ['é', '2'], 'UnevenRow', ['4', '5']]);
  const error = errorOf(rows(text));
  expect([error.kind, error.offset]).toEqual([ErrorKind.UnevenRow(2, 1), 9]);
  expect(error.message).toMatch(/^line 3, .*unevenRows: true/);
  expect(error.message).not.toContain('skipLines');
});

test('Rows.line is where the row starts', async () => {
  const text = 'sep=,\na,b\r\n\r\n"1\r\n2\r3",x\n# note\n4,5';
  const sync = rows(text, { comment: '#' });
  expect(sync.map(() => sync.line).toArray()).toEqual([2, 4, 8]);
  const streamed = rowsAsync(chunked(text), { comment: '#' });
  const lines = [];
  for await (const _ of streamed) lines.push(streamed.line);
  expect(lines).toEqual([2, 4, 8]);
  expect(streamed.separator).toEqual(Separator.Comma);
});

test('offsets and lines hold across the pieces of a large input', () => {
  for (const filler of ['é,😀\r\n', `"${'😀'.repeat(9000)}",x\n`]) {
    const count = Math.ceil(70_000 / filler.length);
    const text = `${filler.repeat(count)}x\n${filler}y,"z"!`;
    for (const input of [text, utf8(text), chunked(text, [4097])]) {
      const errors = rows(input).selectMap((it) => it.err());
      expect(errors.map((it) => [it.offset, it.line]).toArray()).toEqual([
        [utf8(filler).length * count, count + 1],
        [utf8(text).length - 1, count + 3],
      ]);
    }
  }
});

test('Rows can be read from both ends', () => {
  const all = rows('a\nb\nc');
  expect(all.nextBack()).toEqual(Option.Some(Result.Ok(['c'])));
  expect(outline(all)).toEqual([['a'], ['b']]);
});

test('leaving a loop closes the reader once', () => {
  const reader = chunked('a,b\nc,d\n');
  const all = rows(reader);
  for (const _ of all) break;
  all.close();
  expect([reader.closes, all.next()]).toEqual([1, Option.None]);
});

describe('rowsAsync', () => {
  test('gives a row as soon as it has arrived', async () => {
    const stream = new PassThrough();
    stream.write('a;b\n');
    const all = rowsAsync(stream);
    expect(await all.next()).toEqual(Option.Some(Result.Ok(['a', 'b'])));
    const pending = all.next();
    await all[Symbol.asyncDispose]();
    expect([await pending, stream.destroyed]).toEqual([Option.None, true]);
  });

  test('serves overlapping calls in order', async () => {
    const all = rowsAsync(chunked('1,a\n2,b\n3,c\n', [5]));
    const items = await Promise.all([all.next(), all.next(), all.next(), all.next()]);
    expect(items.map((it) => it.map((row) => row.get()[0]).or('end'))).toEqual([
      '1',
      '2',
      '3',
      'end',
    ]);
  });

  test('releases the stream when a loop is left or an error ends it', async () => {
    const [left, broken] = [new PassThrough(), new PassThrough()];
    left.write('a,b\n');
    for await (const _ of rowsAsync(left)[Symbol.asyncIterator]()) break;
    broken.write('a,b\nc"');
    expect(outline(await gather(rowsAsync(broken)))).toEqual([['a', 'b'], 'UnexpectedCharacter']);
    expect([left.destroyed, broken.destroyed]).toEqual([true, true]);
  });

  test('turns the failure of a stream into an error', async () => {
    async function* failing() {
      yield 'a,b\nc,';
      throw new Error('cable cut');
    }
    const results = await gather(rowsAsync(failing()));
    expect(outline(results)).toEqual([['a', 'b'], 'Read']);
    expect(results[1].error.message).toMatch(/^line 2, column 3: .*cable cut/);
  });
});

import { Readable } from 'node:stream';
import { ByteArray } from '@inko-ts/bytes';
import { Option, Result } from '@inko-ts/core';
import { AsyncParser, CsvError, ErrorKind, Parser, Separator } from '@inko-ts/csv';
import { IoError } from '@inko-ts/io';
import { chunked, detail, endless, errorOf, gather, outline, utf8, valuesOf } from './support.js';

const { Ok } = Result;
const failure = (kind, offset) => Result.Error(new CsvError(kind, offset));

describe.each([
  ['Parser of a string', (text, options?) => Parser.new(text, options)],
  ['Parser of single bytes', (text, options?) => Parser.new(chunked(text), options)],
  ['AsyncParser of single bytes', (text, options?) => AsyncParser.new(chunked(text), options)],
])('%s', (_, parse) => {
  test.each([
    ['', []],
    ['h\n7\n', [['h'], ['7']]],
    ['a,', [['a', '']]],
    [',a,,b', [['', 'a', '', 'b']]],
    ['""', [['']]],
    [' a , b ', [[' a ', ' b ']]],
    ['"a""b","""",""""""\n', [['a"b', '"', '""']]],
    ['"a\r\nb,c"\r\n', [['a\r\nb,c']]],
    ['a\n\n\r\nb,c\r\n"d\re"\r\n', [['a'], ['b', 'c'], ['d\re']]],
    ['sep=;\na;b', [['sep=;'], ['a;b']]],
    ['\uFEFF\uFEFFa\n\uFEFFb', [['\uFEFFa'], ['\uFEFFb']]],
  ])('Parser.next of %j', async (text, expected) => {
    expect(valuesOf(await gather(parse(text)))).toEqual(expected);
  });

  test('Parser.column and Parser.offset', async () => {
    const parser = parse('é,"b\n",\r\nc');
    expect([parser.offset, parser.line]).toEqual([0, 0]);
    expect([await parser.column(), parser.offset]).toEqual([Ok('é'), 3]);
    expect([await parser.column(), parser.offset]).toEqual([Ok('b\n'), 8]);
    expect(await parser.hasColumn()).toEqual(Ok(true));
    expect(await parser.column()).toEqual(Ok(''));
    expect(await parser.hasColumn()).toEqual(Ok(false));
    expect(await parser.column()).toEqual(failure(ErrorKind.MissingColumn, 8));
    expect([await parser.nextLine(), parser.offset, parser.line]).toEqual([Ok(true), 10, 1]);
    expect([await parser.column(), parser.line]).toEqual([Ok('c'), 3]);
    expect(await parser.column()).toEqual(failure(ErrorKind.MissingColumn, 11));
    expect(await parser.nextLine()).toEqual(Ok(false));
  });

  test('Parser.nextLine needs the end of a line', async () => {
    const parser = parse('a,b\n');
    await parser.column();
    expect(await parser.nextLine()).toEqual(failure(ErrorKind.UnexpectedCharacter, 2));
    expect(await parser.column()).toEqual(Ok('b'));
    expect(await parser.nextLine()).toEqual(Ok(false));
  });

  test('Parser.skipColumn and Parser.skipColumns', async () => {
    const parser = parse('a,"b,",c,d,e');
    expect(await parser.skipColumn()).toEqual(Ok());
    expect(await parser.skipColumns(2)).toEqual(Ok());
    expect(await parser.column()).toEqual(Ok('d'));
    expect(await parser.skipColumns(2)).toEqual(failure(ErrorKind.MissingColumn, 12));
    expect(() => parser.skipColumns(1.5)).toThrow('the amount (1.5)');
  });

  test('Parser.skipLine ignores quotes', async () => {
    const parser = parse('# note\n5" disks\r\na,b\nc', { comment: '#' });
    expect([await parser.skipLine(), parser.offset]).toEqual([Ok(), 17]);
    await parser.column();
    await parser.skipLine();
    expect(await parser.next()).toEqual(Option.Some(Ok(['c'])));
    expect(await parser.skipLine()).toEqual(Ok());
  });

  test('Parser.skipLine goes on after a stray quote', async () => {
    const parser = parse('a,b"c\nd,e\n');
    expect(await parser.next()).toEqual(Option.Some(failure(ErrorKind.UnexpectedCharacter, 3)));
    expect(await parser.next()).toEqual(Option.None);
    expect(await parser.column()).toEqual(failure(ErrorKind.UnexpectedCharacter, 3));
    await parser.skipLine();
    expect(await parser.next()).toEqual(Option.Some(Ok(['d', 'e'])));
  });

  test('Parser.headers', async () => {
    const parser = parse('\nb,a\n1,2\nx,x');
    expect(await parser.headers()).toEqual(Ok(new Map()));
    expect([...(await parser.headers()).get()]).toEqual([
      ['b', 0],
      ['a', 1],
    ]);
    expect(await parser.next()).toEqual(Option.Some(Ok(['1', '2'])));
    expect(await parser.headers()).toEqual(failure(ErrorKind.DuplicateHeader('x'), 9));
  });

  test('Parser.separator can change in the middle', async () => {
    const parser = parse('a,b;c\nd,e;f\ng,h;i\nj😀k😁l');
    expect(parser.separator).toEqual(Separator.Comma);
    await parser.next();
    await parser.next();
    parser.separator = Separator.Semicolon;
    expect(await parser.next()).toEqual(Option.Some(Ok(['g,h', 'i'])));
    parser.separator = '😀';
    expect(parser.separator).toBe('😀');
    expect(await parser.next()).toEqual(Option.Some(Ok(['j', 'k😁l'])));
  });

  test.each([
    ['a\n😀,b"c', { tag: 'UnexpectedCharacter', offset: 8, line: 2, column: 4 }],
    ['a,"b\r\nc"d', { tag: 'UnexpectedCharacter', offset: 8, line: 2, column: 3 }],
    ['a\né,"b\nc\n', { tag: 'EndOfInput', offset: 10, line: 2, column: 3 }],
    ['"a""', { tag: 'EndOfInput', offset: 4, line: 1, column: 1 }],
    ['\uFEFFa"', { tag: 'UnexpectedCharacter', offset: 4, line: 1, column: 2 }],
  ])('the error for %j is the last item', async (text, expected) => {
    const error = detail((await gather(parse(text))).at(-1));
    expect(error).toMatchObject(expected);
    expect(error.message).toMatch(new RegExp(`^line ${expected.line}, .*lenientQuotes: true`));
  });

  test.each([
    ['a\nb,c\rd\n', { tag: 'UnexpectedCharacter', offset: 7, line: 2, column: 4 }],
    ['a\n"b"\r\r\n', { tag: 'UnexpectedCharacter', offset: 7, line: 2, column: 4 }],
    ['a\n\ré', { tag: 'UnexpectedCharacter', offset: 4, line: 2, column: 1 }],
    ['a\n#b\rc', { tag: 'UnexpectedCharacter', offset: 6, line: 2, column: 3 }],
    ['a\nb\r', { tag: 'EndOfInput', offset: 4, line: 2, column: 2 }],
  ])('the lone CR in %j is an error, in place of its row', async (text, expected) => {
    const message = expect.stringContaining('a CR without an LF; rows and records');
    const items = await gather(parse(text, { comment: '#' }));
    expect(items.map(detail)).toEqual([['a'], { ...expected, message }]);
  });

  test('a lone CR ends a column, fails nextLine and headers, and is passed by skipLine', async () => {
    const parser = parse('a\rb\rc\nd\r');
    expect(await parser.column()).toEqual(Ok('a'));
    expect(await parser.hasColumn()).toEqual(Ok(false));
    expect(await parser.nextLine()).toEqual(failure(ErrorKind.UnexpectedCharacter, 3));
    expect([await parser.skipLine(), parser.offset]).toEqual([Ok(), 6]);
    expect(await parser.headers()).toEqual(failure(ErrorKind.EndOfInput, 8));
    expect(await parse('\r').headers()).toEqual(failure(ErrorKind.EndOfInput, 1));
  });

  test('Parser.close ends the input', async () => {
    const parser = parse('a,b\nc,d\n');
    await parser.column();
    await parser.close();
    expect([await parser.next(), parser.offset]).toEqual([Option.None, 2]);
    expect(await parser.hasColumn()).toEqual(Ok(false));
  });
});

test('Parser.new takes every kind of Bytes', () => {
  const bytes = ByteArray.fromUint8Array(utf8('xa,b'));
  for (const input of ['a,b', Buffer.from('a,b'), utf8('xa,b').subarray(1), bytes.slice(1, 4)]) {
    expect(valuesOf(Parser.new(input))).toEqual([['a', 'b']]);
  }
});

test('Parser.new panics on a stream or on a wrong option', () => {
  expect(() => Parser.new(Readable.from([]))).toThrow('use rowsAsync');
  expect(() => Parser.new(undefined)).toThrow('must be Bytes or a Read');
  expect(() => Parser.new({ read: async () => Ok(0) }).next()).toThrow('an AsyncRead');
  for (const separator of ['', ',,', '"', '\n', '\r', '\uFEFF', '\ud800', 44]) {
    expect(() => Parser.new('', { separator })).toThrow('the separator (');
  }
  expect(() => Parser.new('', { skipLines: -1 })).toThrow('skipLines (-1)');
  expect(() => Parser.new('', { maxRowSize: 0 })).toThrow('maxRowSize (0)');
  expect(() => Parser.new('', { maxRowSize: 2 ** 30 })).toThrow('at most 268435456');
  expect(() => Parser.new('', { comment: '' })).toThrow('the comment prefix ("")');
  expect(() => Parser.new('', { encoding: 'ebcdic' })).toThrow('the encoding ("ebcdic")');
});

test('a failed read comes after the rows before it, and no half row does', () => {
  const results = Parser.new(chunked('a,b\nc,d', [3], IoError.TimedOut)).toArray();
  expect(results).toEqual([Ok(['a', 'b']), failure(ErrorKind.Read(IoError.TimedOut), 7)]);
});

test('a read that fails between a CR and its LF is reported as a failed read', () => {
  const results = Parser.new(chunked('a\r', [1], IoError.TimedOut)).toArray();
  expect(results).toEqual([failure(ErrorKind.Read(IoError.TimedOut), 2)]);
});

test('Parser reads lazily', () => {
  const reader = endless('a,b\n');
  const parser = Parser.new(reader);
  expect(reader.reads).toBe(0);
  expect(parser.take(3).count()).toBe(3);
  expect(reader.reads).toBe(3);
});

test('a row of more than 1,048,576 columns is refused', () => {
  const error = errorOf(Parser.new(`a\n${','.repeat(2 ** 20)}\n`));
  expect(error).toEqual(new CsvError(ErrorKind.TooManyColumns(2 ** 20), 2));
});

describe('maxRowSize', () => {
  test('counts the bytes of a row without its line end', () => {
    const text = 'ab,é\r\nabc,é\nz';
    expect(outline(Parser.new(text, { maxRowSize: 6 }))).toHaveLength(3);
    const results = Parser.new(text, { maxRowSize: 5 }).toArray();
    expect(results).toEqual([Ok(['ab', 'é']), failure(ErrorKind.RowTooLarge(5), 7)]);
    expect(results[1].error.message).toMatch(/^line 2, .*unclosed quote.*maxRowSize/);
  });

  test('stops an unclosed quote at 16 MiB', () => {
    const reader = endless('x,y\n'.repeat(16384), 'a\n"');
    expect(errorOf(Parser.new(reader))).toEqual(new CsvError(ErrorKind.RowTooLarge(2 ** 24), 2));
    expect(reader.reads).toBe(257);
  });

  test('lets a huge column span many chunks', () => {
    const column = 'é"\n'.repeat(300_000);
    const parser = Parser.new(chunked(`"${column.replaceAll('"', '""')}",b\nc`, [61]));
    expect(parser.next().get().get()[0] === column).toBe(true);
    expect([parser.next().get(), parser.line]).toEqual([Ok(['c']), 300_002]);
  });
});

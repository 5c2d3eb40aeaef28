import { readdirSync, readFileSync } from 'node:fs';
import { Result } from '@inko-ts/core';
import { ErrorKind, records, recordsAsync } from '@inko-ts/csv';
import { conformancePath, conformanceTest } from '../../../test/support/conformance.js';
import { chunked, errorOf, gather, outline, utf8, utf16be, utf16le, valuesOf } from './support.js';

const CLEAN = 'name,price\nZoë,€5\n"a ""b""",😀\n';
const RECORDS = [
  { name: 'Zoë', price: '€5' },
  { name: 'a "b"', price: '😀' },
];

test.each([
  ['nothing special', utf8(CLEAN)],
  ['a UTF-8 mark', utf8(`\uFEFF${CLEAN}`)],
  ['UTF-16LE and tabs', utf16le(`\uFEFF${CLEAN.replaceAll(',', '\t')}`)],
  ['UTF-16BE', utf16be(`\uFEFF${CLEAN}`)],
  ['CRLF', utf8(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', utf8(CLEAN.replaceAll('\n', '\r'))],
  ['mixed line ends', utf8(CLEAN.replace('\n', '\r').replace('\n', '\r\n'))],
  ['no final newline', utf8(CLEAN.trimEnd())],
  ['empty lines', utf8(`\n${CLEAN.replaceAll('\n', '\n\n')}`)],
  ['lines of spaces', utf8(CLEAN.replaceAll('\n', '\n  \n'))],
  ['semicolons', utf8(CLEAN.replaceAll(',', ';'))],
  ['a sep= line', utf8(`\uFEFFsep=;\r\n${CLEAN.replaceAll(',', ';')}`)],
])('records of a file with %s', async (_, bytes) => {
  expect(valuesOf(records(bytes))).toEqual(RECORDS);
  expect(valuesOf(await gather(recordsAsync(chunked(bytes))))).toEqual(RECORDS);
});

test('names that objects inherit are ordinary data', () => {
  const [record] = valuesOf(records('__proto__,constructor,toString\n1,2,3'));
  expect(JSON.stringify(record)).toBe('{"__proto__":"1","constructor":"2","toString":"3"}');
  expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
});

test('Records.header keeps the order, with or without rows', async () => {
  const all = records('b,2,1\nx,y,z\n');
  expect(all.header()).toEqual(Result.Ok(['b', '2', '1']));
  expect(valuesOf(all)).toEqual([{ b: 'x', 2: 'y', 1: 'z' }]);
  expect(all.header()).toEqual(Result.Ok(['b', '2', '1']));
  expect(await recordsAsync(chunked('b;a')).header()).toEqual(Result.Ok(['b', 'a']));
  expect(records('').header()).toEqual(Result.Ok([]));
  expect(records('').count()).toBe(0);
});

test('an error from Records.header is also the only item', () => {
  const all = records('a,a\n1,2\n');
  const header = all.header();
  expect(header.error.kind).toEqual(ErrorKind.DuplicateHeader('a'));
  expect(all.toArray()).toEqual([header]);
  expect(all.header()).toEqual(header);
});

test.each([
  ['a,b,a\n', {}, /^line 1, .*repeats the name "a": columns 1 and 3.*renameDuplicates: true/],
  ['\nReport,,\na,b,c\n', {}, /^line 2, .*skipLines: 2/],
  ['Report\n\na,b\n1,2\n', {}, /^line 3, .*skipLines: 2/],
  ['Report\nMay\na;b\n1;2\n', {}, /^line 3, .*skipLines: 2.*separator if ";"/],
  ['By,Ada\nOn,1 May\na,b,c\n1,2,3\n', {}, /^line 3, .*skipLines: 2/],
  ['Report,\na,b\n', { columns: ['a'] }, /^line 1, .*lacks "a".*has "Report", "".*skipLines: 1/],
  ['a, b\n', { columns: ['a', 'b'] }, /lacks "b".*trim: true/],
  ['a,B\n', { columns: ['a', 'b'] }, /lacks "b".*in case.*mapHeader/],
  ['a,b\n', { columns: ['a', 'c'] }, /lacks "c".*it has "a", "b"$/],
  [[...'abcdefghijklmn'].join(), { columns: ['a', 'z'] }, /"l" and 2 more$/],
  ['', { columns: ['a'] }, /lacks "a".*no rows/],
])('the error for %j with %j names the way out', (text, options, message) => {
  expect(errorOf(records(text, options)).message).toMatch(message);
});

test.each([
  ['sep=;\nReport\n\na;b\n1;2\n', { skipLines: 3 }, [{ a: '1', b: '2' }]],
  ['a,b\n1\n2,3\n4,5,6\n', {}, ['UnevenRow', { a: '2', b: '3' }, 'UnevenRow']],
  [
    'a,b\n1\n4,5,6\n',
    { unevenRows: true },
    [
      { a: '1', b: '' },
      { a: '4', b: '5', _3: '6' },
    ],
  ],
  ['_2\n1,2\n', { unevenRows: true }, [{ _2: '1', _2_2: '2' }]],
  ['a,a,a_2\n1,2,3\n', { renameDuplicates: true }, [{ a: '1', a_2_2: '2', a_2: '3' }]],
  ['1;2\n3\n', { header: ['a', 'b'], columns: ['b'] }, [{ a: '1', b: '2' }, 'UnevenRow']],
  ['b,x,a\n1,2,3\n', { columns: ['a', 'b'] }, [{ a: '3', b: '1', x: '2' }]],
  [',\na,b\n1,\n,\n,,\n', { skipEmptyRows: true }, [{ a: '1', b: '' }]],
  ['A\nB\n', { columns: ['a'], mapHeader: (name) => name.toLowerCase() }, [{ a: 'B' }]],
  ['\na\n\n1\n', { keepEmptyLines: true }, [{ a: '' }, { a: '1' }]],
  ['a,b\n1,2"\n3,4\n', {}, ['UnexpectedCharacter']],
])('records of %j with %j', (text, options, expected) => {
  expect(outline(records(text, options))).toEqual(expected);
  expect(outline(records(chunked(text), options))).toEqual(expected);
});

test('records panics on names that make no sense', () => {
  expect(() => records('', { header: ['a', 'a'] })).toThrow('none twice');
  expect(() => records('', { header: [] })).toThrow('at least one name');
  expect(() => records('', { header: ['a'], columns: ['b'] })).toThrow('lacks the column "b"');
  expect(() => records('', { columns: true })).toThrow('columns (true) must be a list of names');
});

conformanceTest('csv-spectrum', () => {
  const files = readdirSync(conformancePath('csv')).filter((name) => name.endsWith('.csv'));
  expect(files.length).toBeGreaterThan(10);
  for (const name of files) {
    const bytes = readFileSync(conformancePath('csv', name));
    const json = readFileSync(conformancePath('csv', name.replace(/csv$/, 'json')), 'utf8');
    expect(valuesOf(records(bytes))).toEqual(JSON.parse(json));
    expect(valuesOf(records(chunked(bytes)))).toEqual(JSON.parse(json));
  }
});

test('a title with a comma, above a table of semicolons, gets advice that works', () => {
  const text = 'Sales, May\nitem;sold\ntea;4\n';
  expect(errorOf(records(text)).message).toContain('skipLines: 1 if a title');
  expect(valuesOf(records(text, { skipLines: 1 }))).toEqual([{ item: 'tea', sold: '4' }]);
});

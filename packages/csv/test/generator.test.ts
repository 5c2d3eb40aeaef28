import { Writable } from 'node:stream';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { AsyncCsvGenerator, CsvGenerator, rows, Separator } from '@inko-ts/csv';
import { IoError } from '@inko-ts/io';
import { latin1, utf8, valuesOf, written } from './support.js';

const textOf = (output) => Buffer.from(output.asUint8Array()).toString();

test.each([
  [['a', 'b'], 'a,b\r\n'],
  [[], ''],
  [[''], '""\r\n'],
  [['  '], '"  "\r\n'],
  [['a', ''], 'a,\r\n'],
  [['u\nv', 'w\rx'], '"u\nv","w\rx"\r\n'],
  [['a"b', 'é,', ' 😀 '], '"a""b","é,", 😀 \r\n'],
  [['a;b'], '"a;b"\r\n'],
  [['a\tb'], '"a\tb"\r\n'],
  [['\uFEFFa', '\uFEFFb'], '"\uFEFFa",\uFEFFb\r\n'],
  [['sep=', ''], '"sep=",\r\n'],
  [['a\0b\0'], '\uFEFFa\0b\0\r\n'],
  [['=1+1'], '=1+1\r\n'],
  [[1.5, 2n ** 64n, true, null, undefined], '1.5,18446744073709551616,true,,\r\n'],
  [[utf8('a"'), ByteArray.fromUint8Array(utf8('é'))], '"a""",é\r\n'],
])('CsvGenerator.write (%#)', (row, expected) => {
  expect(textOf(written([row]))).toBe(expected);
});

test('CsvGenerator.write keeps bytes that are not UTF-8', () => {
  expect([...written([[latin1('\x80,')]]).asUint8Array()]).toEqual([...latin1('"\x80,"\r\n')]);
});

test('CsvGenerator.write takes rows larger than its buffer', () => {
  const table = [
    ['a', 'b'],
    ['é"'.repeat(50_000), 'x'.repeat(200_000)],
    ['c', 'd'],
  ];
  expect(valuesOf(rows(written(table)))).toEqual(table);
});

test('the spreadsheet preset keeps formulas as text and numbers as numbers', () => {
  const options = { spreadsheet: true };
  const formulas = ['=1+1', '+a', '-1+2', '@x', '\t1', '\r1', '-', '-1,5', '-1\n', '="a"'];
  const harmless = ['-1', '+2.5', '-.5e-3', 'a=b', ''];
  const output = written([formulas, harmless], options);
  expect(textOf(output)).toMatch(/^\uFEFF"'=1\+1",[^\uFEFF]*$/);
  expect(valuesOf(rows(output, { unevenRows: true }))).toEqual([
    formulas.map((it) => `'${it}`),
    harmless,
  ]);
  expect(textOf(written([[utf8('=a'), -3, '-1,5']], { ...options, separator: ';' }))).toBe(
    '\uFEFF"\'=a";-3;"-1,5"\r\n',
  );
});

test('CsvGenerator.new panics on a stream', () => {
  expect(() => CsvGenerator.new(new Writable())).toThrow('use AsyncCsvGenerator');
});

describe.each([
  ['CsvGenerator', CsvGenerator],
  ['AsyncCsvGenerator', AsyncCsvGenerator],
])('%s', (_, Generator) => {
  test('separator', async () => {
    const output = ByteArray.new();
    const generator = Generator.new(output, { separator: Separator.Tab });
    expect(generator.separator).toEqual(Separator.Tab);
    await generator.write(['a,', 'b|']);
    generator.separator = '|';
    await generator.write(['a', 'b|']);
    generator.separator = '§';
    await generator.write(['a|', 'b§']);
    expect(textOf(output)).toBe('"a,"\tb|\r\na|"b|"\r\na|§"b§"\r\n');
  });

  test('writeAll writes what write does', async () => {
    const table = Array.from({ length: 9000 }, (_, index) => [`${index}`, 'é,', 'plain']);
    const output = ByteArray.new();
    expect(await Generator.new(output).writeAll(table)).toEqual(Result.Ok());
    expect(textOf(output)).toBe(textOf(written(table)));
  });

  test('writeRecords and writeRecord', async () => {
    const output = ByteArray.new();
    const generator = Generator.new(output);
    const columns = ['a', '__proto__', 'constructor'];
    await generator.writeRecords(columns, [{ a: '1', other: 'x' }]);
    await generator.writeRecord(columns, JSON.parse('{"constructor":"3","__proto__":"2"}'));
    await generator.writeRecords(['empty'], []);
    expect(textOf(output)).toBe('a,__proto__,constructor\r\n1,,\r\n,2,3\r\nempty\r\n');
  });

  test('a failed write or flush is reported', async () => {
    const full = Result.Error(IoError.StorageFull);
    const generator = Generator.new({ write: () => full, flush: () => full });
    function* forever() {
      for (;;) yield ['a'];
    }
    expect(await generator.write(['a'])).toEqual(full);
    expect(await generator.writeAll(forever())).toEqual(full);
    expect(await generator.writeRecords(['a'], [])).toEqual(full);
    expect(await generator.flush()).toEqual(full);
  });

  test('a row that panics leaves nothing behind', async () => {
    const output = ByteArray.new();
    const generator = Generator.new(output);
    expect(() => generator.write(['a', {}])).toThrow('must be text');
    expect(() => generator.write('ab')).toThrow('a row ("ab") must be an array');
    await generator.write(['b']);
    expect(await generator.flush()).toEqual(Result.Ok());
    expect(textOf(output)).toBe('b\r\n');
  });
});

test('AsyncCsvGenerator writes rows as they come, and ends the stream', async () => {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(String(chunk));
      setImmediate(done);
    },
  });
  async function* people() {
    yield { name: 'Ada' };
    yield { name: `after ${chunks.length}` };
  }
  const generator = AsyncCsvGenerator.new(stream);
  expect(await generator.writeRecords(['name'], people())).toEqual(Result.Ok());
  expect(await generator.close()).toEqual(Result.Ok());
  await generator[Symbol.asyncDispose]();
  expect(chunks).toEqual(['name\r\nAda\r\n', 'after 1\r\n']);
  expect(stream.writableFinished).toBe(true);
  expect(await generator.writeRecords(['name'], people())).toEqual(Result.Error(IoError.Closed));
});

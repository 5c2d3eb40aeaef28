import { ErrorKind, Parser, rows, rowsAsync } from '@inko-ts/csv';
import { chunked, gather, latin1, outline, utf8, utf16be, utf16le, valuesOf } from './support.js';

test.each([
  ['windows-1252', latin1('\x80,\xe9\x9c\n'), ['€', 'éœ'], 2],
  ['windows-1251', latin1('\xe4\xe0,x\n'), ['да', 'x'], 3],
  ['shift_jis', latin1('\x95\x5c\xb1,x\n'), ['表ｱ', 'x'], 4],
  ['gb18030', latin1('\xd6\xd0\x94\x39\xfc\x36,x\n'), ['中😀', 'x'], 7],
  ['utf-16le', utf16le('😀,x\n'), ['😀', 'x'], 6],
  ['utf-16be', utf16be('é,x\n'), ['é', 'x'], 4],
  ['windows-1252', utf8('\uFEFFé,x\n'), ['é', 'x'], 6],
])('%s gives text and real offsets', (encoding, bytes, [first, second], offset) => {
  for (const input of [bytes, chunked(bytes)]) {
    const parser = Parser.new(input, { encoding });
    expect([parser.column().get(), parser.offset]).toEqual([first, offset]);
    expect([parser.next().get().get(), parser.offset]).toEqual([[second], bytes.length]);
  }
});

test('a large file in a code page is read whole', () => {
  const all = valuesOf(rows(latin1('\x80,b\n'.repeat(9000)), { encoding: 'windows-1252' }));
  expect(all.map(String)).toEqual(Array(9000).fill('€,b'));
});

test('a string ignores the encoding', async () => {
  const options = { encoding: 'windows-1252' };
  expect(valuesOf(rows('é', options))).toEqual([['é']]);
  expect(valuesOf(await gather(rowsAsync('é', options)))).toEqual([['é']]);
});

test.each([
  [latin1('a,b\n"\n",\x80\n'), {}, 'utf-8', [8, 3, 3], "encoding: 'windows-1252'"],
  [latin1('a,b\nc,\xe2\x82'), {}, 'utf-8', [6, 2, 3], "encoding: 'windows-1252'"],
  [latin1('a,b\r\xff'), {}, 'utf-8', [4, 2, 1], "encoding: 'windows-1252'"],
  [latin1('\xef\xbb\xbfa,b\n\xe9,'), {}, 'utf-8', [7, 2, 1], 'damaged'],
  [utf16le('\uFEFFa,b\nc\ud83dd'), {}, 'utf-16le', [12, 2, 2], 'damaged'],
  [utf16be('\uFEFFa,b\n\ude00'), {}, 'utf-16be', [10, 2, 1], 'damaged'],
  [utf16le('\uFEFFa,b\nc').subarray(0, 11), {}, 'utf-16le', [10, 2, 1], 'damaged'],
  [latin1('a,b\n\x95\x5c\x95,'), { encoding: 'sjis' }, 'shift_jis', [6, 2, 2], 'encoding option'],
])(
  'invalid bytes are an error after the rows before them (%#)',
  (bytes, options, name, place, advice) => {
    for (const input of [bytes, chunked(bytes)]) {
      const results = rows(input, options).toArray();
      expect(outline(results)).toEqual([['a', 'b'], 'InvalidEncoding']);
      const { kind, offset, line, column, message } = results[1].error;
      expect([kind, offset, line, column]).toEqual([ErrorKind.InvalidEncoding(name), ...place]);
      expect(message).toContain(advice);
    }
  },
);

test.each([
  [utf16le('a,b\n'), "encoding: 'utf-16le'"],
  [utf16be('a,b\n'), "encoding: 'utf-16be'"],
  [latin1('\xff\xfe\0\0a\0\0\0'), 'UTF-32'],
])('wide text that would read as NULs is refused (%#)', (bytes, advice) => {
  for (const input of [bytes, chunked(bytes)]) {
    expect(
      rows(input)
        .map((it) => it.error.message)
        .toArray(),
    ).toEqual([expect.stringContaining(advice)]);
  }
});

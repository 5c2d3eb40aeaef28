import { PassThrough } from 'node:stream';
import { Option, Result } from '@inko-ts/core';
import { Json } from '@inko-ts/json';
import fc from 'fast-check';
import {
  chunkSizes,
  chunksOf,
  collect,
  documents,
  mutatedDocuments,
  outcome,
  readerOf,
  utf16le,
} from './support.js';

/** Each value as text, and each error as its kind, line and column. */
const brief = (items) =>
  [...items].map((item) =>
    item.match({ Ok: String, Error: ({ kind, line, column }) => `${kind.tag} ${line}:${column}` }),
  );

describe('Json.parseLines', () => {
  test('takes any line ending, blank lines and a mark', () => {
    const text = '{"a": 1}\r\n\n  \n [2] \t\r"é"\n4';
    for (const input of [text, `\ufeff${text}\n`, utf16le(text), readerOf(text)]) {
      expect(brief(Json.parseLines(input))).toEqual(['{"a": 1}', '[2]', '"é"', '4']);
    }
    expect(brief(Json.parseLines(''))).toEqual([]);
  });

  test('goes on after a bad line', () => {
    const text = '{"a": 10,\n2\n"é" "é"\r\n"open\ntru\n"\ud800"\n[[1]]\n[3]\n{';
    expect(brief(Json.parseLines(text, { maxDepth: 1 }))).toEqual([
      'EndOfInput 1:10',
      '2',
      'Unexpected 3:5',
      'InvalidControl 4:6',
      'EndOfInput 5:4',
      'InvalidSurrogate 6:2',
      'RecursionLimitExceeded 7:2',
      '[3]',
      'EndOfInput 9:2',
    ]);
  });

  test('says why a pretty-printed document is not JSON Lines', () => {
    expect(outcome(Json.parseLines('[\n  1\n]').next().get())).toContain('has only one line');
  });

  test('ends with a failed read or an encoding it cannot read', () => {
    expect(brief(Json.parseLines(readerOf('1\n23', [1], 'down')))).toEqual(['1', 'Read 2:3']);
    expect(brief(Json.parseLines(readerOf('x2', [1], 'down')))).toEqual([
      'Unexpected 1:1',
      'Read 1:3',
    ]);
    expect(brief(Json.parseLines(Uint8Array.of(0, 0, 0xfe, 0xff)))).toEqual([
      'InvalidEncoding 1:1',
    ]);
  });

  test('reads lazily, and not at all once closed', () => {
    const reader = readerOf('1\n2\n3\n', [2]);
    const lines = Json.parseLines(reader);
    expect(reader.reads).toBe(0);
    expect(lines.next()).toEqual(Option.Some(Result.Ok(Json.Int(1))));
    lines.close();
    expect([lines.next(), reader.reads]).toEqual([Option.None, 1]);
  });

  test('treats each line as Json.parse would', () => {
    const lines = fc.array(mutatedDocuments.map((text) => `${text.replace(/[\r\n]/g, ' ')} `));
    fc.assert(
      fc.property(lines, (texts) => {
        const expected = texts
          .filter((text) => /[^ \t]/.test(text))
          .map((text) => Json.parse(text).ok());
        expect([...Json.parseLines(texts.join('\n'))].map((line) => line.ok())).toEqual(expected);
      }),
    );
  });
});

describe('Json.parseElements', () => {
  test.each([
    [' [ ] ', []],
    ['[1, [2], {"a": "é"}]', ['1', '[2]', '{"a": "é"}']],
    ['', ['EndOfInput 1:1']],
    ['{}', ['Unexpected 1:1']],
    ['[,1]', ['Unexpected 1:2']],
    ['[1,]', ['1', 'Unexpected 1:4']],
    ['[1 2]', ['1', 'Unexpected 1:4']],
    ['[1, x, 3]', ['1', 'Unexpected 1:5']],
    ['[1] 2', ['1', 'Unexpected 1:5']],
    ['[1, "a"', ['1', '"a"', 'EndOfInput 1:8']],
    ['[1, 23', ['1', 'EndOfInput 1:7']],
  ])('%j', (text, expected) => {
    expect(brief(Json.parseElements(text))).toEqual(expected);
  });

  test('counts the array itself towards maxDepth', () => {
    expect(brief(Json.parseElements('[1, []]', { maxDepth: 1 }))).toEqual([
      '1',
      'RecursionLimitExceeded 1:5',
    ]);
    expect(brief(Json.parseElements('[]', { maxDepth: 0 }))).toEqual([
      'RecursionLimitExceeded 1:1',
    ]);
  });

  test('agrees with Json.parse', () => {
    fc.assert(
      fc.property(documents, mutatedDocuments, (first, second) => {
        const text = `[${first},${second}]`;
        const elements = Result.collect(Json.parseElements(text)).map(Json.Array);
        expect(outcome(elements)).toBe(outcome(Json.parse(text)));
      }),
    );
  });
});

describe.each([
  ['parseLines', (texts) => texts.join('\n'), '{"a": 1}\n'],
  ['parseElements', (texts) => `[${texts}]`, '[{"a": 1}'],
])('Json.%sAsync', (name, join, start) => {
  const parseAsync = Json[`${name}Async`];

  test('any chunking gives the same items', async () => {
    const texts = fc.array(mutatedDocuments, { maxLength: 4 }).map(join);
    await fc.assert(
      fc.asyncProperty(texts, chunkSizes, async (text, sizes) => {
        const whole = [...Json[name](text)].map(outcome);
        expect([...Json[name](readerOf(text, sizes))].map(outcome)).toEqual(whole);
        expect((await collect(parseAsync(chunksOf(text, sizes)))).map(outcome)).toEqual(whole);
      }),
    );
  });

  test('gives a value without waiting for more, and releases the stream on leaving', async () => {
    const stream = new PassThrough();
    stream.write(start);
    const items = parseAsync(stream);
    expect((await items.next()).value).toEqual(Json.parse('{"a": 1}'));
    await items.return();
    expect(stream.destroyed).toBe(true);
  });

  test('ends with a failed read', async () => {
    const items = await collect(parseAsync(readerOf(start, [3], 'down')));
    expect(brief(items)).toEqual(['{"a": 1}', expect.stringMatching(/^Read/)]);
  });

  test("lets through what the user's reader throws", async () => {
    const read = () => Promise.reject(new Error('mine'));
    await expect(collect(parseAsync({ read }))).rejects.toThrow('mine');
  });
});

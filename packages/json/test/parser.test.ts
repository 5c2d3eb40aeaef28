import { readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { IoError, MemoryBuffer } from '@inko-ts/io';
import { ErrorKind, Json, JsonError, Parser } from '@inko-ts/json';
import fc from 'fast-check';
import { conformancePath, conformanceTest } from '../../../test/support/conformance.js';
import {
  chunkSizes,
  chunksOf,
  documents,
  errorOf,
  mutatedDocuments,
  nested,
  outcome,
  parse,
  readerOf,
  utf8,
  utf16be,
  utf16le,
} from './support.js';

/** What JSON.parse would give: integers beyond 2^53 are rounded. */
const rounded = (json) => JSON.parse(json.toString());

describe('Json.parse', () => {
  test('builds every case', () => {
    expect(parse(' {"a": [1, 2.0, "x", true, false, null], "b": {}, "c": []} ')).toEqual(
      Json.Object(
        new Map([
          [
            'a',
            Json.Array([
              Json.Int(1),
              Json.Float(2),
              Json.String('x'),
              Json.Bool(true),
              Json.Bool(false),
              Json.Null,
            ]),
          ],
          ['b', Json.Object(new Map())],
          ['c', Json.Array([])],
        ]),
      ),
    );
  });

  test('takes every kind of Bytes, and a Read', () => {
    const text = '["é", 12]';
    const inputs = [
      utf8(text),
      Buffer.from(`x${text}x`).subarray(1, -1),
      ByteArray.fromUint8Array(utf8(text)),
      ByteArray.fromUint8Array(utf8(`x${text}x`)).slice(1, 11),
      MemoryBuffer.new(text),
    ];
    for (const input of inputs) expect(parse(input).toValue()).toEqual(['é', 12]);
  });

  test('gives the same value from a reader of one byte at a time', () => {
    expect(parse(readerOf('{"k":["é",12]}')).toValue()).toEqual({ k: ['é', 12] });
  });

  test('keeps the last of duplicate keys, in the place of the first', () => {
    expect(parse('{"a":1,"b":2,"\\u0061":3}').toString()).toBe('{"a": 3, "b": 2}');
  });

  test('reads escapes', () => {
    const text = String.raw`"\"\\\/\b\f\n\r\t\u0000\u00e9\u20AC\ud83d\uDE00"`;
    expect(parse(text).value).toBe('"\\/\b\f\n\r\t\0é€😀');
    expect(parse(`"${'é\\n'.repeat(3000)}"`).value).toBe('é\n'.repeat(3000));
  });

  test('keeps U+FEFF and U+FFFD inside a string', () => {
    expect(parse(utf8('"\ufeff\ufffd"')).value).toBe('\ufeff\ufffd');
  });

  test('tells apart strings that differ in any one place', () => {
    const strings = [];
    for (let size = 0; size <= 66; size++) {
      const same = 'a'.repeat(size);
      for (let at = 0; at < size; at++) {
        strings.push(same, `${same.slice(0, at)}b${same.slice(at + 1)}`);
      }
    }
    expect(parse(JSON.stringify(strings)).toValue()).toEqual(strings);
  });

  test('accepts what JSON.parse does, with the same value', () => {
    fc.assert(
      fc.property(documents, (text) => {
        expect(rounded(parse(text))).toEqual(JSON.parse(text));
      }),
      { numRuns: 300 },
    );
  });

  test('rejects what JSON.parse does, and otherwise only lone surrogates and infinities', () => {
    fc.assert(
      fc.property(mutatedDocuments, (text) => {
        const native = Result.attempt(() => JSON.parse(text));
        const ours = Json.parse(text);
        if (ours.isOk()) expect(rounded(ours.value)).toEqual(native.get());
        else if (native.isOk()) {
          const rest = new TextDecoder().decode(utf8(text).subarray(ours.error.offset));
          if (ours.error.kind.tag === 'OutOfRange') {
            expect(Math.abs(Number.parseFloat(rest))).toBe(Number.POSITIVE_INFINITY);
          } else {
            expect(ours.error.message).toContain('lone surrogate');
            const near = utf8(text)
              .subarray(Math.max(ours.error.offset - 7, 0))
              .subarray(0, 13);
            expect(new TextDecoder().decode(near)).toMatch(/\\ud[89a-f]/i);
          }
        }
      }),
      { numRuns: 1500 },
    );
  });

  conformanceTest('accepts the documents of JSONTestSuite', () => {
    const names = readdirSync(conformancePath('json')).filter((name) => name.endsWith('.json'));
    expect(names).toHaveLength(95);
    for (const name of names) {
      const bytes = readFileSync(conformancePath('json', name));
      const expected = JSON.parse(bytes.toString());
      expect([name, parse(bytes).toValue()]).toEqual([name, expected]);
      expect([name, parse(readerOf(bytes)).toValue()]).toEqual([name, expected]);
    }
  });

  test('panics for an input that is not one', () => {
    expect(() => Json.parse(undefined)).toThrow(
      'the input (nil) must be a string, bytes or a Read',
    );
    expect(() => Json.parse(Readable.from(['1']))).toThrow(/\(Readable\).*parseAsync/);
    expect(() => Json.parse({ read: async () => Result.Ok(0) })).toThrow('is asynchronous');
  });

  test("lets through what the user's reader throws", () => {
    const read = () => {
      throw new RangeError('mine');
    };
    expect(() => Json.parse({ read })).toThrow('mine');
  });
});

describe('Json.parse: bad input', () => {
  const { Unexpected, EndOfInput, InvalidControl, InvalidSurrogate } = ErrorKind;

  test.each([
    ['', EndOfInput, 0, 'expected a value'],
    ['  ', EndOfInput, 2, 'expected a value'],
    ['[1', EndOfInput, 2, "expected ',' or ']'"],
    ['[1}', Unexpected('}'), 2, "expected ',' or ']'"],
    ['{"a":1]', Unexpected(']'), 6, "expected ',' or '}'"],
    ['[,1]', Unexpected(','), 1, 'expected a value'],
    ['{"a" 1}', Unexpected('1'), 5, "expected ':'"],
    ['{"a":}', Unexpected('}'), 5, 'expected a value'],
    ['{a:1}', Unexpected('a'), 1, 'key in double quotes'],
    ['[1,]', Unexpected(']'), 3, 'trailing commas'],
    ['{"a":1, }', Unexpected('}'), 8, 'trailing commas'],
    ['// note\n1', Unexpected('/'), 0, 'comments'],
    ['[1 /* note */]', Unexpected('/'), 3, 'comments'],
    ['1 # note', Unexpected('#'), 2, 'comments'],
    ["{'a':1}", Unexpected("'"), 1, 'single quotes'],
    ["['a']", Unexpected("'"), 1, 'single quotes'],
    ['[“a”]', Unexpected('“'), 1, 'curly quotes'],
    ['[\u00a01]', Unexpected('\u00a0'), 1, 'no-break space'],
    ['1\n2', Unexpected('2'), 2, 'parseLines'],
    ['NaN', Unexpected('N'), 0, 'no NaN'],
    ['[-Infinity]', Unexpected('I'), 2, 'Infinity'],
    ['{"a": True}', Unexpected('T'), 6, 'true, false and null'],
    ['```json', Unexpected('`'), 0, 'Markdown'],
    ['<!DOCTYPE html>', Unexpected('<'), 0, 'HTML'],
    ['tru', EndOfInput, 3, 'expected true'],
    ['nul😀', Unexpected('😀'), 3, 'expected null'],
    ['01', Unexpected('1'), 1, 'leading zeros'],
    ['-', EndOfInput, 1, 'expected a digit'],
    ['-.5', Unexpected('.'), 1, 'expected a digit'],
    ['1.e3', Unexpected('e'), 2, 'expected a digit'],
    ['1e+', EndOfInput, 3, 'expected a digit'],
    ['"abc', EndOfInput, 4, 'not closed'],
    ['"\\u00', EndOfInput, 5, 'not closed'],
    ['"a\nb"', InvalidControl, 2, 'the line ends inside a string'],
    ['"a\tb"', InvalidControl, 2, 'must be escaped'],
    ['"C:\\Users"', Unexpected('U'), 4, 'not an escape'],
    ['"\\u00G0"', Unexpected('G'), 5, 'hexadecimal'],
    ['"\\ud800"', Unexpected('"'), 7, 'lone surrogate'],
    ['"\\udc00é"', Unexpected('é'), 7, 'lone surrogate'],
    ['"\\ud800\\n"', Unexpected('n'), 8, 'lone surrogate'],
    ['"\\udc00', EndOfInput, 7, 'not closed'],
    ['"\\ud800\\u0041"', InvalidSurrogate, 1, 'lone surrogate'],
    ['"\\ud800\\ud800"', InvalidSurrogate, 1, 'lone surrogate'],
    ['"é\\udc00\\ud800"', InvalidSurrogate, 3, 'lone surrogate'],
  ])('%j', (text, kind, offset, cause) => {
    expect(Json.parse(text)).toEqual(Result.Error(JsonError.new(kind, offset)));
    expect(errorOf(text).message).toContain(cause);
    expect(errorOf(readerOf(text)).message).toBe(errorOf(text).message);
  });

  test('a lone surrogate in a string input is refused, not replaced', async () => {
    for (const text of ['["😀\ud800"]', '["😀\udc00"]', `["😀\ud800${'a'.repeat(2000)}"]`]) {
      expect(errorOf(text)).toEqual(JsonError.new(InvalidSurrogate, 6));
      expect(await Json.parseAsync(text)).toEqual(Json.parse(text));
    }
  });

  test.each([
    ['Latin-1', [0xe9, 0x20]],
    ['a stray continuation', [0x80]],
    ['an overlong form', [0xe0, 0x80, 0x80]],
    ['a surrogate', [0xed, 0xa0, 0x80]],
    ['a code point past U+10FFFF', [0xf4, 0x90, 0x80, 0x80]],
    ['a cut sequence', [0xe2, 0x82]],
  ])('invalid UTF-8: %s', (_, bad) => {
    for (const [before, after] of [
      ['[\n"é', '"]'],
      ['[\n"é', ''],
      ['[\n1, ', ']'],
    ]) {
      const error = errorOf(Uint8Array.of(...utf8(before), ...bad, ...utf8(after)));
      expect(error).toEqual(JsonError.new(ErrorKind.InvalidEncoding, 5));
      expect(error.message).toMatch(/line 2, column \d.*invalid UTF-8/);
    }
  });

  test('lines end in LF, CRLF or CR, and columns count code points', () => {
    for (const newline of ['\n', '\r\n', '\r']) {
      const error = errorOf(['["é",', '', ' "😀é", "€\t"]'].join(newline));
      expect([error.line, error.column]).toEqual([3, 10]);
    }
  });

  test('a failed read is reported where the input stops, unless a fault comes first', () => {
    const failure = IoError.TimedOut;
    for (const text of ['', '[1, ', '12345', '"ab', 'tr', '{}']) {
      const error = errorOf(readerOf(text, [2], failure));
      expect(error).toEqual(JsonError.new(ErrorKind.Read(failure), text.length));
    }
    expect(errorOf(readerOf('[1,,', [9], failure)).kind).toEqual(Unexpected(','));
  });
});

describe('Json.parse: files as people save them', () => {
  const text = '{\n  "name": "Zoë 😀",\n  "n": [1, 2.5]\n}\n';

  test.each([
    ['a UTF-8 mark', utf8(`\ufeff${text}`)],
    ['a mark in a string', `\ufeff${text}`],
    ['UTF-16LE', utf16le(text)],
    ['UTF-16BE', utf16be(text)],
    ['CRLF', text.replaceAll('\n', '\r\n')],
  ])('%s gives the same value', (_, input) => {
    expect(parse(input)).toEqual(parse(text));
    expect(parse(readerOf(input))).toEqual(parse(text));
  });

  test('offsets are those of the file, and columns ignore the mark', () => {
    const place = ({ offset, column }) => [offset, column];
    expect(place(errorOf(utf8('\ufeff["é😀",]')))).toEqual([13, 7]);
    expect(place(errorOf(utf16le('["é😀",]')))).toEqual([16, 7]);
  });

  test.each([
    [utf16le('"a\ud800"'), 'InvalidSurrogate', 6, 'lone surrogate'],
    [utf16le('"a\ud800'), 'InvalidSurrogate', 6, 'lone surrogate'],
    [utf16le('1 ').subarray(0, -1), 'InvalidEncoding', 4, 'middle of a character'],
    [utf16le('{}').subarray(2), 'Unexpected', 1, 'UTF-16 without a byte-order mark'],
    [utf16le('"a"').subarray(2), 'InvalidControl', 1, 'UTF-16 without a byte-order mark'],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), 'InvalidEncoding', 0, 'UTF-32'],
    [Uint8Array.of(0xef, 0xbb), 'InvalidEncoding', 0, 'invalid UTF-8'],
    [utf8('\ufeff\ufeff1'), 'Unexpected', 3, 'only at the start'],
  ])('a broken encoding is named (%#)', (bytes, tag, offset, cause) => {
    for (const error of [errorOf(bytes), errorOf(readerOf(bytes))]) {
      expect([error.kind.tag, error.offset]).toEqual([tag, offset]);
      expect(error.message).toContain(cause);
    }
  });
});

describe('Parser', () => {
  test('maxDepth is 100', () => {
    expect(Parser.new('').maxDepth).toBe(100);
    expect(Parser.new(nested(100)).parse().isOk()).toBe(true);
    expect(errorOf(`[${nested(100)}]`).kind).toEqual(ErrorKind.RecursionLimitExceeded(100));
  });

  test('a million brackets are refused after one read', () => {
    const reader = readerOf('['.repeat(1e6), [1000]);
    expect(errorOf(reader)).toEqual(JsonError.new(ErrorKind.RecursionLimitExceeded(100), 100));
    expect(reader.reads).toBe(1);
  });

  test('maxDepth can be set', () => {
    const parser = Parser.new('[[1]]', { maxDepth: 2 });
    expect(parser.parse().isOk()).toBe(true);
    parser.maxDepth = 1;
    expect(parser.parse().err().get().message).toContain('maxDepth');
    expect(parse('1', { maxDepth: 0 })).toEqual(Json.Int(1));
  });

  test('no maxDepth overflows the stack', () => {
    const error = errorOf('['.repeat(1e6), { maxDepth: Number.POSITIVE_INFINITY });
    expect(error).toEqual(JsonError.new(ErrorKind.EndOfInput, 1e6));
  });

  test('maxStringSize limits keys, strings and long numbers', () => {
    const options = { maxStringSize: 3 };
    expect(parse('{"abc": ["é1", 123456]}', options).toValue()).toEqual({ abc: ['é1', 123456] });
    for (const text of ['["abcd"]', '{"abcd":1}', '["éé"]', '["abcde\n', `[${'1'.repeat(1025)}]`]) {
      for (const input of [text, readerOf(text)]) {
        expect(errorOf(input, options)).toEqual(JsonError.new(ErrorKind.TooLarge, 1));
      }
    }
  });

  test('a string that never ends is refused once it passes the limit', () => {
    const reader = readerOf(`"${'a'.repeat(1e5)}`, [100]);
    expect(errorOf(reader, { maxStringSize: 1000 }).kind).toEqual(ErrorKind.TooLarge);
    expect(reader.reads).toBe(11);
  });

  test.each([-1, 1.5, Number.NaN])('a limit of %d panics', (limit) => {
    expect(() => Json.parse('1', { maxDepth: limit })).toThrow(`maxDepth (${limit})`);
    expect(() => Json.parse('1', { maxStringSize: limit })).toThrow(`maxStringSize (${limit})`);
  });
});

describe('Json.parseAsync', () => {
  test('any chunking gives the same value or error, in any encoding', async () => {
    const inputs = fc
      .tuple(mutatedDocuments, fc.constantFrom(utf8, utf8, utf16le, utf16be), fc.nat(), fc.nat(900))
      .map(([text, encode, at, byte]) => {
        const bytes = encode(text);
        if (byte < 256) bytes[at % bytes.length] = byte;
        return bytes;
      });
    await fc.assert(
      fc.asyncProperty(inputs, chunkSizes, async (bytes, sizes) => {
        const whole = outcome(Json.parse(bytes));
        expect(outcome(Json.parse(readerOf(bytes, sizes)))).toBe(whole);
        expect(outcome(await Json.parseAsync(chunksOf(bytes, sizes)))).toBe(whole);
      }),
      { numRuns: 400 },
    );
  });

  test('tokens may span many chunks', async () => {
    const digits = '1234567890'.repeat(3000);
    const text = `["${'é\\"a'.repeat(30_000)}", 0.${digits}, ${digits}e-${'0'.repeat(9000)}29999]`;
    expect((await Json.parseAsync(chunksOf(text, [997]))).get().toValue()).toEqual(
      JSON.parse(text),
    );
    expect(parse(readerOf(text, [1, 2])).toValue()).toEqual(JSON.parse(text));
  });

  test('reads a Node stream, a web stream and an AsyncRead', async () => {
    const reader = readerOf('[1, 2]');
    const sources = [
      Readable.from(chunksOf('[1, 2]')),
      new Blob(['[1, 2]']).stream(),
      { read: async (into) => reader.read(into) },
    ];
    for (const source of sources)
      expect(await Json.parseAsync(source)).toEqual(Json.parse('[1, 2]'));
  });

  test('a stream that fails gives a Read error', async () => {
    async function* source() {
      yield '[1,';
      throw Object.assign(new Error('late'), { code: 'ETIMEDOUT' });
    }
    const expected = JsonError.new(ErrorKind.Read(IoError.TimedOut), 3);
    expect(await Json.parseAsync(source())).toEqual(Result.Error(expected));
  });

  test('after an error it releases a stream but leaves a reader open', async () => {
    const stream = Readable.from(['[[', '1]]']);
    const reader = { ...readerOf('[[1]]'), close: jest.fn() };
    for (const source of [stream, reader]) {
      expect((await Json.parseAsync(source, { maxDepth: 1 })).isError()).toBe(true);
    }
    expect(stream.destroyed).toBe(true);
    expect(reader.close).not.toHaveBeenCalled();
  });
});

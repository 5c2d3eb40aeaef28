import { fmt, Result } from '@inko-ts/core';
import { ErrorKind, Json, JsonError, JsonNumber, PullParser, Type } from '@inko-ts/json';
import fc from 'fast-check';
import { chunkSizes, mutatedDocuments, nested, outcome, readerOf, utf16le } from './support.js';

const { Ok } = Result;
const failure = (kind, offset) => Result.Error(JsonError.new(kind, offset));

/** Builds a tree with the stepping calls alone. */
function* stepThrough(parser) {
  const type = yield* parser.valueType().try();
  if (type.tag === 'Array') {
    const values = [];
    yield* parser.array().try();
    while (yield* parser.hasArrayValue().try()) {
      values.push(yield* stepThrough(parser));
      yield* parser.nextValue().try();
    }
    return Json.Array(values);
  }
  if (type.tag === 'Object') {
    const members = new Map();
    yield* parser.object().try();
    while (yield* parser.hasKey().try()) {
      members.set(yield* parser.key().try(), yield* stepThrough(parser));
      yield* parser.nextKey().try();
    }
    return Json.Object(members);
  }
  if (type.tag === 'String') return Json.String(yield* parser.string().try());
  if (type.tag === 'Bool') return Json.Bool(yield* parser.bool().try());
  if (type.tag === 'Null')
    return yield* parser
      .null()
      .map(() => Json.Null)
      .try();
  const { tag, value } = yield* parser.number().try();
  return Json[tag](value);
}

/** Visits every value through the callbacks. */
function visit(parser) {
  return parser.valueType().andThen(({ tag }) => {
    if (tag === 'Array') return parser.values(() => visit(parser));
    return tag === 'Object' ? parser.keys(() => visit(parser)) : parser.skip();
  });
}

describe('PullParser', () => {
  test('stepping, callbacks, value, raw and skip all follow the grammar of Json.parse', () => {
    fc.assert(
      fc.property(mutatedDocuments, chunkSizes, (text, sizes) => {
        const whole = Json.parse(text);
        const run = (read) => {
          const parser = PullParser.new(readerOf(text, sizes));
          const value = read(parser);
          return outcome(value.andThen((json) => parser.finish().map(() => json ?? whole.get())));
        };
        expect(run((parser) => Result.gen(() => stepThrough(parser)))).toBe(outcome(whole));
        expect(run((parser) => parser.value())).toBe(outcome(whole));
        expect(run((parser) => parser.skip())).toBe(outcome(whole));
        expect(run(visit)).toBe(outcome(whole));
        const asText = (parser) => parser.raw().map((raw) => Json.parse(raw).get());
        expect(run(asText)).toBe(outcome(whole));
      }),
      { numRuns: 500 },
    );
  });

  test.each([
    ['object', 'an object'],
    ['array', 'an array'],
    ['string', 'a string'],
    ['key', 'a string'],
    ['bool', 'true or false'],
    ['null', 'null'],
  ])('%s leaves a value of another type to be read', (method, expected) => {
    const parser = PullParser.new(' 12');
    const result = parser[method]();
    expect(result).toEqual(failure(ErrorKind.Unexpected('1'), 1));
    expect(result.error.message).toContain(`expected ${expected}`);
    expect(parser.int()).toEqual(Ok(12));
  });

  test('a failed read is an error value', () => {
    const parser = PullParser.new(readerOf(' ', [1], 'down'));
    expect(parser.startOfNextValue()).toEqual(failure(ErrorKind.Read('down'), 1));
  });

  test('offset and startOfNextValue count the bytes of the source', () => {
    for (const [input, expected] of [
      ['"é"  1', [0, 4, 6]],
      [utf16le('"é"  1'), [2, 8, 12]],
    ]) {
      const parser = PullParser.new(input);
      const start = parser.offset;
      parser.string().get();
      expect([start, parser.offset, parser.startOfNextValue().get()]).toEqual(expected);
    }
  });

  test('short inputs stay intact while others are parsed', () => {
    const parser = PullParser.new('"kept"');
    for (let i = 0; i < 100; i++) Json.parse(`"${'é'.repeat(500)}"`).get();
    expect(parser.string()).toEqual(Ok('kept'));
  });

  test('error has the line and column', () => {
    const parser = PullParser.new('\n "é"');
    parser.string().get();
    expect(parser.error('no').message).toBe('no, at byte offset 6 (line 2, column 5)');
  });
});

describe('PullParser.raw', () => {
  const values = [
    '1.10',
    '123456789012345678901234567890',
    '"\\u00e9😀"',
    '{"é": [1e2,\r\n null] }',
  ];
  const text = `[ ${values.join(' ,\n')} ]`;

  test.each([
    ['a string', text],
    ['single bytes', readerOf(text)],
    ['chunks of UTF-16', readerOf(utf16le(text), [3, 8])],
  ])('gives the text of each value in %s, and line tells where it ends', (_, input) => {
    const parser = PullParser.new(input);
    const found = [];
    parser.values(() => parser.raw().map((raw) => found.push([raw, parser.line]))).get();
    expect(found).toEqual([1, 2, 3, 5].map((line, index) => [values[index], line]));
  });

  test('refuses text past maxStringSize', () => {
    for (const open of [(text) => text, readerOf]) {
      const raw = (maxStringSize) => PullParser.new(open(' [1, 2] '), { maxStringSize }).raw();
      expect([raw(6), raw(5)]).toEqual([Ok('[1, 2]'), failure(ErrorKind.TooLarge, 7)]);
    }
  });
});

describe('PullParser: numbers', () => {
  test.each([
    ['-12', -12],
    ['9007199254740991', 2 ** 53 - 1],
    ['2.0', 2],
    ['-1.5E3', -1500],
    ['1200e-2', 12],
    ['-0', 0],
  ])('int and bigInt read %s', (text, value) => {
    expect(PullParser.new(text).int()).toEqual(Ok(value));
    expect(PullParser.new(text).bigInt()).toEqual(Ok(BigInt(value)));
  });

  test.each(['1.2', '-0.5', '1.00000000000000001', '1e-400', '1e16', '18446744073709551616'])(
    'int and bigInt refuse to round %s, and float still reads it',
    (text) => {
      const parser = PullParser.new(readerOf(` ${text}`));
      expect(parser.int()).toEqual(failure(ErrorKind.OutOfRange, 1));
      expect(parser.bigInt()).toEqual(failure(ErrorKind.OutOfRange, 1));
      expect(parser.float()).toEqual(Ok(Number(text)));
    },
  );

  test('int refuses an unsafe integer, which bigInt reads', () => {
    const parser = PullParser.new('9007199254740993');
    expect(parser.int().err().get().message).toContain('read it with bigInt');
    expect(parser.bigInt()).toEqual(Ok(9007199254740993n));
  });

  test('float reads integers', () => {
    expect(PullParser.new('1').float()).toEqual(Ok(1));
    expect(PullParser.new('9007199254740993').float()).toEqual(Ok(2 ** 53));
    expect(PullParser.new('"1"').float()).toEqual(failure(ErrorKind.Unexpected('"'), 0));
  });

  test('number keeps the two kinds apart', () => {
    const numbers = ['1', '1.0', '18446744073709551615'].map((text) =>
      PullParser.new(text).number().get(),
    );
    expect(numbers).toEqual([
      JsonNumber.Int(1n),
      JsonNumber.Float(1),
      JsonNumber.Int(2n ** 64n - 1n),
    ]);
    expect(fmt(numbers)).toBe('[Int(1), Float(1.0), Int(18446744073709551615)]');
    expect(numbers[0].equals(numbers[1])).toBe(false);
    expect(numbers[0].equals(JsonNumber.Int(1))).toBe(true);
  });
});

test('Type has equals and fmt', () => {
  expect([Type.Null.equals(Type.Null), Type.Null.equals(Json.Null)]).toEqual([true, false]);
  expect(fmt(Object.values(Type))).toBe('[Array, Bool, Null, Number, Object, String]');
});

describe('PullParser.keys and PullParser.values', () => {
  test('skip what the callback leaves unread', () => {
    const parser = PullParser.new(readerOf('{"a": [1, {}], "b": 2, "c": "x"}'));
    const seen = [];
    const read = (key) =>
      key === 'b' ? parser.int().map((n) => seen.push(n)) : Ok(seen.push(key));
    expect(parser.keys(read)).toEqual(Ok());
    expect(seen).toEqual(['a', 2, 'c']);
  });

  test("stop at the callback's first error", () => {
    const read = jest.fn(() => Result.Error('mine'));
    expect(PullParser.new('[1, 2]').values(read)).toEqual(Result.Error('mine'));
    expect(read).toHaveBeenCalledTimes(1);
  });

  test('panic if the callback returns no Result', () => {
    expect(() => PullParser.new('[1]').values(() => {})).toThrow('must return a Result, not nil');
  });
});

describe('PullParser: depth', () => {
  const tooDeep = (limit, offset) => failure(ErrorKind.RecursionLimitExceeded(limit), offset);

  test('counts the containers that are open, however they are read', () => {
    expect(PullParser.new('['.repeat(1e6)).skip()).toEqual(tooDeep(100, 100));
    expect(visit(PullParser.new('['.repeat(1e6)))).toEqual(tooDeep(100, 100));
    const parser = PullParser.new('[[], [], [[]]]', { maxDepth: 2 });
    expect(parser.values(() => parser.skip())).toEqual(tooDeep(2, 10));
    expect(visit(PullParser.new(`[${'[],'.repeat(600)}[]]`, { maxDepth: 2 }))).toEqual(Ok());
  });

  test('no maxDepth overflows the stack', () => {
    const options = { maxDepth: Number.POSITIVE_INFINITY };
    expect(PullParser.new(nested(100_000), options).skip()).toEqual(Ok());
    expect(visit(PullParser.new('['.repeat(1e6), options))).toEqual(tooDeep(500, 500));
  });
});

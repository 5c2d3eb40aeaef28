import { Writable } from 'node:stream';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { Json, JsonGenerator } from '@inko-ts/json';
import fc from 'fast-check';
import { documents, parse } from './support.js';

const sample = parse('{"a":[1,{"b":2.0}],"e":[],"o":{}}');
const records = Array.from({ length: 3000 }, (_, id) => ({
  id,
  'naïve "key"': `€${id}😀`,
  [id]: [],
}));
const large = Json.from(records).get();

function failingWriter() {
  return { write: jest.fn(() => Result.Error('full')), flush: () => Result.Ok() };
}

function slowStream(chunks) {
  return new Writable({
    write: (chunk, _, done) => setImmediate(() => done(void chunks.push(chunk))),
  });
}

describe('Json.toString', () => {
  test('has three layouts', () => {
    expect(sample.toString()).toBe('{"a": [1, {"b": 2.0}], "e": [], "o": {}}');
    expect(sample.toCompactString()).toBe('{"a":[1,{"b":2.0}],"e":[],"o":{}}');
    expect(parse('{"e":[]}').toPrettyString()).toBe('{\n  "e": []\n}');
  });

  test('escapes what JSON must, and lone surrogates', () => {
    const text = '"\\/\b\f\n\r\t\0\x1f\x7fé😀\udc00\ud800';
    const expected = '\\"\\\\/\\b\\f\\n\\r\\t\\u0000\\u001F\x7fé😀\\uDC00\\uD800';
    expect(Json.String(text).toString()).toBe(`"${expected}"`);
    expect(Json.object().null(text).intoString()).toBe(`{"${expected}": null}`);
  });

  test.each(['a', 'é€', 'a😀', '\0', '\ud800'])('writes a long string of %j', (part) => {
    const text = part.repeat(40_000);
    const printed = Json.object().string(text, text).int('n', 1).intoString();
    expect(JSON.parse(printed)).toEqual({ [text]: text, n: 1 });
  });

  test('matches JSON.stringify across many chunks', () => {
    expect(large.toCompactString()).toBe(JSON.stringify(records));
    expect(large.toPrettyString()).toBe(JSON.stringify(records, null, 2));
  });

  test('round-trips', () => {
    fc.assert(
      fc.property(documents, (text) => {
        const json = parse(text);
        for (const printed of [json.toString(), json.toCompactString(), json.toPrettyString()]) {
          expect(parse(printed)).toEqual(json);
          expect(JSON.parse(printed)).toEqual(JSON.parse(text));
        }
      }),
    );
  });

  test('panics for contents of the wrong type', () => {
    expect(() => Json.String(1).toString()).toThrow('(1) must be a string');
    expect(() => Json.Object(new Map([[1, Json.Null]])).toString()).toThrow('(1) must be a string');
    expect(() => Json.Float(undefined).toString()).toThrow('(nil) must be a number');
    expect(() => Json.Array([1]).toString()).toThrow('1 is not a Json value');
  });
});

describe('JsonGenerator', () => {
  test('generate takes any indent', () => {
    expect(JsonGenerator.new(7).generate(large)).toBe(JSON.stringify(records, null, 7));
    expect(JsonGenerator.new(-1).generate(sample)).toBe(sample.toString());
    expect(JsonGenerator.compact().generate(sample)).toBe(sample.toCompactString());
    expect(() => JsonGenerator.new(1.5)).toThrow('the indent (1.5)');
  });

  test('write hands over chunks, also to a writer that prints', () => {
    const bytes = ByteArray.new();
    const write = jest.fn((data) => {
      sample.toString();
      return bytes.write(data);
    });
    expect(JsonGenerator.new(2).write({ write }, large)).toEqual(Result.Ok());
    expect(bytes.toString()).toBe(large.toPrettyString());
    expect(write.mock.calls.length).toBeGreaterThan(2);
  });

  test('writeAsync calls can overlap', async () => {
    const outputs = [[], []];
    const generators = [JsonGenerator.new(1), JsonGenerator.compact()];
    const writes = generators.map((each, i) => each.writeAsync(slowStream(outputs[i]), large));
    expect(await Promise.all(writes)).toEqual([Result.Ok(), Result.Ok()]);
    expect(outputs.map((chunks) => `${Buffer.concat(chunks)}`)).toEqual(
      generators.map((each) => each.generate(large)),
    );
  });
});

describe('Json.writeLines', () => {
  const values = [sample, Json.String('a\nb'), large];

  test('is undone by parseLines', () => {
    const bytes = ByteArray.new();
    expect(Json.writeLines(bytes, values)).toEqual(Result.Ok());
    expect(bytes.toString()).toBe(values.map((value) => `${value.toCompactString()}\n`).join(''));
    expect(Result.collect(Json.parseLines(bytes)).equals(Result.Ok(values))).toBe(true);
  });

  test('writeLinesAsync takes an async iterable', async () => {
    async function* source() {
      yield* [Json.Int(1), Json.Null];
    }
    const chunks = [];
    expect(await Json.writeLinesAsync(slowStream(chunks), source())).toEqual(Result.Ok());
    expect(chunks.map(String)).toEqual(['1\n', 'null\n']);
  });
});

test.each([
  ['write', (output) => JsonGenerator.compact().write(output, large)],
  ['writeAsync', (output) => JsonGenerator.compact().writeAsync(output, large)],
  ['writeLines', (output) => Json.writeLines(output, [sample, sample])],
  ['writeLinesAsync', (output) => Json.writeLinesAsync(output, [sample, sample])],
])('%s stops at the first failed write', async (_, writeTo) => {
  const output = failingWriter();
  expect(await writeTo(output)).toEqual(Result.Error('full'));
  expect(output.write).toHaveBeenCalledTimes(1);
});

import { Json } from '@inko-ts/json';

describe('ObjectBuilder', () => {
  test('sets keys of every type', () => {
    const builder = Json.object()
      .string('s', 'x')
      .int('i', 2n ** 63n)
      .float('f', 1)
      .bool('b', true)
      .null('__proto__')
      .object('o', Json.object())
      .array('a', Json.array().int(1))
      .value('s', Json.String('y'));
    expect(builder.intoString()).toBe(
      '{"s": "y", "i": 9223372036854775808, "f": 1.0, "b": true, "__proto__": null, "o": {}, "a": [1]}',
    );
  });

  test('prints in other forms', () => {
    const builder = Json.object().int('a', 1);
    expect(builder.intoPrettyString()).toBe('{\n  "a": 1\n}');
    expect(JSON.stringify(builder)).toBe('{"a":1}');
  });

  test('takes a builder as it is at that moment', () => {
    const builder = Json.object().int('a', 1);
    expect(builder.object('b', builder).intoString()).toBe('{"a": 1, "b": {"a": 1}}');
  });
});

describe('ArrayBuilder', () => {
  test('adds elements of every type', () => {
    const builder = Json.array().string('x').int(1).float(1).bool(false).null();
    expect(builder.object(Json.object()).array(Json.array()).intoString()).toBe(
      '["x", 1, 1.0, false, null, {}, []]',
    );
  });

  test('prints in other forms', () => {
    const builder = Json.array().value(Json.Int(1));
    expect(builder.intoPrettyString()).toBe('[\n  1\n]');
    expect(JSON.stringify(builder)).toBe('[1]');
  });

  test('takes a builder as it is at that moment', () => {
    const builder = Json.array().int(1);
    expect(builder.array(builder).intoString()).toBe('[1, [1]]');
  });

  test('int panics for a fraction', () => {
    expect(() => Json.array().int(0.5)).toThrow('(0.5) must be a safe integer');
  });
});

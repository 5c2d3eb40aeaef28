import { inspect, isDeepStrictEqual } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { clone, equals, Option, OutOfBounds, Result } from '@inko-ts/core';
import fc from 'fast-check';

const of = (...values) => ByteArray.fromArray(values);
const byte = fc.integer({ min: 0, max: 255 });

test('ByteArray.new, withCapacity and filled', () => {
  expect([ByteArray.new().size, ByteArray.new().capacity]).toEqual([0, 0]);
  expect([ByteArray.withCapacity(5).size, ByteArray.withCapacity(5).capacity]).toEqual([0, 5]);
  expect(ByteArray.filled(7, 3).toArray()).toEqual([7, 7, 7]);
  expect(() => ByteArray.withCapacity(-1)).toThrow(
    'the capacity (-1) must be greater than or equal to zero',
  );
});

test('ByteArray.fromUint8Array and toUint8Array copy, even a Buffer; asUint8Array is a view', () => {
  const buffer = Buffer.from('abc');
  const bytes = ByteArray.fromUint8Array(buffer);
  buffer[0] = 0;
  bytes.toUint8Array()[1] = 0;
  expect(bytes.toString()).toBe('abc');
  bytes.asUint8Array()[2] = 0x21;
  expect(bytes.toString()).toBe('ab!');
});

test.each([256, -1, 1.5, Number.NaN])(
  'ByteArray refuses the byte %p instead of wrapping',
  (bad) => {
    const message = `the byte (${bad}) must be an integer from 0 to 255`;
    expect(() => of(bad)).toThrow(message);
    expect(() => of().push(bad)).toThrow(message);
    expect(() => of(1).set(0, bad)).toThrow(message);
    expect(() => of().resize(1, bad)).toThrow(message);
    expect(() => ByteArray.filled(bad, 1)).toThrow(message);
  },
);

test.each([-1, 0.5, Number.NaN, Number.POSITIVE_INFINITY])(
  'ByteArray refuses the size %p',
  (bad) => {
    expect(() => of().resize(bad, 0)).toThrow(`(${bad})`);
    expect(() => of().appendWith(bad, () => 0)).toThrow(`(${bad})`);
  },
);

test('ByteArray panics past the limit of the engine, and stays as it was', () => {
  const huge = Number.MAX_SAFE_INTEGER - 1;
  const bytes = of(1);
  expect(() => ByteArray.withCapacity(huge)).toThrow(
    `the size (${huge}) is more bytes than can be allocated`,
  );
  expect(() => bytes.resize(huge, 0)).toThrow('more bytes than can be allocated');
  expect(() => bytes.reserve(huge)).toThrow('more bytes than can be allocated');
  expect(bytes).toEqual(of(1));
});

test.each([
  ['push', (bytes) => bytes.push(1)],
  ['append', (bytes) => bytes.append(Uint8Array.of(1, 2))],
  ['append of text', (bytes) => bytes.append('é')],
  ['write', (bytes) => bytes.write('abc')],
  ['print', (bytes) => bytes.print('')],
  ['resize', (bytes) => bytes.resize(bytes.size + 1, 0)],
  ['appendWith', (bytes) => bytes.appendWith(3, () => 2)],
])('ByteArray.%s copies each byte a constant number of times', (_, grow) => {
  const bytes = ByteArray.new();
  let copied = 0;
  for (let i = 0; i < 5000; i++) {
    const { size, capacity } = bytes;
    grow(bytes);
    if (bytes.capacity !== capacity) copied += size;
  }
  expect(bytes.size).toBeGreaterThanOrEqual(5000);
  expect(copied).toBeLessThan(2.1 * bytes.size);
});

test.each([4, 64])('ByteArray.append takes itself and its slices (capacity %i)', (capacity) => {
  const bytes = ByteArray.withCapacity(capacity);
  bytes.append('abc');
  bytes.append(bytes);
  bytes.append(bytes.slice(1, 5));
  expect(bytes.toString()).toBe('abcabcbcab');
});

test('ByteArray.append encodes text as Buffer does', () => {
  const unit = fc.constantFrom('a', 'é', '€', '😃', '\ud83d', '\0');
  const text = fc.string({ unit, maxLength: 90, size: 'max' });
  fc.assert(
    fc.property(fc.array(text), (parts) => {
      const bytes = ByteArray.new();
      for (const part of parts) bytes.append(part);
      expect(Buffer.from(bytes.asUint8Array())).toEqual(
        Buffer.concat(parts.map((part) => Buffer.from(part))),
      );
    }),
  );
});

test('ByteArray.appendWith keeps only what was filled', () => {
  const bytes = of(1);
  expect(bytes.appendWith(4, (room) => room.fill(9).length - 2)).toBe(2);
  expect(() => bytes.appendWith(2, () => 3)).toThrow('filled (3) must be an integer from 0 to 2');
  expect(() => bytes.appendWith(2, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(bytes).toEqual(of(1, 9, 9));
  expect(() => bytes.appendWith(1, () => bytes.pop().get() - 8)).toThrow('was resized');
});

test('ByteArray behaves as an array of numbers does', () => {
  const index = fc.integer({ min: -1, max: 20 });
  const name = fc.constantFrom('push', 'pop', 'removeAt', 'resize', 'reverse', 'clear', 'append');
  fc.assert(
    fc.property(fc.array(fc.tuple(name, index, byte), { size: 'medium' }), (steps) => {
      const bytes = ByteArray.new();
      let model = [];
      const actions = {
        push: (_, value) => [bytes.push(value), model.push(value)],
        pop: () => expect(bytes.pop()).toEqual(Option.from(model.pop())),
        removeAt: (at) =>
          expect(bytes.removeAt(at)).toEqual(
            at in model
              ? Result.Ok(model.splice(at, 1)[0])
              : Result.Error(OutOfBounds.new(at, model.length)),
          ),
        resize(at, value) {
          bytes.resize(at + 1, value);
          model = Array.from({ length: at + 1 }, (_, i) => model[i] ?? value);
        },
        reverse: () => [bytes.reverse(), model.reverse()],
        clear: () => [bytes.clear(), model.splice(0)],
        append: (_, value) => [bytes.append(of(value, 0)), model.push(value, 0)],
      };
      for (const [action, at, value] of steps) actions[action](at, value);
      expect(bytes.toArray()).toEqual(model);
      expect(bytes.last()).toEqual(Option.from(model.at(-1)));
    }),
  );
});

test('ByteArray.set and reverseAt', () => {
  const bytes = of(1, 2, 3, 4);
  bytes.reserve(10);
  bytes.set(0, 9);
  bytes.reverseAt(1);
  expect(bytes).toEqual(of(9, 4, 3, 2));
  expect(() => bytes.set(4, 0)).toThrow('the index 4 is out of bounds (size: 4)');
  expect(() => bytes.set(0.5, 0)).toThrow('the index (0.5)');
  expect(() => bytes.reverseAt(-1)).toThrow('the index -1 is out of bounds (size: 4)');
});

test('ByteArray.reserve and reserveExact', () => {
  const bytes = of(1, 2);
  bytes.reserveExact(3);
  bytes.reserveExact(1);
  bytes.reserveExact(-9);
  bytes.reserve(-9);
  expect(bytes.capacity).toBe(5);
  expect(() => bytes.reserve(0.5)).toThrow('the size (0.5)');
  expect(() => bytes.reserveExact(Number.NaN)).toThrow('the size (NaN)');
  bytes.reserve(100);
  expect(bytes.capacity).toBeGreaterThanOrEqual(102);
  expect(bytes.toArray()).toEqual([1, 2]);
});

test('ByteArray.zero wipes removed bytes too', () => {
  const bytes = of(1, 2, 3);
  bytes.pop();
  bytes.zero();
  bytes.appendWith(1, () => 1);
  expect(bytes).toEqual(of(0, 0, 0));
});

test('ByteArray.write, print and flush', () => {
  const bytes = ByteArray.new();
  expect([bytes.write('a'), bytes.print(of(98)), bytes.flush()]).toEqual(
    Array(3).fill(Result.Ok()),
  );
  expect(bytes.toString()).toBe('ab\n');
});

test.each(['drainToString', 'intoString'])('ByteArray.%s empties the array', (method) => {
  const bytes = ByteArray.from('héllo');
  expect([bytes[method](), bytes.size]).toEqual(['héllo', 0]);
});

test('ByteArray.clone and toByteArray copy; intoByteArray does not', () => {
  const bytes = of(1);
  const copies = [bytes.clone(), bytes.toByteArray(), clone(bytes)];
  bytes.set(0, 2);
  expect(copies).toEqual([of(1), of(1), of(1)]);
  expect(bytes.intoByteArray()).toBe(bytes);
});

test('ByteArray.iter reads from both ends and sees changes', () => {
  const bytes = of(1, 2, 3);
  const iter = bytes.iter();
  expect(iter.nextBack()).toEqual(Option.Some(3));
  bytes.set(0, 9);
  expect(iter.toArray()).toEqual([9, 2]);
  expect(bytes.iter().reversed().toArray()).toEqual([3, 2, 9]);
});

test('ByteArray is compared by its contents, not its spare room', () => {
  const roomy = of(1, 2, 3);
  roomy.pop();
  expect(roomy).toStrictEqual(of(1, 2));
  expect(roomy).not.toEqual(of(1, 3));
  expect([of(1, 2), of(1, 3)].map((other) => isDeepStrictEqual(roomy, other))).toEqual([
    true,
    false,
  ]);
  expect([of(1, 2), of(1, 3)].map((other) => equals(roomy, other))).toEqual([true, false]);
});

test('ByteArray shows its contents in console.log', () => {
  expect(inspect(of(1, 2))).toBe('ByteArray(2) [1, 2]');
  expect(inspect(ByteArray.filled(0, 105))).toMatch(/^ByteArray\(105\) \[0, .* 0, \.{3} 5 more]$/);
});

test('ByteArray.reverse leaves an empty array alone', () => {
  const bytes = of();
  bytes.reverse();
  expect(bytes).toEqual(of());
});

import { Deque } from '@inko-ts/collections';
import { Option, OutOfBounds, Result } from '@inko-ts/core';
import fc from 'fast-check';

test('Deque does what an array does', () => {
  const ends = fc.constantFrom('pushFront', 'pushBack', 'pushFront', 'popFront', 'popBack');
  const action = fc.oneof({ weight: 9, arbitrary: ends }, fc.constantFrom('reserve', 'clear'));
  const steps = fc.array(fc.tuple(action, fc.nat(20)), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(fc.nat(5), steps, (capacity, steps) => {
      const deque = Deque.withCapacity<number>(capacity);
      const model: number[] = [];
      for (const [name, n] of steps) {
        const result = deque[name](n);
        if (name === 'pushFront') model.unshift(n);
        else if (name === 'pushBack') model.push(n);
        else if (name === 'popFront') expect(result).toEqual(Option.from(model.shift()));
        else if (name === 'popBack') expect(result).toEqual(Option.from(model.pop()));
        else if (name === 'clear') model.length = 0;
        else expect(deque.capacity).toBeGreaterThanOrEqual(model.length + n);
        const peeks = [deque.get(n), deque.first(), deque.last()].map((x) => x.or(undefined));
        expect(`${[...peeks, ...deque]}`).toBe(`${[model[n], model[0], model.at(-1), ...model]}`);
      }
      expect(deque.size).toBe(model.length);
    }),
  );
});

test('Deque.withCapacity is exact, and the capacity doubles', () => {
  const deque = Deque.withCapacity<number>(3);
  const capacities = [1, 2, 3, 4].map((n) => {
    deque.pushBack(n);
    return deque.capacity;
  });
  deque.clear();
  expect([Deque.new().capacity, ...capacities, deque.capacity]).toEqual([0, 3, 3, 3, 6, 6]);
});

test('Deque.withCapacity panics for a capacity that no array has', () => {
  expect(() => Deque.withCapacity(-1)).toThrow(
    'the capacity (-1) must be greater than or equal to zero',
  );
  expect(() => Deque.withCapacity(2 ** 32)).toThrow('(4294967296) must be at most 4294967295');
});

test('Deque.reserve ignores a negative size, and panics for an impossible one', () => {
  const deque = Deque.from([1]);
  deque.reserve(-5);
  expect(() => deque.reserve(0.5)).toThrow('the size (0.5)');
  expect(() => deque.reserve(2 ** 40)).toThrow('must be at most 4294967295');
  expect([deque.capacity, deque.toArray()]).toEqual([1, [1]]);
});

test('Deque.get checks its index', () => {
  expect(Deque.from([1]).get(-1)).toEqual(Result.Error(OutOfBounds.new(-1, 1)));
  expect(() => Deque.from([1]).get(0.5)).toThrow('the index (0.5)');
});

test('Deque.popFront and popBack tell undefined from nothing', () => {
  const deque = Deque.from([undefined, undefined]);
  const tags = [deque.popFront(), deque.popBack(), deque.popBack()].map((option) => option.tag);
  expect(tags).toEqual(['Some', 'Some', 'None']);
});

test('Deque.iter sees values pushed to the back, and reads from either end', () => {
  const deque = Deque.from([1]);
  for (const n of deque) if (n < 5) deque.pushBack(n + 1);
  expect(deque.toArray()).toEqual([1, 2, 3, 4, 5]);
  expect(deque.intoIter().nextBack()).toEqual(Option.Some(5));
});

test('Deque.equals minds the order', () => {
  const others = [Deque.from([1n, 2n]), Deque.from([2, 1]), Deque.from([1]), [1, 2]];
  expect(others.map((other) => Deque.from([1, 2]).equals(other))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

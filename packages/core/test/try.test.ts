import { Option, Result } from '@inko-ts/core';

const { Ok, Error: Err } = Result;

let log: string[];
beforeEach(() => {
  log = [];
});
const resource = (name) => ({ [Symbol.dispose]: () => void log.push(name) });

test('Result.gen wraps what the block returns', () => {
  const sum = Result.gen(function* () {
    return (yield* Ok(1).try()) + (yield* Ok(2).try());
  });
  expect(sum).toEqual(Ok(3));
});

test('Result.gen runs finally blocks and disposals, innermost first, and no catch block', () => {
  const result = Result.gen(function* () {
    using _outer = resource('outer');
    try {
      using _inner = resource('inner');
      yield* Err('stop').try();
      log.push('after');
    } catch {
      log.push('catch');
    } finally {
      log.push('finally');
    }
  });
  expect(result).toEqual(Err('stop'));
  expect(log).toEqual(['inner', 'finally', 'outer']);
});

test('Result.gen keeps the first error when a finally block fails too', () => {
  const result = Result.gen(function* () {
    using _outer = resource('outer');
    try {
      yield* Err('first').try();
    } finally {
      yield* Err('second').try();
    }
  });
  expect(result).toEqual(Err('first'));
  expect(log).toEqual(['outer']);
});

test('Result.gen lets a throw through', () => {
  const block = function* () {
    throw new Error(yield* Ok('thrown').try());
  };
  expect(() => Result.gen(block)).toThrow('thrown');
});

test('Result.genAsync awaits, and runs asynchronous clean-up before it settles', async () => {
  const run = (step) =>
    Result.genAsync(async function* () {
      await using _slow = { [Symbol.asyncDispose]: async () => void log.push(await 'disposed') };
      try {
        return yield* (await step).try();
      } finally {
        log.push(await 'finally');
      }
    });
  expect(await run(Ok(1))).toEqual(Ok(1));
  expect(await run(Err('stop'))).toEqual(Err('stop'));
  expect(log).toEqual(['finally', 'disposed', 'finally', 'disposed']);
});

test('Option.gen', () => {
  const run = (step) =>
    Option.gen(function* () {
      using _held = resource('held');
      return [yield* step.try()];
    });
  expect([run(Option.Some(1)), run(Option.None)]).toEqual([Option.Some([1]), Option.None]);
  expect(log).toEqual(['held', 'held']);
});

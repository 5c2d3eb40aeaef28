import { inspect } from 'node:util';
import { Option, Panic, Result } from '@inko-ts/core';
import fc from 'fast-check';

const { Ok, Error: Err } = Result;
const ok: Result<number, string> = Ok(2);
const failed: Result<number, string> = Err('no');
const unreachable = () => {
  throw new Error('this block must not run');
};
const thrownBy = (block) => Result.attempt(block).err().get() as Panic;

describe('reading a Result', () => {
  test('Result.isOk, isError, ok, err and toUndefined', () => {
    const read = (r) => [r.isOk(), r.isError(), r.ok(), r.err(), r.toUndefined()];
    expect(read(ok)).toEqual([true, false, Option.Some(2), Option.None, 2]);
    expect(read(failed)).toEqual([false, true, Option.None, Option.Some('no'), undefined]);
  });

  test('Result.get panics with the error as the cause', () => {
    expect(ok.get()).toBe(2);
    const panic = thrownBy(() => failed.get());
    expect(panic).toBeInstanceOf(Panic);
    expect(panic.message).toBe('Result.get expects an Ok(_), but an Error(_) is found');
    expect(panic.cause).toBe('no');
  });

  test.each([
    ['text', 'text'],
    [new Error('native'), 'native'],
    [{ toString: () => 'custom' }, 'custom'],
    [{ code: 7 }, '(code: 7)'],
    [['a', 'b'], '["a", "b"]'],
    [Object.create(null), '()'],
  ])('Result.orPanic describes %p', (error, text) => {
    expect(thrownBy(() => Err(error).orPanic()).message).toBe(text);
    expect(thrownBy(() => Err(error).orPanic('saving')).message).toBe(`saving: ${text}`);
  });

  test('Result.orPanicWith', () => {
    expect([ok.orPanic(), ok.orPanicWith('x')]).toEqual([2, 2]);
    expect(thrownBy(() => failed.orPanicWith('exactly')).message).toBe('exactly');
  });

  test('Result.or, orElse and match', () => {
    expect([ok.or(0), failed.or(0)]).toEqual([2, 0]);
    expect([ok.orElse(unreachable), failed.orElse((e) => e.length)]).toEqual([2, 2]);
    expect(ok.match({ Ok: (n) => n + 1, Error: unreachable })).toBe(3);
    expect(failed.match({ Ok: unreachable, Error: (e) => `${e}!` })).toBe('no!');
  });

  test('a Result shows its contents', () => {
    expect(`${ok} ${failed} ${Ok()}`).toBe('Ok(2) Error("no") Ok(nil)');
    expect(inspect(failed)).toContain("error: 'no'");
    expect(Ok(undefined)).not.toEqual(Err(undefined));
  });

  test('a Result is neither iterable nor thenable', async () => {
    expect(Symbol.iterator in ok).toBe(false);
    expect(await ok).toBe(ok);
  });
});

describe('transforming a Result', () => {
  test('each method leaves the other variant alone', () => {
    expect(failed.map(unreachable)).toBe(failed);
    expect(failed.andThen(unreachable)).toBe(failed);
    expect(failed.filter(unreachable, unreachable)).toBe(failed);
    expect(ok.mapError(unreachable)).toBe(ok);
    expect(ok.else(unreachable)).toBe(ok);
  });

  test('Result.mapError and else', () => {
    expect(failed.mapError((e) => [e])).toEqual(Err(['no']));
    expect(failed.else((e) => Ok(e.length))).toEqual(Ok(2));
  });

  test('Result.filter', () => {
    expect(ok.filter((n) => n > 1, unreachable)).toEqual(Ok(2));
    expect(ok.filter((n) => n > 2, String)).toEqual(Err('2'));
  });

  test('Result.flatten', () => {
    expect([Ok(ok), Ok(failed), Err(1)].map((r) => r.flatten())).toEqual([ok, failed, Err(1)]);
  });

  test('Result.equals and clone', () => {
    expect(Ok([1]).equals(Ok([1]))).toBe(true);
    for (const other of [Ok([2]), Err([1]), Option.Some([1]), { tag: 'Ok', value: [1] }, null]) {
      expect(Ok([1]).equals(other)).toBe(false);
    }
    const list = [1];
    expect([Ok(list).clone(), Err(list).clone()]).toEqual([Ok([1]), Err([1])]);
    expect(Ok(list).clone().value).not.toBe(list);
    expect(Err(list).clone().error).not.toBe(list);
  });

  const result = fc.oneof(fc.integer().map(Ok), fc.string().map(Err));

  test('the functor laws', () => {
    fc.assert(
      fc.property(result, fc.func(fc.integer()), fc.func(fc.integer()), (r, f, g) => {
        expect(r.map((x) => x)).toEqual(r);
        expect(r.map(f).map(g)).toEqual(r.map((x) => g(f(x))));
      }),
    );
  });

  test('the monad laws', () => {
    fc.assert(
      fc.property(fc.integer(), result, fc.func(result), fc.func(result), (x, r, f, g) => {
        expect(Ok(x).andThen(f)).toEqual(f(x));
        expect(r.andThen(Ok)).toEqual(r);
        expect(r.andThen(f).andThen(g)).toEqual(r.andThen((y) => f(y).andThen(g)));
      }),
    );
  });
});

describe('making a Result', () => {
  test('Result.collect stops at the first error', () => {
    function* results() {
      yield ok;
      yield failed;
      unreachable();
    }
    expect(Result.collect(results())).toEqual(failed);
    expect(Result.collect([ok, ok])).toEqual(Ok([2, 2]));
  });

  test.each([4095, 4096, 4097, 8192, 10_000])('Result.collect keeps %d arrays apart', (length) => {
    const values = Array.from({ length }, (_, index) => [index]);
    expect(Result.collect(values.map(Ok))).toEqual(Ok(values));
  });

  test('Result.all keeps the shape', () => {
    expect(Result.all([])).toEqual(Ok([]));
    expect(Result.all([ok, Ok('a')])).toEqual(Ok([2, 'a']));
    expect(Result.all({ a: ok, b: Ok('a') })).toEqual(Ok({ a: 2, b: 'a' }));
    expect(Result.all([ok, failed, Err('later')])).toEqual(failed);
    expect(Object.keys(Result.all({ ['__proto__']: ok }).get())).toEqual(['__proto__']);
  });

  test('a collection that is no array is refused, not read as empty', () => {
    for (const combine of [Result.all, Result.gather, Option.all]) {
      expect(() => combine(new Set([failed]) as never)).toThrow('expected an array or a record');
    }
  });

  test('Result.gather keeps every error', () => {
    expect(Result.gather({ a: failed, b: ok, c: Err(1) })).toEqual(Err(['no', 1]));
    expect(Result.gather({ b: ok })).toEqual(Ok({ b: 2 }));
  });

  test('Result.attempt', () => {
    expect(Result.attempt(() => 1)).toEqual(Ok(1));
    expect(Result.attempt(unreachable)).toEqual(Err(new Error('this block must not run')));
    expect(Result.attempt(unreachable, () => 'typed')).toEqual(Err('typed'));
  });

  test('Result.attemptAsync catches a throw and a rejection', async () => {
    expect(await Result.attemptAsync(Promise.resolve(1))).toEqual(Ok(1));
    expect(await Result.attemptAsync(() => Promise.reject('late'))).toEqual(Err('late'));
    expect(await Result.attemptAsync(unreachable, () => 'early')).toEqual(Err('early'));
  });

  test.each([Ok(1), Ok(null), Ok(), Err({ code: 1 }), Err(undefined)])(
    '%s survives JSON and structuredClone',
    (result) => {
      expect(Result.fromJSON(JSON.parse(JSON.stringify(result)))).toEqual(Ok(result));
      expect(Result.fromJSON(structuredClone(result)).get().equals(result)).toBe(true);
    },
  );

  test.each([null, 1, {}, { tag: 'Some' }])('Result.fromJSON refuses %p', (data) => {
    expect(Result.fromJSON(data).err().get()).toContain('"Ok" or "Error"');
  });
});

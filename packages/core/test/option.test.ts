import { Option, Panic, Result } from '@inko-ts/core';
import fc from 'fast-check';

const { Some, None } = Option;
const some: Option<number> = Some(2);
const none: Option<number> = None;
const unreachable = () => {
  throw new Error('this block must not run');
};

test('Option.isSome, isNone and toUndefined', () => {
  expect([some.isSome(), some.isNone(), some.toUndefined()]).toEqual([true, false, 2]);
  expect([none.isSome(), none.isNone(), none.toUndefined()]).toEqual([false, true, undefined]);
});

test('Some(undefined) is not None', () => {
  expect(Some(undefined).isSome()).toBe(true);
  expect(Some(undefined).or(1)).toBeUndefined();
  expect(Some(undefined).equals(None)).toBe(false);
  expect(Some(undefined)).not.toEqual(None);
});

test('Option.get, orPanic and orPanicWith', () => {
  expect([some.get(), some.orPanic(), some.orPanicWith('x')]).toEqual([2, 2, 2]);
  expect(() => none.get()).toThrow(new Panic('Option.get expects a Some(_), but a None is found'));
  expect(() => none.orPanic('no user')).toThrow(new Panic('no user'));
  expect(() => none.orPanicWith('no user')).toThrow(new Panic('no user'));
});

test('Option.or, orElse, else and match', () => {
  expect([some.or(0), none.or(0)]).toEqual([2, 0]);
  expect([some.orElse(unreachable), none.orElse(() => 0)]).toEqual([2, 0]);
  expect([some.else(unreachable), none.else(() => Some(1))]).toEqual([some, Some(1)]);
  expect(some.match({ Some: (n) => n + 1, None: unreachable })).toBe(3);
  expect(none.match({ Some: unreachable, None: () => 0 })).toBe(0);
});

test('Option.filter, flatten and zip', () => {
  expect([some.filter((n) => n > 1), some.filter((n) => n > 2)]).toEqual([some, None]);
  expect(none.filter(unreachable)).toEqual(None);
  expect([Some(some), Some(none), None].map((o) => o.flatten())).toEqual([some, None, None]);
  expect([some.zip(Some('a')), some.zip(none), none.zip(some)]).toEqual([
    Some([2, 'a']),
    None,
    None,
  ]);
});

test('Option.okOr and okOrElse', () => {
  expect([some.okOr('e'), none.okOr('e')]).toEqual([Result.Ok(2), Result.Error('e')]);
  expect(some.okOrElse(unreachable)).toEqual(Result.Ok(2));
  expect(none.okOrElse(() => 'e')).toEqual(Result.Error('e'));
});

test('Option.equals, clone and toString', () => {
  const list = [1];
  expect(Some(list).equals(Some([1]))).toBe(true);
  expect(Some(list).equals(Result.Ok(list))).toBe(false);
  expect(Some(list).clone()).toEqual(Some(list));
  expect(Some(list).clone().value).not.toBe(list);
  expect(`${Some('a')} ${None}`).toBe('Some("a") None');
});

test('Option.from keeps falsy values', () => {
  expect([null, undefined].map(Option.from)).toEqual([None, None]);
  expect([0, '', false].map(Option.from)).toEqual([Some(0), Some(''), Some(false)]);
});

test('Option.all', () => {
  expect(Option.all([some, Some('a')])).toEqual(Some([2, 'a']));
  expect(Option.all({ a: some, b: none })).toEqual(None);
});

test.each([Some(1), Some(null), Some(undefined), None])('%s survives JSON', (option) => {
  expect(Option.fromJSON(JSON.parse(JSON.stringify(option)))).toEqual(Result.Ok(option));
});

test('Option.fromJSON refuses a Result', () => {
  expect(Option.fromJSON(Result.Ok(1)).err().get()).toContain('"Some" or "None"');
});

const option = fc.option(fc.integer()).map(Option.from);

test('the functor laws', () => {
  fc.assert(
    fc.property(option, fc.func(fc.integer()), fc.func(fc.integer()), (o, f, g) => {
      expect(o.map((x) => x)).toEqual(o);
      expect(o.map(f).map(g)).toEqual(o.map((x) => g(f(x))));
    }),
  );
});

test('the monad laws', () => {
  fc.assert(
    fc.property(fc.integer(), option, fc.func(option), fc.func(option), (x, o, f, g) => {
      expect(Some(x).andThen(f)).toEqual(f(x));
      expect(o.andThen(Some)).toEqual(o);
      expect(o.andThen(f).andThen(g)).toEqual(o.andThen((y) => f(y).andThen(g)));
    }),
  );
});

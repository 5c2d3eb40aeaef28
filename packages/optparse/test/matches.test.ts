import { inspect } from 'node:util';
import { Option, Result } from '@inko-ts/core';
import { InvalidValue, Options } from '@inko-ts/optparse';

const options = Options.new()
  .flag('f', '', '')
  .multiple('n', 'number', '', '')
  .single('', 'unused', '', '');
const parse = (...args) => options.parse(args).get();

test('Matches.contains, value and values take either name', () => {
  const matches = parse('-n1', '--number=2');
  for (const name of ['n', 'number']) {
    expect(matches.contains(name)).toBe(true);
    expect(matches.value(name)).toEqual(Option.Some('1'));
    expect(matches.values(name)).toEqual(['1', '2']);
  }
});

test.each([
  ['f', true],
  ['unused', false],
  ['undefined', false],
  ['', false],
])('Matches has no value for %j', (name, given) => {
  const matches = parse('-f');
  expect(matches.contains(name)).toBe(given);
  expect(matches.value(name)).toEqual(Option.None);
  expect(matches.values(name)).toEqual([]);
});

test('Matches.values is a copy', () => {
  const matches = parse('-n1');
  matches.values('n').pop();
  expect(matches.values('n')).toEqual(['1']);
});

test('Matches shows and compares by its contents', () => {
  expect(parse('-n1')).toEqual(parse('--number', '1'));
  expect(parse('-n1')).not.toEqual(parse('-n2'));
  expect(inspect(parse('-nseven', 'file'))).toMatch(/file.*seven/s);
});

describe('Matches.int', () => {
  test('reads the value, or falls back', () => {
    expect(parse('-n', '-007').int('n')).toEqual(Result.Ok(Option.Some(-7)));
    expect(parse('-n0').int('n', 5)).toEqual(Result.Ok(0));
    expect(parse().int('n')).toEqual(Result.Ok(Option.None));
    expect(parse().int('n', 0)).toEqual(Result.Ok(0));
  });

  test.each(['', '1.0', '1e3', '0x10', ' 1', '8k'])('refuses %j', (text) => {
    const error = InvalidValue.new('number', text, 'an integer');
    expect(parse('-n', text).int('number', 1)).toEqual(Result.Error(error));
  });

  test('states the range to an integer that would be rounded', () => {
    expect(parse('-n9007199254740993').int('n').err().get().message).toBe(
      "the option 'n' requires an integer from -9007199254740991 to 9007199254740991, not '9007199254740993'",
    );
  });
});

describe('Matches.float', () => {
  test('reads the value, or falls back', () => {
    expect(parse('-n', '-2.5e-1').float('n')).toEqual(Result.Ok(Option.Some(-0.25)));
    expect(parse().float('n', 0.5)).toEqual(Result.Ok(0.5));
  });

  test.each(['', '1,5', 'nan', 'inf', '1e999'])('refuses %j', (text) => {
    const error = InvalidValue.new('n', text, 'a finite number');
    expect(parse('-n', text).float('n')).toEqual(Result.Error(error));
  });
});

describe('Matches.oneOf', () => {
  test('reads the value, or falls back', () => {
    expect(parse('-ntwo').oneOf('n', ['one', 'two'])).toEqual(Result.Ok(Option.Some('two')));
    expect(parse('--number=').oneOf('n', ['one', ''], 'one')).toEqual(Result.Ok(''));
    expect(parse().oneOf('n', ['one', ''], '')).toEqual(Result.Ok(''));
  });

  test('lists the choices', () => {
    const error = parse('-nTwo').oneOf('number', ['one', 'two']).err().get();
    expect(error.name).toBe('InvalidValue');
    expect(`${error}`).toBe("the option 'number' requires one of 'one', 'two', not 'Two'");
  });
});

import { fmt } from '@inko-ts/core';
import * as optparse from '@inko-ts/optparse';

const { Options, OptparseError } = optparse;

test.each([
  ['InvalidOption', "the option 'x' is unrecognized"],
  ['DuplicateOption', "the option 'x' is already specified"],
  ['MissingValue', "the option 'x' requires an argument"],
  ['UnexpectedValue', "the option 'x' doesn't accept any arguments"],
])('OptparseError.%s', (tag, text) => {
  const error = OptparseError[tag]('x');
  expect([error.name, error.tag, error.value]).toEqual(['OptparseError', tag, 'x']);
  expect([error.toString(), error.message, fmt(error)]).toEqual([text, text, `${tag}("x")`]);
  expect(error.equals(optparse.Error[tag]('x'))).toBe(true);
  expect(error.equals(OptparseError[tag]('y'))).toBe(false);
});

describe('OptparseError.suggestion', () => {
  const options = Options.new()
    .flag('v', 'verbose', '')
    .flag('', 'version', '')
    .flag('', 'dry-run', '')
    .single('', 'port', '', '')
    .single('', 'ports', '', '');
  const errorOf = (arg) => options.parse([arg]).err().get();

  test.each([
    ['--verbos', '--verbose'],
    ['--versoin', '--version'],
    ['--dryrun', '--dry-run'],
    ['--VERBOSE', '--verbose'],
    ['--prot=80', '--port'],
    ['--portss', '--ports'],
    ['--dry', '--dry-run'],
    ['-port=80', '--port'],
    ['-V', '-v'],
    ['-Vx', '-v'],
    ['-p', undefined],
    ['--pa', undefined],
    ['--colour', undefined],
    ['--=x', undefined],
  ])('for %s is %s', (arg, suggestion) => expect(errorOf(arg).suggestion).toBe(suggestion));

  test('is in the message and nowhere else', () => {
    const error = errorOf('--prot');
    expect(error.message).toBe("the option 'prot' is unrecognized; did you mean '--port'?");
    expect(error.toString()).toBe("the option 'prot' is unrecognized");
    expect(fmt(error)).toBe('InvalidOption("prot")');
    expect(error).toEqual(OptparseError.InvalidOption('prot'));
  });

  test('is absent for a huge argument', () => {
    const error = errorOf(`--${'verbose'.repeat(2_000_000)}`);
    expect([error.value.length, error.suggestion]).toEqual([14_000_000, undefined]);
  });
});

import { parseArgs } from 'node:util';
import { Option, Result } from '@inko-ts/core';
import { Options, OptparseError } from '@inko-ts/optparse';
import fc from 'fast-check';

const { InvalidOption, DuplicateOption, MissingValue, UnexpectedValue } = OptparseError;

function program(settings = {}) {
  const options = Options.new('pack')
    .flag('v', 'verbose', '')
    .flag('q', 'quiet', '')
    .single('o', 'output', 'PATH', '')
    .multiple('t', 'tag', 'TAG', '');
  return Object.assign(options, settings);
}

/** The options that are given, by long name, with the other arguments under `rest`. */
function summary(options, args) {
  const matches = options.parse(args).get();
  const given = ['verbose', 'quiet', 'output', 'tag'].filter((name) => matches.contains(name));
  const entries = given.map((name) => [name, matches.values(name)]);
  return { ...Object.fromEntries(entries), rest: matches.remaining };
}

describe('Options.parse', () => {
  test.each([
    [[], {}],
    [['-v', '--quiet'], { verbose: [], quiet: [] }],
    [['--output', '00501'], { output: ['00501'] }],
    [['--output=a=b'], { output: ['a=b'] }],
    [['--output='], { output: [''] }],
    [['--output', ''], { output: [''] }],
    [['--output=--quiet'], { output: ['--quiet'] }],
    [['-o', '-'], { output: ['-'] }],
    [['-ofile'], { output: ['file'] }],
    [['-o=v'], { output: ['=v'] }],
    [['-o-v'], { output: ['-v'] }],
    [['-o😀'], { output: ['😀'] }],
    [['--o', 'x'], { output: ['x'] }],
    [['-ta', '--tag', 'b', '--tag=a'], { tag: ['a', 'b', 'a'] }],
    [['a', '-v', '', '-', 'b'], { verbose: [], rest: ['a', '', '-', 'b'] }],
    [['-v', '--', '-q', '--', '-ox'], { verbose: [], rest: ['-q', '--', '-ox'] }],
    [['-vq'], { verbose: [], rest: ['q'] }],
    [['-v=1'], { verbose: [], rest: ['=1'] }],
  ])('reads %j', (args, expected) => {
    expect(summary(program(), Object.freeze(args))).toEqual({ rest: [], ...expected });
  });

  test.each([
    [['--size'], InvalidOption('size')],
    [['--size=1'], InvalidOption('size')],
    [['-xyz'], InvalidOption('x')],
    [['-🇳🇱x'], InvalidOption('🇳🇱')],
    [['-\u0301'], InvalidOption('\u0301')],
    [['-x\u0301'], InvalidOption('x\u0301')],
    [['-\r\n'], InvalidOption('\r\n')],
    [['-7'], InvalidOption('7')],
    [['--=x'], InvalidOption('')],
    [['---'], InvalidOption('-')],
    [['--verb'], InvalidOption('verb')],
    [['-v', '--verbose'], DuplicateOption('verbose')],
    [['-v', '-vq'], DuplicateOption('v')],
    [['--output=a', '-o'], DuplicateOption('o')],
    [['-oa', '--output=b'], DuplicateOption('output')],
    [['-o'], MissingValue('o')],
    [['--tag', '-v'], MissingValue('tag')],
    [['--tag', '--nothing'], MissingValue('tag')],
    [['--tag', '--', 'a'], MissingValue('tag')],
    [['--tag', '-7d'], MissingValue('tag')],
    [['--verbose='], UnexpectedValue('verbose')],
    [['-v', '--verbose=1'], UnexpectedValue('verbose')],
  ])('refuses %j', (args, error) => {
    expect(program().parse(args)).toEqual(Result.Error(error));
  });

  test.each(['-7', '-0.5', '-.5', '-1e-3'])('takes %s as a value', (number) => {
    expect(summary(program(), ['--output', number, '-t', number])).toEqual({
      output: [number],
      tag: [number],
      rest: [],
    });
  });

  test('does not take a defined digit as a value', () => {
    const options = program().flag('7', '', '');
    expect(options.parse(['-o', '-7'])).toEqual(Result.Error(MissingValue('o')));
    expect(options.parse(['-o', '-70'])).toEqual(Result.Error(MissingValue('o')));
    expect(summary(options, ['-o', '-87']).output).toEqual(['-87']);
  });

  test.each(['é', 'e\u0301', '👩‍🔬', '🇳🇱'])('reads the short name %s', (name) => {
    const options = Options.new().flag('e', '', '').multiple(name, '', '', '');
    const matches = options.parse([`-${name}`, 'a', `-${name}b`, `-${name}=c`]).get();
    expect([matches.values(name), matches.contains('e')]).toEqual([['a', 'b', '=c'], false]);
  });

  test('reads an attached value that starts with a combining mark', () => {
    expect(summary(program(), ['-o\u0301x']).output).toEqual(['\u0301x']);
  });

  test.each(['__proto__', 'constructor', 'toString'])('treats %s as any other name', (name) => {
    expect(program().parse([`--${name}`])).toEqual(Result.Error(InvalidOption(name)));
    expect(program().parse([]).get().contains(name)).toBe(false);
    const matches = Options.new()
      .single('', name, '', '')
      .parse([`--${name}=x`]);
    expect(matches.get().value(name)).toEqual(Option.Some('x'));
  });

  test('keeps nothing from one call to the next', () => {
    const options = program();
    options.parse(['-v', '-ta', 'b']).get();
    expect(summary(options, ['-v'])).toEqual({ verbose: [], rest: [] });
  });

  test('takes half a million arguments', () => {
    const many = Array(250_000).fill('-tx');
    const matches = program().parse(many.concat('--', many)).get();
    expect([matches.values('t').length, matches.remaining.length]).toEqual([250_000, 250_000]);
  });

  test('gives a Result and a message for any arguments', () => {
    const unit = fc.constantFrom('-', '-', '=', 'v', 'o', 'tag', '7', '\u0301', '\ud83d', '😀');
    const lines = fc.array(fc.string({ unit, maxLength: 5 }), { maxLength: 4 });
    fc.assert(
      fc.property(lines, fc.boolean(), (args, groupShortFlags) => {
        const result = program({ groupShortFlags }).parse(args);
        return result.isOk() || result.error.message.includes(`'${result.error.value}'`);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('Options.stopAtFirstNonOption', () => {
  const options = program({ stopAtFirstNonOption: true });

  test('leaves the first other argument and all that follow unchanged', () => {
    const rest = ['run', '-ofile', '-vq', '-x=1', '--', '--new=1'];
    expect(summary(options, ['-o', 'a', ...rest])).toEqual({ output: ['a'], rest });
  });

  test('still drops an earlier `--`, and refuses an earlier mistake', () => {
    expect(summary(options, ['--', '-v'])).toEqual({ rest: ['-v'] });
    expect(options.parse(['-x', 'run'])).toEqual(Result.Error(InvalidOption('x')));
  });
});

describe('Options.groupShortFlags', () => {
  const options = program({ groupShortFlags: true }).flag('🇳🇱', '', '');

  test.each([
    [['-vq'], { verbose: [], quiet: [] }],
    [['-v🇳🇱q'], { verbose: [], quiet: [] }],
    [['-voq'], { verbose: [], output: ['q'] }],
    [['-vo=q'], { verbose: [], output: ['=q'] }],
    [['-vo', '-7'], { verbose: [], output: ['-7'] }],
  ])('reads %j', (args, expected) => {
    expect(summary(options, args)).toEqual({ rest: [], ...expected });
  });

  test.each([
    ['-vx', InvalidOption('x')],
    ['-vqv', DuplicateOption('v')],
    ['-vo', MissingValue('o')],
    ['-qv=1', UnexpectedValue('v')],
  ])('refuses %s', (arg, error) => expect(options.parse([arg])).toEqual(Result.Error(error)));

  test('agrees with util.parseArgs on what both accept', () => {
    const words = ['-v', '-q', '-vq', '-qtx', '-t', '--tag', '--tag=', '-o=1', '--output', '--'];
    const config = {
      verbose: { type: 'boolean', short: 'v' },
      quiet: { type: 'boolean', short: 'q' },
      output: { type: 'string', short: 'o' },
      tag: { type: 'string', short: 't', multiple: true },
    };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words, 'a', '-', ''), { maxLength: 5 }), (args) => {
        fc.pre(options.parse(args).isOk());
        const { values, positionals } = parseArgs({
          args,
          options: config,
          allowPositionals: true,
        });
        const lists = Object.entries(values).map(([name, v]) => [
          name,
          v === true ? [] : [v].flat(),
        ]);
        expect(summary(options, args)).toEqual({ ...Object.fromEntries(lists), rest: positionals });
      }),
      { numRuns: 300 },
    );
  });
});

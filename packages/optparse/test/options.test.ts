import { Option, Panic } from '@inko-ts/core';
import { Help, Options } from '@inko-ts/optparse';

describe('Options.flag, single and multiple', () => {
  test.each([
    ['', '', 'options require either a short or long option name'],
    ['ab', 'other', "the short option name must be a single character, but is 'ab'"],
    ['x', 'y', "the long option name must contain at least two characters, but is 'y'"],
    ['x', '🇳🇱', 'the long option name must contain at least two characters'],
    ['a', 'other', "the short option 'a' is already defined"],
    ['x', 'all', "the long option 'all' is already defined"],
  ])('panic for %j and %j, and define nothing', (short, long, message) => {
    const options = Options.new().flag('a', 'all', '');
    expect(() => options.flag(short, long, '')).toThrow(Panic);
    expect(() => options.single(short, long, '', '')).toThrow(message);
    expect(() => options.multiple(short, long, '', '')).toThrow(message);
    expect(options).toEqual(Options.new().flag('a', 'all', ''));
  });

  test('define any number of options', () => {
    const options = Options.new().flag('a', '', '');
    const names = Array.from({ length: 200 }, (_, index) => `o${index}`);
    for (const name of names) options.single('', name, '', '');
    const matches = options.parse(['-a', ...names.map((name) => `--${name}=${name}`)]).get();
    expect(names.map((name) => matches.value(name))).toEqual(names.map(Option.Some));
    expect(options.parse(['--o200']).isError()).toBe(true);
    expect(options.parse(['--=']).err().get().tag).toBe('InvalidOption');
    expect(() => options.flag('', 'o199', '')).toThrow('already defined');
  });
});

function define(options) {
  return options
    .flag('n', 'dry-run', 'Change nothing')
    .single('w', 'width', 'PIXELS', 'Scale to this width,\nkeeping the shape')
    .multiple('s', 'skip', '', 'Costs $& nothing')
    .single('', 'format', 'TYPE', 'What to write')
    .flag('', 'quick', '')
    .single('j', '', 'JOBS', 'Work in parallel');
}

const LIST = `  -n, --dry-run         Change nothing
  -w, --width=PIXELS    Scale to this width,
                        keeping the shape
  -s, --skip            Costs $& nothing
      --format=TYPE     What to write
      --quick
  -j                    Work in parallel`;

describe('Options.toString', () => {
  test('is the full help of a named program', () => {
    const options = define(Options.new('thumb'));
    expect(options.name).toBe('thumb');
    expect(options.toString()).toBe(`Usage: thumb [OPTIONS]\n\nOptions:\n\n${LIST}\n`);
  });

  test('uses the texts that are set', () => {
    const options = define(Options.new('thumb'));
    options.usageLabel = 'Gebruik: ';
    options.usage = 'FOTO';
    options.description = 'Maakt miniaturen.';
    options.optionsTitle = 'Opties';
    expect(`${options}`).toBe(`Gebruik: thumb FOTO\n\nMaakt miniaturen.\n\nOpties\n\n${LIST}\n`);
  });

  test('is only the list without a name', () => {
    expect(define(Options.new()).toString()).toBe(LIST);
  });

  test('has an empty list without options', () => {
    expect(Options.new().toString()).toBe('');
    expect(Options.new('thumb').toString()).toBe('Usage: thumb [OPTIONS]\n\nOptions:\n\n');
  });

  test('aligns by grapheme clusters', () => {
    const options = Options.new().flag('e\u0301', 'ab', 'One').flag('x', 'abc', 'Two');
    expect(options.toString()).toBe('  -e\u0301, --ab     One\n  -x, --abc    Two');
  });
});

describe('Help.toString', () => {
  test('is the usage line at first', () => {
    expect(Help.new('thumb').toString()).toBe('Usage: thumb [OPTIONS]\n');
  });

  test.each([Options.new(), Options.new('other')])('lays out each part (%#)', (options) => {
    const help = Help.new('thumb')
      .section('Recipes')
      .line('thumb -w 80 cat.png')
      .line('thumb --quick *.png')
      .section('Options')
      .options(define(options))
      .description('Makes small pictures.')
      .usage('[OPTIONS] FILE');
    expect(help.toString()).toBe(`Usage: thumb [OPTIONS] FILE

Makes small pictures.

Recipes:

  thumb -w 80 cat.png
  thumb --quick *.png

Options:

${LIST}
`);
  });
});

import { parseArgs } from 'node:util';
import { withFlatStrings } from '../lib/data.mjs';

const COMMAND_LINES = [
  '',
  '--help',
  '-v -p 8080 public',
  '--include src --include test --verbose',
  '--port=3000 --host localhost --verbose site',
  '-o dist/out.js -I src -I lib -I vendor main.ts util.ts',
  '--quiet --config settings.json --output=report.txt -- --not-an-option',
  'a.txt b.txt c.txt -q',
];

// Each run defines eight options, parses a command line and reads every option, as a program does.
const contenders = {
  async 'inko-ts'() {
    const { Options } = await import('@inko-ts/optparse');
    return {
      run(args) {
        const matches = Options.new('serve')
          .flag('h', 'help', 'Print this text')
          .flag('v', 'verbose', 'Say more')
          .flag('q', 'quiet', 'Say less')
          .single('p', 'port', 'N', 'The port to listen on')
          .single('H', 'host', 'NAME', 'The host to listen on')
          .single('o', 'output', 'FILE', 'Where to write')
          .single('c', 'config', 'FILE', 'The settings to read')
          .multiple('I', 'include', 'DIR', 'Where else to look')
          .parse(args)
          .get();
        return {
          help: matches.contains('help'),
          verbose: matches.contains('verbose'),
          quiet: matches.contains('quiet'),
          port: matches.value('port').or(''),
          host: matches.value('host').or(''),
          output: matches.value('output').or(''),
          config: matches.value('config').or(''),
          include: matches.values('include'),
          files: matches.remaining,
        };
      },
    };
  },

  async mri() {
    const { default: mri } = await import('mri');
    return {
      run(args) {
        const values = mri(args, {
          boolean: ['help', 'verbose', 'quiet'],
          string: ['port', 'host', 'output', 'config', 'include'],
          alias: {
            h: 'help',
            v: 'verbose',
            q: 'quiet',
            p: 'port',
            H: 'host',
            o: 'output',
            c: 'config',
            I: 'include',
          },
        });
        return settings(values, values._);
      },
    };
  },

  'util.parseArgs': () => ({
    run(args) {
      const { values, positionals } = parseArgs({
        args,
        strict: false,
        options: {
          help: { type: 'boolean', short: 'h' },
          verbose: { type: 'boolean', short: 'v' },
          quiet: { type: 'boolean', short: 'q' },
          port: { type: 'string', short: 'p' },
          host: { type: 'string', short: 'H' },
          output: { type: 'string', short: 'o' },
          config: { type: 'string', short: 'c' },
          include: { type: 'string', short: 'I', multiple: true },
        },
      });
      return settings(values, positionals);
    },
  }),
};

function settings(values, files) {
  const { help = false, verbose = false, quiet = false } = values;
  const { port = '', host = '', output = '', config = '', include = [] } = values;
  return { help, verbose, quiet, port, host, output, config, include, files };
}

export const jobs = [
  {
    name: 'options',
    title: 'Define, parse and read 8 options',
    per: 'command line',
    targets: [{ ratio: 2 }],
    inputs() {
      const lines = COMMAND_LINES.map((line) => line.match(/\S+/g) ?? []);
      return Array.from({ length: 100 }, () => withFlatStrings(lines)).flat();
    },
    contenders,
  },
];

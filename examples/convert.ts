// Converts CSV to JSON Lines and back, a row at a time. It shows how to have subcommands.
import { Result } from '@inko-ts/core';
import { Help, Options } from '@inko-ts/optparse';
import * as env from '@inko-ts/sys/env';
import { toCsv } from './convert/to-csv.js';
import { toJsonLines } from './convert/to-jsonl.js';
import { parseArgs, run, usageError } from './lib/program.js';
import { quote } from './lib/text.js';

const options = Options.new().flag('h', 'help', 'Print this text');
options.stopAtFirstNonOption = true;

const help = Help.new('convert')
  .usage('COMMAND [OPTIONS] [FILE]')
  .description('Converts a file, or standard input, and prints it. Each command has a --help.')
  .section('Commands')
  .line('to-jsonl    CSV to JSON Lines')
  .line('to-csv      JSON Lines to CSV')
  .section('Options')
  .options(options);

run(() =>
  parseArgs(options, env.args(), help.toString()).andThen(({ remaining: [command, ...args] }) => {
    if (command === 'to-jsonl') return toJsonLines(args);
    if (command === 'to-csv') return toCsv(args);
    const given = command === undefined ? '' : `, not ${quote(command)}`;
    return Result.Error(usageError(`the command must be to-jsonl or to-csv${given}`));
  }),
);

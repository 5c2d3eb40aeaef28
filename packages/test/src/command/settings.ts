import { Option, Result } from '@inko-ts/core';
import * as int from '@inko-ts/core/int';
import { type Matches, Options } from '@inko-ts/optparse';
import { Random } from '@inko-ts/rand';
import { cpuCores } from '@inko-ts/sys';
import { DEFAULT_TIMEOUT_SECS } from '../tests.js';

/** A year is as good as no limit. */
const LONGEST_TIMEOUT_SECS = 365 * 24 * 60 * 60;

/** What the command line asks for. */
export interface Settings {
  readonly filter: string;
  readonly seed: bigint;
  readonly concurrency: number;
  readonly reporter: 'plain' | 'tap';
  readonly timeoutMillis: number;
}

/** The command's options, which also print its help. */
export function commandOptions(): Options {
  const options = Options.new('inko-test');
  options.usage = '[OPTIONS] [FILTER]';
  options.description = [
    'Calls the function tests(t) that each file in test/**/test_*.{ts,js,mjs} exports,',
    'and runs the tests. FILTER is a test file, a directory of them, or else text that',
    'the names of the tests must contain.',
  ].join('\n');
  return options
    .flag('h', 'help', 'Print this text')
    .single('s', 'seed', 'N', 'Repeat the order of the run that printed this seed')
    .single('c', 'concurrency', 'N', 'The most tests in flight (default: the number of cores)')
    .single('r', 'reporter', 'NAME', 'plain (default) or tap')
    .single('t', 'timeout', 'SECS', `The time limit of a test (default: ${DEFAULT_TIMEOUT_SECS})`);
}

/** The settings in a command line, or what is wrong with it. */
export function settingsFrom(matches: Matches): Result<Settings, string> {
  const [filter = '', extra] = matches.remaining;
  if (extra !== undefined)
    return Result.Error(`only one filter is allowed, but '${extra}' is a second`);
  const refuse = (name: string, wanted: string) =>
    Result.Error(`the option '${name}' requires ${wanted}, not '${matches.value(name).get()}'`);

  const seedText = matches.value('seed');
  const seed = seedText.isSome() ? int.parseBig(seedText.value) : Option.Some(Random.new().int());
  if (seed.isNone()) return refuse('seed', 'a signed 64-bit integer');
  const concurrency = matches.int('concurrency', cpuCores()).or(0);
  if (concurrency <= 0) return refuse('concurrency', 'an integer greater than zero');
  const timeout = matches.float('timeout', DEFAULT_TIMEOUT_SECS).or(0);
  if (timeout <= 0) return refuse('timeout', 'a number of seconds greater than zero');
  const reporter = matches.oneOf('reporter', ['plain', 'tap'], 'plain');
  if (reporter.isError()) return Result.Error(reporter.error.message);

  const timeoutMillis = Math.max(Math.round(Math.min(timeout, LONGEST_TIMEOUT_SECS) * 1000), 1);
  return Result.Ok({
    filter,
    seed: seed.value,
    concurrency,
    reporter: reporter.value,
    timeoutMillis,
  });
}

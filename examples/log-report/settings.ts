import { Result } from '@inko-ts/core';
import type { RowOptions } from '@inko-ts/csv';
import { InvalidValue, type Matches, Options } from '@inko-ts/optparse';
import { DateTime } from '@inko-ts/time';
import { addCsvFlags, csvOptions } from '../lib/csv-flags.js';
import type { Failure } from '../lib/program.js';

export const options = Options.new('log-report')
  .flag('h', 'help', 'Print this text')
  .flag('j', 'json', 'Print JSON, with every group, instead of a table')
  .single('n', 'top', 'N', 'The most networks and paths in the table (default: 10)')
  .single('', 'ipv4-prefix', 'BITS', 'The size of an IPv4 network (default: 24)')
  .single('', 'ipv6-prefix', 'BITS', 'The size of an IPv6 network (default: 48)')
  .single('z', 'zone', 'NAME', 'The zone of the hours, such as Asia/Tokyo (default: UTC)')
  .single('', 'assume-zone', 'NAME', 'The zone of the times that have no offset')
  .single('', 'time-format', 'PATTERN', "How times are written: '%d/%m/%Y %H:%M', or 'unix'")
  .single('', 'time-column', 'NAME', 'The column with the time of the request')
  .single('', 'ip-column', 'NAME', "The column with the client's address")
  .single('', 'path-column', 'NAME', 'The column with the path or URL')
  .single('', 'max-warnings', 'N', 'The most bad rows to list (default: 20)')
  .flag('', 'print-sample', 'Print the generated sample log instead of a report');
addCsvFlags(options, [
  'trim',
  'lenientQuotes',
  'skipEmptyRows',
  'keepEmptyLines',
  'renameDuplicates',
]);
options.usage = '[OPTIONS] [FILE]';
options.description = `Counts the requests in a CSV log by network, path and hour. The log needs a
header with the columns time, ip and path. Without FILE it reads standard input,
or a generated sample if nothing comes within half a second; give - as FILE to
wait for a slow pipe. A bad row is listed on standard error and left out, and
the exit status is then 1.`;

/** What the command line asks for. */
export interface Settings {
  readonly top: number;
  readonly maxWarnings: number;
  readonly prefixes: { readonly V4: number; readonly V6: number };
  readonly zone: string;
  readonly assumedZone: string | undefined;
  readonly timeFormat: string | undefined;
  readonly columns: Record<'time' | 'ip' | 'path', string | undefined>;
  readonly csv: RowOptions;
}

export function settingsOf(matches: Matches): Result<Settings, Failure> {
  const text = (name: string) => matches.value(name).toUndefined();

  const size = (name: string, fallback: number, max?: number) =>
    matches.int(name, fallback).filter(
      (value) => value >= 0 && value <= (max ?? value),
      (value) => InvalidValue.new(name, `${value}`, max ? `0 to ${max}` : '0 or more'),
    );

  const zone = (name: string) => {
    const value = text(name);
    if (value === undefined || DateTime.utc().toZone(value).isSome()) return Result.Ok(value);
    return Result.Error(InvalidValue.new(name, value, 'a time zone such as UTC or Europe/Paris'));
  };

  return Result.all({
    top: size('top', 10),
    maxWarnings: size('max-warnings', 20),
    prefixes: Result.all({ V4: size('ipv4-prefix', 24, 32), V6: size('ipv6-prefix', 48, 128) }),
    zone: zone('zone').map((name) => name ?? 'UTC'),
    assumedZone: zone('assume-zone'),
    timeFormat: Result.Ok(text('time-format')).filter(
      (format) => format === undefined || format === 'unix' || isTimePattern(format),
      (format) => InvalidValue.new('time-format', `${format}`, 'a pattern with a date and an hour'),
    ),
    columns: Result.Ok({
      time: text('time-column'),
      ip: text('ip-column'),
      path: text('path-column'),
    }),
    // Being lenient hides nothing here, because every value that counts is parsed strictly.
    csv: csvOptions(matches).map((csv) => ({
      ...csv,
      trim: true,
      lenientQuotes: true,
      skipEmptyRows: true,
    })),
  });
}

/** Whether a pattern holds enough to tell the hour: an hour that it writes is read back the same. */
function isTimePattern(pattern: string): boolean {
  const hour = DateTime.fromRfc3339('2024-11-23T17:00:00Z').get();
  const readBack = Result.attempt(() => DateTime.parse(hour.format(pattern), pattern).get());
  return readBack.equals(Result.Ok(hour));
}

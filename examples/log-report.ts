// Counts the requests in a CSV log by network, path and hour.
import { fstatSync } from 'node:fs';
import { Result } from '@inko-ts/core';
import { rows } from '@inko-ts/csv';
import { MemoryBuffer } from '@inko-ts/io';
import type { Matches } from '@inko-ts/optparse';
import { explainCsv } from './lib/csv-flags.js';
import { type Input, inputOf, open, soleArgument } from './lib/input.js';
import { type Failure, parseArgs, printLines, run, stdout, warn } from './lib/program.js';
import { count } from './lib/text.js';
import { asJson, asTable } from './log-report/render.js';
import { findColumns, parseRequest } from './log-report/requests.js';
import { sampleLog } from './log-report/sample.js';
import { options, type Settings, settingsOf } from './log-report/settings.js';
import { Tally } from './log-report/tally.js';

/** Reads the log a row at a time. It fails only if the rest of the file can't be read. */
function tallyLog(input: Input, settings: Settings): Result<Tally, string> {
  const log = rows(input.reader, settings.csv);
  const atLine = (reason: string) => `line ${log.line}: ${reason}`;
  const columns = log
    .next()
    .map((header) => header.mapError(explainCsv))
    .or(Result.Error('it is empty, but needs a header with the columns time, ip and path'))
    .andThen((header) => findColumns(header, log.line, settings).mapError(atLine));
  if (columns.isError()) return columns;

  const tally = new Tally(input.name, settings);
  for (const row of log) {
    if (row.isError() && row.error.kind.tag !== 'UnevenRow') return row.mapError(explainCsv);
    const request = row
      .mapError(explainCsv)
      .andThen((cells) => parseRequest(cells, columns.value, settings).mapError(atLine));
    if (request.isOk()) tally.add(request.value);
    else if (tally.badRows++ < settings.maxWarnings) warn(`${input.name}: ${request.error}`);
  }
  return Result.Ok(tally);
}

function openLog(matches: Matches): Result<Input, Failure> {
  const stdin = fstatSync(0);
  const isRedirected = stdin.isFile() && stdin.size > 0;
  if (matches.remaining.length > 0 || isRedirected) return soleArgument(matches, '-').andThen(open);
  // A pipe that is slow to start looks like one that nobody will ever write to, and would hang.
  if (stdin.isFIFO()) warn('note: to report on what is piped in, give - as the file');
  return Result.Ok(inputOf('a generated sample log', MemoryBuffer.new(sampleLog())));
}

run(() =>
  Result.gen(function* () {
    const matches = yield* parseArgs(options).try();
    if (matches.contains('print-sample')) return yield* stdout.write(sampleLog()).try();

    const settings = yield* settingsOf(matches).try();
    using input = yield* openLog(matches).try();
    const tally = yield* tallyLog(input, settings)
      .mapError((reason) => `${input.name}: ${reason}`)
      .try();
    yield* printLines(matches.contains('json') ? asJson(tally) : asTable(tally)).try();

    const { badRows, requests } = tally;
    if (badRows === 0) return;
    const unlisted =
      badRows > settings.maxWarnings ? '; raise --max-warnings to list them all' : '';
    yield* Result.Error(
      `left out ${badRows} of ${count(badRows + requests, 'row')}${unlisted}`,
    ).try();
  }),
);

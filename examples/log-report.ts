// Counts the requests in a CSV log by network, path and hour.
import { Result } from '@inko-ts/core';
import { rowsAsync } from '@inko-ts/csv';
import { explainCsv } from './lib/csv-flags.js';
import { parseArgs, printLines, run, stdout, warn } from './lib/program.js';
import { count } from './lib/text.js';
import { asJson, asTable } from './log-report/render.js';
import { findColumns, parseRequest } from './log-report/requests.js';
import { sampleLog } from './log-report/sample.js';
import { options, type Settings, settingsOf } from './log-report/settings.js';
import { type Log, openLog } from './log-report/source.js';
import { Tally } from './log-report/tally.js';

/** Reads the log a row at a time. It fails only if the rest of the file can't be read. */
async function tallyLog(input: Log, settings: Settings): Promise<Result<Tally, string>> {
  await using log = rowsAsync(input.reader, settings.csv);
  const atLine = (reason: string) => `line ${log.line}: ${reason}`;
  const columns = (await log.next())
    .map((header) => header.mapError(explainCsv))
    .or(Result.Error('it is empty, but needs a header with the columns time, ip and path'))
    .andThen((header) => findColumns(header, log.line, settings).mapError(atLine));
  if (columns.isError()) return columns;

  const tally = new Tally(input.name, settings);
  for await (const row of log) {
    if (row.isError() && row.error.kind.tag !== 'UnevenRow') return row.mapError(explainCsv);
    const request = row
      .mapError(explainCsv)
      .andThen((cells) => parseRequest(cells, columns.value, settings).mapError(atLine));
    if (request.isOk()) tally.add(request.value);
    else if (tally.badRows++ < settings.maxWarnings) warn(`${input.name}: ${request.error}`);
  }
  return Result.Ok(tally);
}

run(() =>
  Result.genAsync(async function* () {
    const matches = yield* parseArgs(options).try();
    if (matches.contains('print-sample')) return yield* stdout.write(sampleLog()).try();

    const settings = yield* settingsOf(matches).try();
    const input = yield* (await openLog(matches)).try();
    const tally = yield* (await tallyLog(input, settings))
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

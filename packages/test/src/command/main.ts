import { shuffleUniform } from '@inko-ts/collections/array';
import { Result } from '@inko-ts/core';
import type { Path } from '@inko-ts/fs';
import type { Write } from '@inko-ts/io';
import { Random } from '@inko-ts/rand';
import { cpuCores } from '@inko-ts/sys';
import { nodeOptions } from '../internal/child.js';
import { Tally } from '../internal/tally.js';
import type { Reporter } from '../reporter.js';
import { Tap } from '../tap.js';
import { filesNamed, findFiles, isTypeScript, typeScriptOptions } from './discover.js';
import { FileRun } from './file-run.js';
import { commandOptions, type Settings, settingsFrom } from './settings.js';
import { withWorkers } from './supervise.js';

const USAGE_STATUS = 2;

/** Where the command runs. */
export interface Surroundings {
  /** The command's own script, which its workers run too. */
  readonly script: string;
  readonly directory: Path;
  readonly stdout: Write;
  readonly stderr: Write;
  readonly plain: Reporter;
}

/** Runs `inko-test` with `args`, and gives its exit status. */
export async function runCommand(args: string[], around: Surroundings): Promise<number> {
  const complain = (message: string, status: number) => {
    around.stderr.write(`inko-test: ${message}\n`);
    return status;
  };
  const options = commandOptions();
  const matches = options.parse(args).mapError(({ message }) => message);
  if (matches.isOk() && matches.value.contains('help')) {
    around.stdout.write(`${options.toString().trimEnd()}\n`);
    return 0;
  }
  const parsed = matches.andThen(settingsFrom);
  if (parsed.isError()) return complain(parsed.error, USAGE_STATUS);

  const settings = parsed.value;
  const reporter = settings.reporter === 'tap' ? Tap.new(around.stdout) : around.plain;
  const runs = planRuns(settings, reporter, around);
  if (runs.isError()) return complain(runs.error, 1);

  const tally = new Tally(reporter, settings.seed);
  await withWorkers(() => runFiles(runs.value, settings.concurrency, tally));
  if (tally.size > 0) return tally.finish().isSuccess() ? 0 : 1;
  const { filter } = settings;
  return complain(`no tests found${filter ? ` that match '${filter}'` : ' in the test files'}`, 1);
}

/** A run for each file that the filter allows, in the order of the seed. */
function planRuns(
  { filter, seed, timeoutMillis }: Settings,
  reporter: Reporter,
  { script, directory }: Surroundings,
): Result<FileRun[], string> {
  const found = findFiles(directory);
  if (found.isError()) return found;
  const files = found.value;
  const named = new Set(filesNamed(filter, files, directory));

  // Every file gets its seed and its turn first, so that a filter keeps the order of what is left.
  const random = Random.fromInt(seed);
  const all = files.map((file, firstId) => ({ file, firstId, seed: `${random.int()}` }));
  shuffleUniform(all, random);
  const chosen = all.filter(({ file }) => named.size === 0 || named.has(file));

  const needsTsx = chosen.some(({ file }) => isTypeScript(file));
  const tsx = needsTsx ? typeScriptOptions(directory) : Result.Ok([]);
  if (tsx.isError()) return tsx;
  const shared = { idStep: files.length, pattern: named.size > 0 ? '' : filter, timeoutMillis };
  const printed = reporter.printed?.bind(reporter);
  const runs = chosen.map(({ file, ...own }) => {
    const loader = isTypeScript(file) ? tsx.value : [];
    const args = [...nodeOptions(), '--enable-source-maps', ...loader, script];
    const setup = { args, directory: directory.toString(), printed };
    return new FileRun({ ...shared, ...own, file: file.toString() }, setup);
  });
  return Result.Ok(runs);
}

/**
 * Spreads the files over the cores, and the allowed concurrency over the files in flight. Results are
 * reported in the order of `runs`, so that a seed gives the same report on any number of cores.
 */
async function runFiles(runs: FileRun[], concurrency: number, tally: Tally): Promise<void> {
  let reported = 0;
  const progress = () => {
    for (; reported < runs.length; reported++) {
      for (const test of runs[reported].take()) tally.add(test);
      if (!runs[reported].isOver) return;
    }
  };
  const queue = runs.values();
  const workers = Math.min(concurrency, cpuCores(), runs.length);
  const work = async (_: unknown, worker: number) => {
    const share = Math.floor((concurrency + worker) / workers);
    for (const run of queue) await run.run(share, progress);
  };
  await Promise.all(Array.from({ length: workers }, work));
}

// Measures the built packages against their peers. The report goes to standard output as Markdown,
// and progress to standard error. See `--help`.
import { parseCommandLine, runCommand, UsageError } from './lib/command-line.mjs';
import { listJobs, loadJobs, selectJobs } from './lib/jobs.mjs';
import * as scale from './lib/kinds/scale.mjs';
import * as size from './lib/kinds/size.mjs';
import * as speed from './lib/kinds/speed.mjs';
import * as stream from './lib/kinds/stream.mjs';
import { describeSetup } from './lib/setup.mjs';

const KINDS = { speed, scale, stream, size };

const HELP = `Usage: npm run bench -- [OPTIONS] [JOB or GROUP]...

A group is the start of a name, such as json or json-tree; speed is every job of the first table,
and data is those that --data adds. The run fails if outputs disagree, not if a target is missed.

  --rounds N  Rounds for each contender (speed: ${speed.ROUNDS}, scale: ${scale.ROUNDS}, stream: ${stream.ROUNDS})
  --data DIR  Add jobs for the JSON and CSV files in DIR
  --cpu-time  Count CPU time, of all threads, instead of elapsed time: steadier on a busy machine
  --help      Print this text

To skip the build:        node bench/run.mjs [OPTIONS] [JOB or GROUP]...
To profile one contender: node --cpu-prof bench/profile.mjs JOB [CONTENDER] [--data DIR]
`;

await runCommand(async () => {
  const { values, positionals } = parseCommandLine({
    rounds: { type: 'string' },
    'cpu-time': { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  });
  const allJobs = loadJobs(values.data);
  if (values.help) return console.log(`${HELP}\nJobs:\n\n${listJobs(allJobs)}`);

  const jobs = selectJobs(allJobs, positionals);
  const settings = {
    rounds: parseRounds(values.rounds),
    clock: values['cpu-time'] ? 'cpu' : 'wall',
  };
  console.log(describeSetup(jobs, settings));

  for (const [name, kind] of Object.entries(KINDS)) {
    const rounds = settings.rounds ?? kind.ROUNDS;
    const results = [];
    for (const job of jobs.filter((job) => job.kind === name)) {
      console.error(job.name);
      try {
        results.push({ job, ...(await kind.measure(job, { ...settings, rounds })) });
      } catch (error) {
        console.error(`${job.name} failed: ${error.message}`);
        console.log(`\n**${job.name} failed.**`);
        process.exitCode = 1;
      }
    }
    if (results.length > 0) console.log(`\n${kind.report(results, rounds)}`);
  }
});

function parseRounds(text) {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UsageError(`--rounds must be a whole number from 1, not '${text}'`);
}

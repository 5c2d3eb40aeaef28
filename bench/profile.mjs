// Runs one contender of one job in this process, so that Node's own flags apply to it:
//
//   node --cpu-prof bench/profile.mjs json-tree-text-bytes
//   node --trace-deopt bench/profile.mjs csv-rows-bytes udsv
import { parseCommandLine, runCommand, UsageError } from './lib/command-line.mjs';
import { findJob, loadJobs, OURS } from './lib/jobs.mjs';
import { LARGE } from './lib/kinds/scale.mjs';
import { formatBytes, formatTime } from './lib/table.mjs';
import { loadTrial } from './lib/trial.mjs';

const PROFILE_MS = 5000;

await runCommand(async () => {
  const { values, positionals } = parseCommandLine({});
  const [name, contender = OURS] = positionals;
  if (name === undefined || positionals.length > 2) {
    throw new UsageError('Usage: node --cpu-prof bench/profile.mjs JOB [CONTENDER] [--data DIR]');
  }
  const job = findJob(loadJobs(values.data), name);
  if (job.kind === 'size') throw new UsageError(`${name} runs no code to profile`);
  if (!Object.hasOwn(job.contenders, contender)) {
    const known = Object.keys(job.contenders).join(', ');
    throw new UsageError(`${name} has no contender '${contender}'; it has ${known}`);
  }

  process.env.TZ = 'UTC';
  const trial = await loadTrial(job, contender, { scale: LARGE, clock: 'wall' });
  if (job.kind === 'stream') {
    const { time, peak } = await trial.drain();
    console.log(`${formatTime(time)}, with a peak of ${formatBytes(peak)}`);
  } else {
    trial.warm();
    console.log(`${formatTime(trial.time(PROFILE_MS))} per ${trial.unit()}`);
  }
});

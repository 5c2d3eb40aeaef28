// How time and memory grow with the input. A job's `inputs` takes the scale, and every sample has a
// new process, because a process's peak memory never falls.
import { checkAgreement } from '../agreement.mjs';
import { interleave, withWorker } from '../processes.mjs';
import { median } from '../statistics.mjs';
import { formatBytes, formatRatio, formatTime, table } from '../table.mjs';

export const ROUNDS = 3;
export const LARGE = 10;
const SCALES = [1, LARGE];

export async function measure(job, { rounds, clock }) {
  const contenders = Object.keys(job.contenders);
  const runs = SCALES.flatMap((scale) => contenders.map((name) => ({ name, scale, samples: [] })));

  for (const run of interleave(runs, rounds)) {
    await withWorker(job, run.name, { scale: run.scale, clock }, async (worker) => {
      run.samples.push(await worker.call('sample'));
      // After the sample, so that the digest's memory isn't counted.
      run.digests ??= await worker.call('digests');
      run.unit ??= await worker.call('unit');
    });
  }
  for (const scale of SCALES) {
    const atScale = runs.filter((run) => run.scale === scale);
    checkAgreement(new Map(atScale.map((run) => [run.name, run.digests])));
  }

  const summarize = ({ unit, samples }) => ({
    unit,
    time: median(samples.map(({ time }) => time)),
    peak: median(samples.map(({ peak }) => peak)),
  });
  return {
    growth: contenders.map((name) => [
      name,
      runs.filter((run) => run.name === name).map(summarize),
    ]),
  };
}

export function report(results, rounds) {
  const rows = results.flatMap(({ job, growth }) =>
    growth.map(([name, [usual, large]], index) => ({
      Job: index === 0 ? `${job.title} (${usual.unit})` : '',
      Contender: name,
      Time: formatTime(usual.time),
      [`Time at ${LARGE}×`]: formatTime(large.time),
      Growth: formatRatio(large.time / usual.time),
      Peak: formatBytes(usual.peak),
      [`Peak at ${LARGE}×`]: formatBytes(large.peak),
    })),
  );
  return `### The usual input and ${LARGE} times as much

Figures are medians (rounds: ${rounds}). The peak is the resident memory of the whole process after one pass, with Node and the input.

${table(rows)}`;
}

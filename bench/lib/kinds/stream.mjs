// Peak memory while a large file streams by. A job's `file()` gives the file's `chunks` and the
// `expected` result; its one contender has `open(path)` and a `run(source)` that may be asynchronous.
import { OURS } from '../jobs.mjs';
import { withWorker } from '../processes.mjs';
import { median } from '../statistics.mjs';
import { formatBytes, formatTime, table, verdict } from '../table.mjs';

export const ROUNDS = 1;

export async function measure(job, { rounds, clock }) {
  const samples = [];
  for (let round = 0; round < rounds; round++) {
    samples.push(await withWorker(job, OURS, { clock }, (worker) => worker.call('drain')));
  }
  return {
    size: samples[0].size,
    time: median(samples.map(({ time }) => time)),
    peak: Math.max(...samples.map(({ peak }) => peak)),
  };
}

export function report(results) {
  const rows = results.map(({ job, size, time, peak }) => ({
    Job: job.title,
    File: formatBytes(size),
    Time: formatTime(time),
    Rate: `${formatBytes((size / time) * 1000)}/s`,
    Peak: formatBytes(peak),
    Target: `under ${formatBytes(job.limit)}`,
    Met: verdict(peak < job.limit),
  }));
  return `### Streaming

The peak is the resident memory of the whole process.

${table(rows)}`;
}

// Speed against peers. The contenders wait in warm processes of their own, and take turns.
import { checkAgreement } from '../agreement.mjs';
import { OURS } from '../jobs.mjs';
import { interleave, Worker } from '../processes.mjs';
import { median, spread } from '../statistics.mjs';
import { formatRatio, formatTime, table, verdict } from '../table.mjs';

export const ROUNDS = 21;
const ROUND_MS = 50;
/** What the engine makes of the same code differs between processes, so each has only some rounds. */
const ROUNDS_PER_PROCESS = 7;

export async function measure(job, { rounds, clock }) {
  const samples = new Map(Object.keys(job.contenders).map((name) => [name, []]));
  let unit;
  for (let done = 0; done < rounds; done += ROUNDS_PER_PROCESS) {
    const workers = [...samples.keys()].map((name) => new Worker(job, name, { clock }));
    try {
      const digests = await Promise.all(
        workers.map(async (worker) => [worker.contender, await worker.call('digests')]),
      );
      checkAgreement(new Map(digests));
      for (const worker of workers) await worker.call('warm');
      for (const worker of interleave(workers, Math.min(rounds - done, ROUNDS_PER_PROCESS))) {
        samples.get(worker.contender).push(await worker.call('time', ROUND_MS));
      }
      unit = await workers[0].call('unit');
    } finally {
      await Promise.all(workers.map((worker) => worker.stop()));
    }
  }

  const times = {};
  for (const [contender, values] of samples) {
    times[contender] = median(values);
    const figure = formatTime(times[contender]).padStart(8);
    console.error(`  ${contender.padEnd(14)} ${figure} ±${Math.round(spread(values) * 100)}%`);
  }
  return { times, unit };
}

export function report(results, rounds) {
  return `### Speed

Times are medians (rounds: ${rounds}). A ratio is the peer's time over ours, so above 1× inko-ts is faster.

${table(results.map(row))}`;
}

function row({ job: { title, targets = [], beside }, times, unit }) {
  const peers = Object.keys(times)
    .filter((name) => name !== OURS && name !== beside)
    .sort((a, b) => times[a] - times[b]);
  const ratio = (peer = peers[0]) => times[peer] / times[OURS];
  const withTime = (name) => `${name} ${formatTime(times[name])}`;
  const withRatio = (peer = peers[0]) => `${formatRatio(ratio(peer))} ${peer}`;
  const met = targets.every((target) => ratio(target.peer) >= target.ratio);
  return {
    Job: title,
    Per: unit,
    [OURS]: formatTime(times[OURS]),
    Peers: peers.map(withTime).join(', '),
    Native: beside && withTime(beside),
    Ratio: targets.map(({ peer }) => withRatio(peer)).join(', ') || withRatio(),
    Target: targets.map(({ ratio, peer = 'the fastest' }) => `${ratio}× ${peer}`).join(', '),
    Met: targets.length > 0 ? verdict(met) : '',
  };
}

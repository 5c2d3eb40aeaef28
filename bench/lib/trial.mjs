// One contender at work on one job, in the current process.
import { digest } from './agreement.mjs';
import { CLOCKS, peakMemory } from './meters.mjs';
import { formatBytes } from './table.mjs';
import { withTemporaryFile } from './temporary-file.mjs';

const OTHER_INPUTS_MS = 100;
const WARM_UP_MS = 400;
const WARM_UP_PASSES = 3;
const SAMPLE_WARM_UP_MS = 200;
const SAMPLE_MS = 80;

/** Outputs are stored here, so that the compiler can't drop the work that made them. */
const sink = { output: undefined, character: 0 };

function pass(run, inputs) {
  for (let index = 0; index < inputs.length; index++) {
    // A program lets go of one result before it makes the next, so the collector needn't copy it.
    sink.output = undefined;
    const output = run(inputs[index]);
    // V8 puts off joining the parts of a string until something reads it.
    if (typeof output === 'string') sink.character = output.charCodeAt(0);
    sink.output = output;
  }
}

/** Makes passes until `duration` is up, and gives the mean milliseconds of one. */
function repeat(run, inputs, duration, now) {
  const start = now();
  for (let passes = 1; ; passes++) {
    pass(run, inputs);
    const elapsed = now() - start;
    if (elapsed >= duration) return elapsed / passes;
  }
}

/** Imports the contender's library and prepares its inputs. */
export async function loadTrial(job, name, { scale, clock }) {
  const contender = {
    prepare: job.prepare,
    normalize: job.normalize,
    ...(await job.contenders[name]()),
  };
  const now = CLOCKS[clock];
  return job.kind === 'stream'
    ? streamTrial(job, contender, now)
    : memoryTrial(job, contender, now, scale);
}

function memoryTrial(job, contender, now, scale) {
  const { run, prepare = (input) => input, normalize = (output) => output } = contender;
  const originals = job.inputs(scale);
  const inputs = originals.map((input) => prepare(input));

  /** The milliseconds for one unit, from passes that take `duration` or more. */
  const time = (duration) => repeat(run, inputs, duration, now) / (job.per ? inputs.length : 1);

  function runOtherInputs() {
    const others = job.warmUp?.().map((input) => prepare(input));
    if (others) repeat(run, others, OTHER_INPUTS_MS, now);
  }

  return {
    time,
    unit: () => job.per ?? formatBytes(totalSize(originals)),
    digests: () => inputs.map((input) => digest(normalize(run(input)))),
    warm() {
      runOtherInputs();
      for (let turn = 0; turn < WARM_UP_PASSES; turn++) time(WARM_UP_MS / WARM_UP_PASSES);
    },
    /** The peak memory of a first pass from a clean heap, and the time of a pass once warm. */
    sample() {
      runOtherInputs();
      sink.output = undefined;
      globalThis.gc();
      const start = now();
      pass(run, inputs);
      const peak = peakMemory();
      while (now() - start < SAMPLE_WARM_UP_MS) pass(run, inputs);
      return { time: time(SAMPLE_MS), peak };
    },
  };
}

/** The bytes in a list of strings, byte arrays and objects that hold one as `data`. */
function totalSize(inputs) {
  return inputs.reduce((total, input) => total + Buffer.byteLength(input.data ?? input), 0);
}

function streamTrial(job, { open, run }, now) {
  return {
    /** Reads the job's file to its end, and throws unless every record arrived. */
    drain() {
      const { chunks, expected } = job.file();
      return withTemporaryFile(chunks, open, async (source, size) => {
        const start = now();
        const actual = await run(source);
        const measured = { time: now() - start, peak: peakMemory(), size };
        if (digest(actual) === digest(expected)) return measured;
        throw new Error(`read ${JSON.stringify(actual)} of ${JSON.stringify(expected)}`);
      });
    },
  };
}

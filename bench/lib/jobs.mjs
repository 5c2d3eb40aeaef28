// Every job, in the order of the report. A job that compares speed has:
//
//   name, title   for the command line and the table
//   inputs()      a list; a pass runs a contender on each
//   per           what one input is called, to report the time for one instead of a whole pass
//   warmUp()      other inputs, run before the timing so that no code is tuned to one shape
//   targets       a list of { ratio, peer }; without a peer, the ratio is to the fastest
//   beside        the name of a contender that is shown but isn't a peer
//   contenders    by name, a function that imports a library and gives
//     run(input)         the work that is timed
//     prepare(input)     converts an input beforehand, untimed
//     normalize(output)  converts an output to what all must agree on
//
// A job may have a `prepare` or a `normalize` of its own, for the contenders that have none.
// The files in kinds/ say how the other kinds of job differ.
import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import * as base64 from '../jobs/base64.mjs';
import * as csvRead from '../jobs/csv-read.mjs';
import * as csvWrite from '../jobs/csv-write.mjs';
import * as dateFormat from '../jobs/date-format.mjs';
import * as dateParse from '../jobs/date-parse.mjs';
import * as hashMap from '../jobs/hashmap.mjs';
import * as ip from '../jobs/ip.mjs';
import * as iter from '../jobs/iter.mjs';
import * as jsonFields from '../jobs/json-fields.mjs';
import * as jsonPrint from '../jobs/json-print.mjs';
import * as jsonTree from '../jobs/json-tree.mjs';
import * as options from '../jobs/options.mjs';
import * as result from '../jobs/result.mjs';
import * as scale from '../jobs/scale.mjs';
import * as sipHash from '../jobs/siphash.mjs';
import * as size from '../jobs/size.mjs';
import * as stream from '../jobs/stream.mjs';
import * as uri from '../jobs/uri.mjs';
import { UsageError } from './command-line.mjs';

/** The contender that the others are compared with. */
export const OURS = 'inko-ts';

const MODULES = [
  ...[result, iter, jsonTree, jsonFields, jsonPrint, csvRead, csvWrite, uri, ip, sipHash],
  ...[dateFormat, dateParse, options, hashMap, base64, scale, stream, size],
];
const MODULES_BY_EXTENSION = { '.json': [jsonTree, jsonPrint], '.csv': [csvRead, csvWrite] };

/** The jobs, with those for the files in `folder` if there is one. */
export function loadJobs(folder) {
  const jobs = [...MODULES.flatMap((module) => module.jobs), ...(folder ? jobsFor(folder) : [])];
  return jobs.map((job) => ({ kind: 'speed', ...job }));
}

function jobsFor(folder) {
  const jobs = readdirSync(folder)
    .sort()
    .flatMap((file) => {
      const modules = MODULES_BY_EXTENSION[extname(file).toLowerCase()] ?? [];
      return modules.flatMap((module) => module.jobsForFile(file, join(folder, file)));
    });
  if (jobs.length === 0) throw new UsageError(`${folder} has no .json or .csv file`);
  return jobs.map((job) => ({ ...job, folder }));
}

/** The jobs that `words` name, or all of them if there are no words. */
export function selectJobs(jobs, words) {
  for (const word of words) {
    if (!jobs.some((job) => matches(job, word))) throw unknown(`job or group '${word}'`);
  }
  return jobs.filter((job) => words.length === 0 || words.some((word) => matches(job, word)));
}

function matches({ name, kind, folder }, word) {
  return `${name}-`.startsWith(`${word}-`) || word === kind || (word === 'data' && Boolean(folder));
}

/** The job with exactly this name. */
export function findJob(jobs, name) {
  const job = jobs.find((job) => job.name === name);
  if (!job) throw unknown(`job '${name}'`);
  return job;
}

function unknown(what) {
  return new UsageError(`There is no ${what}. To list the jobs: node bench/run.mjs --help`);
}

/** A line for each job. */
export function listJobs(jobs) {
  const width = Math.max(...jobs.map(({ name }) => name.length));
  return jobs.map(({ name, title }) => `  ${name.padEnd(width)}  ${title}`).join('\n');
}

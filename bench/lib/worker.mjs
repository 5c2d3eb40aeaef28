// The child's side of processes.mjs: loads one trial and answers calls of its methods.
import { findJob, loadJobs } from './jobs.mjs';
import { loadTrial } from './trial.mjs';

const { name, folder, contender, settings } = JSON.parse(process.argv[2]);
let trial;

process.on('message', async ({ method, args }) => {
  trial ??= await loadTrial(findJob(loadJobs(folder), name), contender, settings);
  process.send({ value: await trial[method](...args) });
});

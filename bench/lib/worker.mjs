// The child's side of processes.mjs: loads one trial and answers calls of its methods.
import { pinMainThread } from './affinity.mjs';
import { findJob, loadJobs } from './jobs.mjs';
import { loadTrial } from './trial.mjs';

const { name, folder, contender, settings } = JSON.parse(process.argv[2]);
let trial;

process.on('message', async ({ method, args }) => {
  if (!trial) {
    trial = await loadTrial(findJob(loadJobs(folder), name), contender, settings);
    pinMainThread();
  }
  process.send({ value: await trial[method](...args) });
});

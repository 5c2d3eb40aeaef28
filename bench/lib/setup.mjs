// The heading of the report: what was measured, and on what.
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { formatBytes } from './table.mjs';

function readManifest(directory) {
  return JSON.parse(readFileSync(new URL(`../${directory}/package.json`, import.meta.url), 'utf8'));
}

/** The machine, and the versions of the packages that `jobs` use. */
export function describeSetup(jobs, { clock }) {
  const used = new Set(
    jobs.flatMap((job) =>
      job.kind === 'size' ? ['esbuild'] : ['vega-datasets', ...Object.keys(job.contenders)],
    ),
  );
  const versions = Object.keys(readManifest('.').devDependencies)
    .filter((name) => used.has(name))
    .map((name) => `${name} ${readManifest(`node_modules/${name}`).version}`);
  const cpu = cpus()[0]?.model.trim() ?? 'unknown CPU';
  return [
    `- Node ${process.versions.node} on ${process.platform} ${process.arch}`,
    `- ${cpu}, ${availableParallelism()} cores, ${formatBytes(totalmem())} of memory`,
    `- ${versions.join(', ')}`,
    ...(clock === 'cpu' ? ['- Times are CPU time, of all threads'] : []),
  ].join('\n');
}

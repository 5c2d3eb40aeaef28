// Installs the workspace's dependencies unless they are there, so that the npm scripts work on a
// fresh clone. The benchmark's peers are large and are installed only with --bench.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, readJson, root } from './lib/workspace.mjs';

function isInstalled(directory) {
  const { dependencies, devDependencies } = readJson(join(directory, 'package.json'));
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
    existsSync(join(directory, 'node_modules', name)),
  );
}

const bench = process.argv.includes('--bench');
if (!isInstalled(root) || (bench && !isInstalled(join(root, 'bench')))) {
  const projects = bench ? [] : ['--filter=inko-ts', '--filter=./packages/*'];
  const options = ['--frozen-lockfile', '--ignore-scripts', '--prod=false'];
  const { status } = spawnSync('npx', ['-y', PNPM, 'install', ...options, ...projects], {
    cwd: root,
    // Progress goes to standard error, so that `npm start -s | …` pipes the program's output alone.
    stdio: ['ignore', 2, 2],
    // With CI set, pnpm replaces a node_modules that npm made without asking.
    env: { ...process.env, CI: 'true' },
    shell: process.platform === 'win32',
  });
  process.exitCode = status ?? 1;
}

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/**
 * Keeps this process's main thread on the first core that it may use, where Linux has `taskset`.
 *
 * Cores differ: on a shared host one can run at half the speed of another for minutes, and a process
 * tends to stay where it started. The engine's other threads remain free to use every core.
 */
export function pinMainThread() {
  if (process.platform !== 'linux') return;
  const [, core] = /^Cpus_allowed_list:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'));
  spawnSync('taskset', ['--pid', '--cpu-list', core, `${process.pid}`], { stdio: 'ignore' });
}

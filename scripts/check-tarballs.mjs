// Runs publint and "Are the types wrong?" on each tarball in release/.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readPackages, report, root } from './lib/workspace.mjs';

const directory = join(root, 'release');
const tarballs = readdirSync(directory).map((name) => join(directory, name));
const problems = [];
if (tarballs.length !== readPackages().length + 1) problems.push('Run `npm run release` first.');
for (const tarball of tarballs) {
  for (const [tool, ...args] of [
    ['publint', 'run', '--strict'],
    ['attw', '--no-definitely-typed'],
  ]) {
    const command = join(root, 'node_modules/.bin', tool);
    const { status, stdout, stderr } = spawnSync(command, [...args, tarball], { encoding: 'utf8' });
    if (status !== 0) problems.push(`${tool} rejects ${tarball}:\n${stdout}${stderr}`);
  }
}
report(problems, `publint and attw accept all ${tarballs.length} tarballs.`);

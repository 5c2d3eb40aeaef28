// Gives every package one version, builds them and packs them into release/. Without a version it
// packs the current one. It publishes nothing.
//
//   npm run release -- [VERSION]
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packAll } from './lib/pack.mjs';
import { root } from './lib/workspace.mjs';

const SEMVER = /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*)?$/;

function runScript(name, ...args) {
  execFileSync(process.execPath, [join(root, 'scripts', name), ...args], { stdio: 'inherit' });
}

const [version, ...rest] = process.argv.slice(2);
if (rest.length > 0 || (version !== undefined && !SEMVER.test(version))) {
  console.error('Usage: npm run release -- [VERSION], with a version such as 1.2.0 or 2.0.0-rc.1');
  process.exit(2);
}
if (version !== undefined) {
  const path = join(root, 'package.json');
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<="version": ")[^"]+/, version));
  runScript('manifests.mjs', '--write');
}
runScript('build.mjs');
for (const tarball of packAll(join(root, 'release')).values()) console.log(relative(root, tarball));

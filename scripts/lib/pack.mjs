// Packs the built packages, as they would be published.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, readJson, readPackages, root } from './workspace.mjs';

/** Packs every package and the all-in-one into `destination`, and returns each tarball by name. */
export function packAll(destination) {
  rmSync(destination, { recursive: true, force: true });
  mkdirSync(destination, { recursive: true });
  // pnpm, not npm, because it replaces `workspace:*` with the exact version.
  const projects = ['--filter=./packages/*', '--filter=inko-ts', '--include-workspace-root'];
  const options = ['--config.ignore-scripts=true', '--pack-destination', destination];
  execFileSync('npx', ['-y', PNPM, ...projects, 'pack', ...options], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: process.platform === 'win32',
  });
  const manifests = [
    readJson(join(root, 'package.json')),
    ...readPackages().map((p) => p.manifest),
  ];
  return new Map(
    manifests.map(({ name, version }) => [
      name,
      join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    ]),
  );
}

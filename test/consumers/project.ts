import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../support/compiler.js';

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

export const allInOne = manifestOf('.');
export const packages = readdirSync(join(root, 'packages')).map((name) =>
  manifestOf(`packages/${name}`),
);

/** The tarball of the all-in-one package, or of one such as `@inko-ts/json`. */
export function tarball(name: string): string {
  return join(
    root,
    'release',
    `${name.replace('@', '').replace('/', '-')}-${allInOne.version}.tgz`,
  );
}

/** The tarballs of the named packages and of all that they depend on. */
export function tarballsFor(...names: string[]): string[] {
  const needed = new Set(names);
  for (const name of needed) {
    const { dependencies = {} } = packages.find((manifest) => manifest.name === name);
    for (const other of Object.keys(dependencies))
      if (other.startsWith('@inko-ts/')) needed.add(other);
  }
  return [...needed].map(tarball);
}

/** Every specifier by which a package can be imported. */
export function entryPoints({ name, exports }): string[] {
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => name + subpath.slice(1));
}

/** A user's project, in an empty folder outside the checkout. */
export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), 'inko-consumer-'));

  constructor(manifest = {}) {
    this.write({
      'package.json': JSON.stringify({ name: 'consumer', private: true, ...manifest }),
    });
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Runs a command there, without what `npm run` and `npx` put in this process's environment. */
  run(command: string, ...args: string[]) {
    const env = { ...process.env };
    for (const name of ['npm_config_local_prefix', 'npm_config_call', 'NODE_PATH'])
      delete env[name];
    env.PATH = env.PATH?.split(':')
      .filter((folder) => !folder.startsWith(root))
      .join(':');
    const options = { cwd: this.folder, env, timeout: 800_000, maxBuffer: 1 << 26 };
    const { status, stdout, stderr } = spawnSync(command, args, { ...options, encoding: 'utf8' });
    return { status, stdout, stderr };
  }

  /** The standard output of a command that must succeed. */
  output(command: string, ...args: string[]): string {
    const { status, stdout, stderr } = this.run(command, ...args);
    if (status !== 0)
      throw new Error(`${command} ${args.join(' ')}: ${status}\n${stdout}${stderr}`);
    return stdout;
  }

  install(...specs: string[]): void {
    this.output('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
  }

  /** Compiles files with the repository's compiler, checking the libraries' declarations too. */
  compile(...args: string[]): void {
    const options = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
    this.output(process.execPath, require.resolve('typescript/lib/tsc.js'), ...options, ...args);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives each test an empty directory, and returns a function that names things in it. */
export function useDirectory() {
  let directory: string;
  beforeEach(() => {
    directory = realpathSync(mkdtempSync(join(tmpdir(), 'inko-fs-')));
  });
  afterEach(() => execFileSync('rm', ['-rf', directory]));
  return (name = '') => (name === '' ? directory : `${directory}/${name}`);
}

export const linuxTest = process.platform === 'linux' ? test : test.skip;
export const descriptorTest = existsSync('/dev/fd') ? test : test.skip;
/** Root is never refused, so these are skipped for it. */
export const permissionTest = process.getuid?.() === 0 ? test.skip : test;
export const rootTest = process.getuid?.() === 0 ? test : test.skip;

export const countDescriptors = () => readdirSync('/dev/fd').length;

export function makePipe(path: string) {
  execFileSync('mkfifo', [path]);
  return path;
}

/** Starts a shell script with arguments, and resolves when it has ended. */
export function background(script: string, ...args: string[]) {
  return once(spawn('sh', ['-c', script, 'sh', ...args], { stdio: 'ignore' }), 'exit');
}

/** Checks a failure's case, and that its message has the path and any other `words`. */
export function expectFailure(result, tag: string, path: string, words = '') {
  expect(result.error?.tag).toBe(tag);
  expect(result.error.path).toBe(path);
  expect(result.error.message).toContain(JSON.stringify(path).slice(1, -1));
  expect(result.error.message).toContain(words);
}

import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { runProgram } from '../../../test/support/run.js';
import { temporaryDirectory } from './support.js';

/** What a scenario prints. It must exit by itself, with no unhandled error and no warning. */
function run(scenario) {
  const program = join(__dirname, 'programs/process.ts');
  const { status, stdout, stderr } = runProgram(program, [scenario], { cwd: temporaryDirectory() });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('200 concurrent clients each echo 1 MB intact', () => {
  expect(run('echo')).toBe(200);
});

test('10,000 rounds of open and close leave the descriptor count unchanged', () => {
  expect(run('rounds')).toEqual({ afterRounds: 0, afterServer: -1 });
});

test('nothing closed keeps the process alive', () => {
  expect(run('exit')).toEqual({ files: ['0'], tags: ['Closed', 'Closed', 'Closed', 'Ok'] });
});

const hasFewDescriptors = Number(execSync('ulimit -n')) < 9000;
(hasFewDescriptors ? test.skip : test)('Server.accept queues 4096 connections and no more', () => {
  expect(run('overflow')).toEqual([
    [4096, 'Closed'],
    [4096, 0],
  ]);
});

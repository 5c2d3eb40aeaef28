// A forked test runs the same program again, with variables that say which block to call.
import { inspect } from 'node:util';
import { Panic } from '@inko-ts/core';
import { Command, exit, Stderr, Stdout, Stream } from '@inko-ts/sys';
import * as env from '@inko-ts/sys/env';
import { linger } from './clock.js';

/** The index of the block within its suite. */
export const CHILD_VARIABLE = 'INKO_TEST_CHILD';

/** The suite: its file under `inko-test`, and otherwise how many the program ran before it. */
export const SUITE_VARIABLE = 'INKO_TEST_SUITE';

const PANIC_STATUS = 101;

/** Node's own options, without those that would make a second process fight for the debugger's port. */
export function nodeOptions(): string[] {
  return process.execArgv.filter((option) => !/^--inspect(-brk|-wait)?(=|$)/.test(option));
}

/** Makes the command for the child of a forked test, given the index of its block. */
export type Launch = (child: number) => Command;

/** Launches children as this program, from the present working directory, to call blocks of `suite`. */
export function launcher(suite: string): Launch {
  const directory = env.workingDirectory().ok();
  const script = process.argv.slice(1, process.argv.length - env.args().length);
  return (child) => {
    const command = Command.new(process.execPath);
    command.args = [...nodeOptions(), '--', ...script];
    command.stdin = command.stdout = command.stderr = Stream.Piped;
    command.directory = directory;
    command.variables.set(SUITE_VARIABLE, suite).set(CHILD_VARIABLE, `${child}`);
    return command;
  };
}

/** Calls the block of a forked test, and ends the process as Inko's would. */
export async function runBlock(block: () => unknown): Promise<never> {
  // What the block starts is no child of this test.
  delete process.env[CHILD_VARIABLE];
  delete process.env[SUITE_VARIABLE];
  // With these made, nothing is queued, so `exit` in the block never has to throw.
  Stdout.new();
  const stderr = Stderr.new();
  const crash = (thrown: unknown): never => {
    stderr.print(inspect(thrown));
    return exit(thrown instanceof Panic ? PANIC_STATUS : 1);
  };
  const stall = () => crash(new Error('the child waits for a promise that will never settle'));
  process.on('uncaughtException', (thrown) => {
    if (process.listenerCount('uncaughtException') === 1) crash(thrown);
  });
  process.on('beforeExit', stall);
  await (async () => block())().catch(crash);
  process.off('beforeExit', stall);
  await linger();
  return exit(Number(process.exitCode ?? 0));
}

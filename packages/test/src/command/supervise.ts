import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { fmt, Result } from '@inko-ts/core';
import { Duration } from '@inko-ts/time';
import { countdown, GRACE_MILLIS } from '../internal/clock.js';
import { type Job, MESSAGE_FD, type Message, type TestData, WORKER_VARIABLE } from './protocol.js';

/** Loading compiles TypeScript, which a short time limit for tests isn't meant to cover. */
const LEAST_LOAD_MILLIS = 30_000;

/** How long to wait for a worker's pipes to close, which a process that it left behind can prevent. */
const DRAIN_MILLIS = 500;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How to start a worker. */
export interface WorkerSetup {
  /** Node's arguments. */
  readonly args: readonly string[];
  readonly directory: string;
  /** Takes the worker's standard output. Without it the worker shares ours. */
  readonly printed?: (text: string) => void;
}

const killers = /* @__PURE__ */ new Set<() => void>();

/** Runs `block`, and takes the workers along if this process is stopped or fails meanwhile. */
export async function withWorkers(block: () => Promise<unknown>): Promise<void> {
  const killAll = () => {
    for (const kill of killers) kill();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    process.off('exit', killAll);
  };
  const stop = (signal: string) => {
    killAll();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  process.on('exit', killAll);
  await block().finally(killAll);
}

/** Runs a worker to its end, killing it if it falls silent, and gives a sentence on how it ended. */
export function supervise(
  job: Job,
  { args, directory, printed }: WorkerSetup,
  receive: (message: Message<TestData>) => void,
): Promise<string> {
  const child = spawn(process.execPath, args, {
    cwd: directory,
    env: { ...process.env, [WORKER_VARIABLE]: '1' },
    stdio: ['pipe', printed ? 'pipe' : 'inherit', 'inherit', 'pipe'],
  });
  if (child.pid === undefined) {
    return new Promise((resolve) => {
      child.on('error', ({ message }) => resolve(`the process didn't start: ${message}`));
    });
  }

  const kill = () => void child.kill('SIGKILL');
  let ending: string | undefined;
  let limit = Math.max(job.timeoutMillis, LEAST_LOAD_MILLIS);
  let cancel = () => {};
  const watch = () => {
    cancel();
    cancel = countdown(limit + GRACE_MILLIS, () => {
      ending = `the process was stuck for over ${fmt(Duration.fromMillis(limit))}, and was killed`;
      kill();
    });
  };
  killers.add(kill);
  watch();

  // A worker that ends before it has read its job is reported like any other that ends early.
  child.stdin?.on('error', () => {}).end(JSON.stringify(job));
  if (printed) child.stdout?.setEncoding('utf8').on('data', printed);
  eachLine(child.stdio[MESSAGE_FD] as Readable, (line) => {
    // A test can write to the descriptor too. A result that it spoils counts as one that didn't run.
    const message: Message<TestData> | undefined = Result.attempt(() => JSON.parse(line)).or(
      undefined,
    );
    if (message?.type === 'loaded') limit = message.timeoutMillis;
    if (killers.has(kill)) watch();
    if (message) receive(message);
  });

  return new Promise((resolve) => {
    child.on('exit', (code, signal) => {
      ending ??= `the process ${signal ? `was killed by ${signal}` : `exited with status ${code}`}`;
      killers.delete(kill);
      cancel();
      cancel = countdown(DRAIN_MILLIS, () => {
        for (const pipe of child.stdio) pipe?.destroy();
      });
    });
    child.on('close', () => {
      cancel();
      resolve(ending as string);
    });
  });
}

/** Node's `readline` won't do: it also ends a line at U+2028, which JSON leaves unescaped. */
function eachLine(pipe: Readable, block: (line: string) => void): void {
  let partial = '';
  pipe.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = chunk.split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() as string;
    for (const line of lines) block(line);
  });
}

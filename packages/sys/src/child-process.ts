/// <reference lib="esnext.disposable" preserve="true" />
import type { ChildProcess as NodeChild } from 'node:child_process';
import { type Drop, type Formatter, Option, Result } from '@inko-ts/core';
import { INSPECT } from '@inko-ts/core/internal';
import { type IoError, toAsyncRead, toAsyncWrite } from '@inko-ts/io';
import { attemptIo } from '@inko-ts/io/internal';
import { ChildStderr, ChildStdin, ChildStdout } from './child-streams.js';
import { ExitStatus } from './exit-status.js';
import { Supervisor } from './internal/supervisor.js';
import type { Signal } from './signal.js';

/**
 * A process that a `Command` started.
 *
 * Its pipes can be used in any order: while a call waits for the child, whatever the child prints is
 * kept in memory until it is read. The child keeps this program alive only while a call waits.
 */
export class ChildProcess implements Drop {
  /** The system's number for the process. */
  readonly id: number;
  /** The pipe to the child's input, if that was `Piped` and `wait` hasn't been called. */
  stdin: Option<ChildStdin>;
  /** The pipe from the child's output, if that was `Piped`. */
  stdout: Option<ChildStdout>;
  /** The pipe from the child's error output, if that was `Piped`. */
  stderr: Option<ChildStderr>;

  private readonly supervisor: Supervisor;
  private readonly ended: Promise<ExitStatus>;
  private status: Option<ExitStatus> = Option.None;

  /** @internal */
  constructor(private readonly child: NodeChild) {
    const supervisor = new Supervisor(child);
    const about = (stream: string) => ({ path: child.spawnfile, detail: `its standard ${stream}` });
    this.supervisor = supervisor;
    this.id = child.pid as number;
    this.stdin = Option.from(child.stdin).map(
      (pipe) => new ChildStdin(toAsyncWrite(pipe, about('input')), supervisor),
    );
    this.stdout = Option.from(supervisor.stdout).map(
      (outlet) => new ChildStdout(toAsyncRead(outlet, about('output'))),
    );
    this.stderr = Option.from(supervisor.stderr).map(
      (outlet) => new ChildStderr(toAsyncRead(outlet, about('error'))),
    );
    this.ended = new Promise((resolve) => {
      child.once('exit', (code, signal) => {
        const status = signal ? ExitStatus.fromSignal(signal) : ExitStatus.new(code as number);
        this.status = Option.Some(status);
        resolve(status);
      });
    });
  }

  /**
   * Ends the child's input and waits for it to finish. Its output can still be read afterwards.
   *
   * To keep the input open, take it first: `const input = child.stdin; child.stdin = Option.None`.
   */
  async wait(): Promise<Result<ExitStatus, IoError>> {
    if (this.stdin.isSome()) void this.stdin.value.close();
    this.stdin = Option.None;
    return Result.Ok(await this.supervisor.during(this.ended));
  }

  /**
   * The child's status, or `None` while it runs. It leaves the input open.
   *
   * The news comes through the event loop, so `await` something, such as a sleep, between calls.
   */
  tryWait(): Result<Option<ExitStatus>, IoError> {
    this.supervisor.readAhead();
    return Result.Ok(this.status);
  }

  /** Sends the child a signal. It does nothing if the child has ended. */
  signal(signal: Signal): Result<void, IoError> {
    return this.send(signal.toInt());
  }

  /** Ends the child with SIGKILL, which it can't refuse. It does nothing if the child has ended. */
  terminate(): Result<void, IoError> {
    return this.send('SIGKILL');
  }

  /** Closes the pipes that this still holds, and leaves the child running. Closing twice is harmless. */
  close(): void {
    if (this.stdin.isSome()) this.child.stdin?.destroy();
    for (const pipe of [this.stdout, this.stderr]) if (pipe.isSome()) void pipe.value.close();
  }

  /** Closes the pipes at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Writes the process's number and its status. */
  fmt(formatter: Formatter): void {
    formatter.object('ChildProcess').field('id', this.id).field('status', this.status).finish();
  }

  /** @internal */
  [INSPECT](): string {
    return `ChildProcess(${this.id}, ${this.status.map(String).or('running')})`;
  }

  private send(signal: number | 'SIGKILL'): Result<void, IoError> {
    // With no listener for `error`, a refusal is thrown here. Node never signals a reaped child.
    return attemptIo(() => void this.child.kill(signal), { path: this.child.spawnfile });
  }
}

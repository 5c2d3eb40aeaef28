import { ByteArray } from '@inko-ts/bytes';
import { type Bytes, type Option, panic, type Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import type { IoError } from '@inko-ts/io';
import type { ChildProcess, ChildStdout, Command, ExitStatus } from '@inko-ts/sys';
import { afterTest } from './internal/runner.js';

/** What the child of a forked test did. */
export class Output {
  /** @internal */
  constructor(
    /** How it ended: 0 normally, 101 after a panic and 1 after any other exception. */
    readonly status: ExitStatus,
    /** What it wrote to standard output, as UTF-8. */
    readonly stdout: string,
    /** What it wrote to standard error, as UTF-8. */
    readonly stderr: string,
  ) {}
}

/** The child of a forked test, ready to be started. One that outlives its test is killed. */
export class Process {
  private input: Bytes = '';

  /** @internal */
  constructor(private readonly command: Command) {}

  /** Adds an argument, which the child finds in `env.args()`. */
  argument(value: string): this {
    this.command.args.push(value);
    return this;
  }

  /** Sets an environment variable of the child. */
  variable(name: string, value: string): this {
    this.command.variables.set(name, value);
    return this;
  }

  /** Sets what `spawn` writes to the child's standard input. */
  stdin(data: Bytes): this {
    this.input = new Uint8Array(viewOf(data));
    return this;
  }

  /** Starts the child with a pipe for each standard stream, and leaves the rest to the caller. */
  async spawnOnly(): Promise<Result<ChildProcess, IoError>> {
    const child = await this.command.spawn();
    if (child.isOk()) afterTest(() => child.value.terminate());
    return child;
  }

  /** Runs the child to its end. Panics if it can't be started. */
  async spawn(): Promise<Output> {
    const child = (await this.spawnOnly()).orElse((cause) =>
      panic(`failed to spawn the child: ${cause.message}`, { cause }),
    );
    // A child needn't read its input, so a failed write is no fault.
    void child.stdin.get().write(this.input);
    const status = (await child.wait()).get();
    return new Output(status, await textOf(child.stdout), await textOf(child.stderr));
  }
}

async function textOf(pipe: Option<ChildStdout>): Promise<string> {
  const bytes = ByteArray.new();
  (await pipe.get().readAll(bytes)).get();
  return bytes.toString();
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, statSync } from 'node:fs';
import { fmt, Option, type Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { IoError } from '@inko-ts/io';
import { attemptIo, attemptIoAsync } from '@inko-ts/io/internal';
import { ChildProcess } from './child-process.js';
import { variables } from './env.js';
import { checkText, invalid } from './internal/text.js';
import { Stream } from './stream.js';

const NODE_STDIO = { Null: 'ignore', Inherit: 'inherit', Piped: 'pipe' } as const;

/**
 * A program to run, with its arguments and surroundings. No shell is involved, so every argument
 * reaches the program exactly as it is.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { Command, Stream } from '@inko-ts/sys';
 *
 * const command = Command.new('echo');
 * command.args.push('$HOME; *');
 * command.stdout = Stream.Piped;
 *
 * using child = (await command.spawn()).get();
 * const output = ByteArray.new();
 * await child.stdout.get().readAll(output);
 * output.toString(); // => '$HOME; *\n'
 * await child.wait(); // => Ok(ExitStatus(0))
 * ```
 */
export class Command {
  /** Where the child's input comes from. It starts as `Inherit`. */
  stdin: Stream = Stream.Inherit;
  /** Where the child's output goes. It starts as `Inherit`. */
  stdout: Stream = Stream.Inherit;
  /** Where the child's error output goes. It starts as `Inherit`. */
  stderr: Stream = Stream.Inherit;
  /** The arguments that follow the program's name. */
  args: string[] = [];
  /** The child's whole environment. It starts as a copy of this process's. */
  variables: Map<string, string> = variables();
  /** The child's working directory, or `None` for that of this process. */
  directory: Option<Path | string> = Option.None;

  private constructor(
    /** The program's path, or a name to look up in the `PATH` of `variables`. */
    public program: string,
  ) {}

  /** A command that runs `program` with no arguments. */
  static new(program: Path | string): Command {
    return new Command(Path.new(program).toString());
  }

  /**
   * Starts the program.
   *
   * A missing program is `NotFound`, and one that can't be executed is `PermissionDenied`. An error
   * about the working directory says so in its `message`. Text that the system can't take, such as a
   * NUL byte or `=` in a variable's name, is `InvalidArgument`.
   */
  async spawn(): Promise<Result<ChildProcess, IoError>> {
    const { program } = this;
    const cwd = this.directory.map(String).or(undefined);
    if (cwd !== undefined) {
      // The system would report a missing directory as a missing program.
      const usable = checkDirectory(cwd, program);
      if (usable.isError()) return usable;
    }
    const start = async () => {
      this.checkTexts();
      if (program === '') throw IoError.NotFound;
      const child = spawn(program, this.args, {
        cwd,
        env: Object.fromEntries(this.variables),
        stdio: [this.stdin, this.stdout, this.stderr].map(({ tag }) => NODE_STDIO[tag]),
      });
      if (child.pid === undefined) throw (await once(child, 'error'))[0];
      return new ChildProcess(child);
    };
    return attemptIoAsync(start, { path: program });
  }

  private checkTexts(): void {
    checkText(this.program, "the program's name");
    for (const [index, arg] of this.args.entries()) checkText(String(arg), `argument ${index + 1}`);
    for (const [name, value] of this.variables) {
      // Windows has variables of its own whose names start with `=`.
      if (!/^=?[^=]+$/.test(name)) throw invalid(`${fmt(name)} can't be the name of a variable`);
      checkText(`${name}=${value}`, `the variable ${fmt(name)}`);
    }
  }
}

function checkDirectory(path: string, program: string): Result<void, IoError> {
  const check = () => {
    checkText(path, 'the directory');
    if (!statSync(path).isDirectory()) throw IoError.NotADirectory;
    accessSync(path, constants.X_OK);
  };
  return attemptIo(check, { path, detail: `the working directory for ${program}` });
}

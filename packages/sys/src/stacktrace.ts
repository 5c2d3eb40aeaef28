import { fileURLToPath } from 'node:url';
import { Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import { Path } from '@inko-ts/fs';

/** One call in a stack trace. */
export class StackFrame {
  private constructor(
    /** The file, or a name such as `node:fs` for code that has none. */
    readonly path: Path,
    /** The function's name, or `<anonymous>`. */
    readonly name: string,
    /** The line, counted from 1. */
    readonly line: number,
  ) {}

  /** A frame of the function `name`, at `line` of the file `path`. */
  static new(path: Path | string, name: string, line: number): StackFrame {
    return new StackFrame(Path.new(path), name, line);
  }

  /** An equal frame. */
  clone(): StackFrame {
    return new StackFrame(this.path, this.name, this.line);
  }

  /** Whether `other` has the same path, name and line. */
  equals(other: StackFrame): boolean {
    const { path, name, line } = Object(other);
    return this.path.equals(path) && name === this.name && line === this.line;
  }

  /** The frame as `path:line in name`. */
  toString(): string {
    return `${this.path}:${this.line} in ${this.name}`;
  }
}

/**
 * The calls that led here, oldest first, without the `skip` newest. The newest of all is
 * `stacktrace` itself. Places follow source maps where Node's own traces do, and built-in functions
 * that have no place are left out.
 *
 * Panics if `skip` is negative or isn't an integer.
 *
 * @example
 * ```ts process
 * import { stacktrace } from '@inko-ts/sys';
 *
 * function whoAmI() {
 *   return stacktrace(1).at(-1)?.name;
 * }
 * whoAmI(); // => 'whoAmI'
 * ```
 */
export function stacktrace(skip: number): StackFrame[] {
  checkSize(skip, 'the number of frames to skip');
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Number.POSITIVE_INFINITY;
  const error = new Error();
  Error.stackTraceLimit = limit;
  return framesOf(error).slice(skip).reverse();
}

/** The frames in the `stack` of an exception, newest first. */
export function framesOf(thrown: unknown): StackFrame[] {
  const { stack, message } = Object(thrown);
  if (typeof stack !== 'string') return [];
  // The message may quote another trace.
  const start = typeof message === 'string' ? stack.indexOf(message) : -1;
  return stack
    .slice(start < 0 ? 0 : start + message.length)
    .split('\n')
    .flatMap(parseFrame);
}

/** Reads `at name (place:line:column)` or `at place:line:column`. A place may hold brackets too. */
function parseFrame(text: string): StackFrame[] {
  const [, call, line, bracket] = /^ {4}at (?:async )?(.+):(\d+):\d+(\)?)$/.exec(text) ?? [];
  if (!call) return [];
  const split = bracket ? call.indexOf(' (') : -1;
  const place = split < 0 ? call : call.slice(split + 2);
  const path = place.startsWith('file:')
    ? Result.attempt(() => fileURLToPath(place)).or(place)
    : place;
  return [StackFrame.new(path, split < 0 ? '<anonymous>' : call.slice(0, split), Number(line))];
}

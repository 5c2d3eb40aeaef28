import { Result } from '@inko-ts/core';
import type { Sink } from '../async/write.js';
import { type IoContext, IoError } from '../error.js';
import { attemptIoAsync } from '../internal/failure.js';
import type { Chunks } from './chunk-reader.js';
import type { NodeReadable, NodeWritable } from './types.js';

/** What a Node stream tells of the time before we listened. Not every stream has each of these. */
interface State {
  errored?: unknown;
  destroyed?: boolean;
  readableEnded?: boolean;
  writableEnded?: boolean;
  writableFinished?: boolean;
}

/** Follows a stream's events from now on, so that an `error` is never unhandled. */
class Watcher {
  /** Why the stream can go no further, once that is so. */
  failure: unknown;
  /** Whether the stream reached its proper end. */
  done = false;
  /** Ends the current wait, if there is one. */
  wake: () => void = () => {};

  constructor(
    private readonly stream: (NodeReadable | NodeWritable) & State,
    endEvent: 'end' | 'finish',
  ) {
    if (stream.errored || stream.destroyed) this.fail();
    stream.on('error', (error) => this.fail(error));
    stream.on('close', () => this.fail());
    stream.on(endEvent, () => {
      this.done = true;
      this.wake();
    });
  }

  fail(error?: unknown): void {
    this.failure ??= error ?? this.stream.errored ?? IoError.Closed;
    this.wake();
  }

  /** Waits for the next event. */
  change(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  /** Waits until `isReady`, and throws if the stream fails first. */
  async until(isReady: () => boolean): Promise<void> {
    while (!isReady()) {
      if (this.failure) throw this.failure;
      await this.change();
    }
  }
}

/**
 * The chunks of a Node stream. Its own async iterator won't do: that drops buffered data on an
 * error, and destroys a socket whose other half is still in use.
 */
export function nodeChunks(stream: NodeReadable & State): Chunks {
  const watcher = new Watcher(stream, 'end');
  // Listening at once also stops a child process from discarding its output when it exits.
  stream.on('readable', () => watcher.wake());
  return {
    async next() {
      let value: unknown = null;
      await watcher.until(() => {
        value = stream.read();
        return value !== null || watcher.done || stream.readableEnded === true;
      });
      return { done: value === null, value };
    },
    release: () => stream.destroy?.(),
  };
}

/** Writes to a Node stream. Each write waits for its callback, which gives backpressure. */
export function nodeSink(stream: NodeWritable & State, context?: IoContext): Sink<IoError> {
  const watcher = new Watcher(stream, 'finish');
  const attempt = (block: () => unknown): Promise<Result<void, IoError>> =>
    attemptIoAsync(block, context).then((result) => (result.isOk() ? Result.Ok() : result));
  const checkOpen = (): void => {
    if (watcher.failure) throw watcher.failure;
    // Writing after the end would destroy the stream, and with it what it has yet to send.
    if (stream.writableEnded) throw IoError.Closed;
  };
  return {
    write: (data) =>
      attempt(() => {
        checkOpen();
        let written = data.length === 0;
        if (written) return undefined;
        stream.write(data, (error) => {
          // A socket destroyed partway through a write gives ECANCELED or, on Node 20, no error.
          if (Object(error).code === 'ECANCELED') watcher.fail(IoError.Closed);
          else if (error || stream.destroyed) watcher.fail(error);
          else written = true;
          watcher.wake();
        });
        return watcher.until(() => written);
      }),
    flush: () => attempt(checkOpen),
    close: () =>
      attempt(() => {
        if (!stream.writableEnded && !watcher.failure) stream.end();
        return watcher.until(() => watcher.done || stream.writableFinished === true);
      }),
  };
}

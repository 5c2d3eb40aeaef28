import { Result } from '@inko-ts/core';
import type { Sink } from '../async/write.js';
import type { IoContext, IoError } from '../error.js';
import { attemptIoAsync } from '../internal/failure.js';
import type { Chunks } from './chunk-reader.js';
import type { WebReadable, WebWritable } from './types.js';

/** The chunks of a web stream, which is locked from the first read until it ends or is released. */
export function webChunks(stream: WebReadable): Chunks {
  let reader: ReturnType<WebReadable['getReader']> | undefined;
  const unlock = (): void => {
    reader?.releaseLock();
    reader = undefined;
  };
  return {
    async next() {
      reader ??= stream.getReader();
      let more = false;
      try {
        const step = await reader.read();
        more = !step.done;
        return step;
      } finally {
        if (!more) unlock();
      }
    },
    release: () => {
      reader ??= stream.getReader();
      return reader.cancel().finally(unlock);
    },
  };
}

/** Writes to a web stream, which is locked only during each call. */
export function webSink(stream: WebWritable, context?: IoContext): Sink<IoError> {
  const withWriter = (block: (writer: ReturnType<WebWritable['getWriter']>) => Promise<void>) =>
    attemptIoAsync(() => {
      const writer = stream.getWriter();
      return block(writer).finally(() => writer.releaseLock());
    }, context);
  return {
    write: (data) => withWriter((writer) => writer.write(data)),
    flush: () => Result.Ok(),
    close: () => withWriter((writer) => writer.close()),
  };
}

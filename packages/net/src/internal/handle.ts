/// <reference lib="esnext.disposable" preserve="true" />
import type { ByteArray } from '@inko-ts/bytes';
import { type Bytes, Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { type AsyncReader, AsyncWriteBase, IoError, toAsyncRead } from '@inko-ts/io';
import { markQueued } from '@inko-ts/io/internal';
import type { ToInstant } from '@inko-ts/time';
import type { Endpoint } from './endpoint.js';
import { at, fail, type Outcome } from './outcome.js';
import { Waiter } from './waiter.js';

/** Closing gives up on unfinished writes after this many checks in a row find no progress. */
const STALLED_CHECKS = 8;
const CHECK_MILLIS = 250;

/** One owner's use of an endpoint: its deadline, its pending calls, and whether it is closed. */
export class Handle<E extends Endpoint = Endpoint> extends AsyncWriteBase {
  readonly reader: AsyncReader = toAsyncRead({ read: this.read.bind(this) });
  /** Reading, accepting and connecting, which closing ends at once. */
  readonly waiter = new Waiter();
  /** Writing, which closing lets finish. */
  private readonly writes = new Waiter();
  closed = false;
  private closing: Promise<Outcome> | undefined;

  constructor(readonly endpoint: E) {
    super();
  }

  setDeadline(deadline: ToInstant): void {
    this.waiter.setDeadline(deadline);
    this.writes.setDeadline(deadline);
  }

  clearDeadline(): void {
    this.waiter.clearDeadline();
    this.writes.clearDeadline();
  }

  /** Makes a call unless the handle is closed, and names the socket's address in its error. */
  call<T>(action: (endpoint: E) => Outcome<T>): Outcome<T> {
    const outcome = this.closed ? fail(IoError.Closed) : action(this.endpoint);
    return outcome.isOk() ? outcome : at(this.endpoint.place, outcome);
  }

  /** Like `call`, for one that waits. Its error names `place` if there is one. */
  async callAsync<T>(
    action: (endpoint: E) => Outcome<T> | Promise<Outcome<T>>,
    place?: string,
  ): Promise<Outcome<T>> {
    const outcome = this.closed ? fail(IoError.Closed) : await action(this.endpoint);
    return outcome.isOk() ? outcome : at(place ?? this.endpoint.place, outcome);
  }

  clone(): Outcome<Handle<E>> {
    return this.call((endpoint) => {
      endpoint.handles++;
      return Result.Ok(new Handle(endpoint));
    });
  }

  async write(data: Bytes): Promise<Outcome> {
    const sent = await this.callAsync((endpoint) => this.awaitOutput(endpoint.send(copyOf(data))));
    if (sent.isError() && sent.error.tag === 'TimedOut') markQueued(sent.error);
    return sent;
  }

  flush(): Promise<Outcome> {
    return this.callAsync((endpoint) => this.awaitOutput(endpoint.flush()));
  }

  shutdownWrite(): Promise<Outcome> {
    return this.callAsync((endpoint) => this.awaitOutput(endpoint.endOutput()));
  }

  /** Waits for output to go out. If the wait ends first, the error says what becomes of it. */
  async awaitOutput(work: Promise<Outcome>): Promise<Outcome> {
    let isOver = false;
    const outcome = await this.writes.race(work.finally(() => (isOver = true)));
    if (isOver || outcome.isOk()) return outcome;
    const { handles, unsent } = this.endpoint;
    if (handles === 0) return fail(outcome.error, `up to ${unsent} bytes were never sent`);
    return fail(outcome.error, `up to ${unsent} bytes stay queued`);
  }

  close(): Promise<Outcome> {
    if (this.closing) return this.closing.then(() => Result.Ok());
    this.closed = true;
    this.closing = this.release();
    return this.closing;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  private read(into: ByteArray, size: number): Promise<Outcome<number>> {
    return this.callAsync(async (endpoint) => {
      const taken = await this.waiter.until(endpoint.readers, () => endpoint.take(size));
      if (taken.isError()) return taken;
      into.append(taken.value);
      return Result.Ok(taken.value.length);
    });
  }

  private async release(): Promise<Outcome> {
    const { endpoint } = this;
    const isLast = --endpoint.handles === 0;
    this.waiter.close();
    // A peer that answers as it reads stops reading unless its answers go somewhere.
    if (isLast) endpoint.endInput();
    const flushed = isLast || !this.writes.isIdle ? await this.finishWrites() : Result.Ok();
    if (isLast) await endpoint.close();
    return at(endpoint.place, flushed);
  }

  private async finishWrites(): Promise<Outcome> {
    let before = this.endpoint.unsent;
    let stalled = 0;
    const watchdog = setInterval(() => {
      stalled = this.endpoint.unsent === before ? stalled + 1 : 0;
      if (stalled === STALLED_CHECKS) this.writes.close();
      before = this.endpoint.unsent;
    }, CHECK_MILLIS);
    const flushed = await this.awaitOutput(this.endpoint.flush());
    clearInterval(watchdog);
    return flushed;
  }
}

/** The bytes of `data`, safe from what the caller does to it while they wait to be sent. */
export function copyOf(data: Bytes): Uint8Array {
  return typeof data === 'string' ? viewOf(data) : new Uint8Array(viewOf(data));
}

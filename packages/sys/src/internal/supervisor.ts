import type { ChildProcess as NodeChild } from 'node:child_process';
import type { Socket } from 'node:net';

/** More than the system holds in a pipe, so that reading this much empties it. */
const READ_AHEAD = 1024 * 1024;

/**
 * Looks after a child on behalf of the calls that wait for it.
 *
 * While a call waits, the child keeps the program alive and its output is taken into memory, since
 * it may be unable to go on until someone does. At other times it does neither.
 */
export class Supervisor {
  readonly stdout: Outlet | undefined;
  readonly stderr: Outlet | undefined;
  private waiting = 0;

  constructor(private readonly child: NodeChild) {
    this.stdout = child.stdout ? new Outlet(child.stdout as Socket, this) : undefined;
    this.stderr = child.stderr ? new Outlet(child.stderr as Socket, this) : undefined;
    // Reading to the end is what frees the descriptors of pipes that nobody reads.
    child.once('exit', () => this.readAhead());
    this.update();
  }

  get isAwaited(): boolean {
    return this.waiting > 0;
  }

  /** Waits for something that depends on the child's progress. */
  async during<T>(promise: Promise<T>): Promise<T> {
    if (this.waiting++ === 0) this.update();
    try {
      return await promise;
    } finally {
      if (--this.waiting === 0) this.update();
    }
  }

  /** Takes what the pipes hold now, even if no call is waiting. */
  readAhead(): void {
    this.stdout?.readAhead();
    this.stderr?.readAhead();
  }

  private update(): void {
    const pipes = this.child.stdio.filter((pipe) => pipe && !pipe.destroyed) as Socket[];
    for (const handle of [this.child, ...pipes]) {
      if (this.isAwaited) handle.ref();
      else handle.unref();
    }
    this.stdout?.collect();
    this.stderr?.collect();
  }
}

/** The chunks of one of a child's output pipes. */
export class Outlet implements AsyncIterableIterator<Uint8Array> {
  private incoming: Uint8Array[] = [];
  /** Older than `incoming`, and reversed so that the oldest is cheap to take. */
  private outgoing: Uint8Array[] = [];
  /** How many more bytes to take while no call is waiting. */
  private allowance = 0;
  private ended = false;
  private failure: unknown;
  private wake = (): void => {};

  constructor(
    private readonly pipe: Socket,
    private readonly supervisor: Supervisor,
  ) {
    pipe.on('readable', () => this.collect());
    pipe.on('error', (error) => {
      this.failure = error;
    });
    pipe.on('close', () => {
      this.ended = true;
      this.wake();
    });
  }

  readAhead(): void {
    this.allowance = READ_AHEAD;
    this.collect();
  }

  collect(): void {
    while (this.supervisor.isAwaited || this.allowance > 0) {
      const chunk: Uint8Array | null = this.pipe.read();
      if (chunk === null) return;
      this.allowance -= chunk.length;
      this.incoming.push(chunk);
      this.wake();
    }
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    for (;;) {
      if (this.outgoing.length === 0) this.outgoing = this.incoming.splice(0).reverse();
      const value = this.outgoing.pop();
      if (value) return { value };
      if (this.failure) throw this.failure;
      if (this.ended) return { done: true, value: undefined };
      const change = new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      await this.supervisor.during(change);
    }
  }

  async return(): Promise<IteratorResult<Uint8Array>> {
    this.incoming = [];
    this.outgoing = [];
    this.pipe.destroy();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

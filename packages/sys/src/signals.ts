/// <reference lib="esnext.disposable" preserve="true" />
import { constants } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { type Drop, type Hasher, panic } from '@inko-ts/core';
import { EnumCase } from '@inko-ts/core/internal';
import { Channel } from '@inko-ts/sync';

const SYSTEM_NAMES: Record<string, NodeJS.Signals> = {
  Hangup: 'SIGHUP',
  Interrupt: 'SIGINT',
  Quit: 'SIGQUIT',
  Abort: 'SIGABRT',
  User1: 'SIGUSR1',
  User2: 'SIGUSR2',
  Terminate: 'SIGTERM',
  Child: 'SIGCHLD',
  Continue: 'SIGCONT',
  Stop: 'SIGTSTP',
  Input: 'SIGTTIN',
  Output: 'SIGTTOU',
  FileSizeExceeded: 'SIGXFSZ',
  Resize: 'SIGWINCH',
};

const LONGEST_TIMER = 2 ** 31 - 1;

/** One case of {@link Signal}. */
export class SignalCase<Tag extends string> extends EnumCase<Tag> {
  /** Always `'Signal'`. */
  get name(): 'Signal' {
    return 'Signal';
  }

  /**
   * Waits for the next time this signal arrives. From the call until then, the signal doesn't have
   * its usual effect and the program stays alive.
   *
   * Panics in a worker thread, which gets no signals.
   */
  async wait(): Promise<void> {
    const signals = Signals.new().add(this as Signal);
    await signals.wait().finally(() => signals.close());
  }

  /** The signal's number on this system. Panics if the system has no such signal. */
  toInt(): number {
    const name = SYSTEM_NAMES[this.tag];
    return constants.signals[name] ?? panic(`this system has no ${name}`);
  }

  /** Writes the signal's number to `hasher`. */
  hash(hasher: Hasher): void {
    hasher.writeInt(this.toInt());
  }

  /** The same signal. */
  clone(): this {
    return this;
  }
}

/** A Unix signal that is safe to wait for. */
export type Signal = (typeof Signal)[keyof typeof Signal];

/** The cases of {@link Signal}. */
export const Signal = {
  /** SIGHUP: the terminal has gone or, to a server, a request to reload. */
  Hangup: /* @__PURE__ */ new SignalCase('Hangup'),
  /** SIGINT, which Ctrl-C sends. */
  Interrupt: /* @__PURE__ */ new SignalCase('Interrupt'),
  /** SIGQUIT, which Ctrl-\ sends. */
  Quit: /* @__PURE__ */ new SignalCase('Quit'),
  /** SIGABRT. */
  Abort: /* @__PURE__ */ new SignalCase('Abort'),
  /** SIGUSR1. It starts Node's debugger in a program that has never waited for it. */
  User1: /* @__PURE__ */ new SignalCase('User1'),
  /** SIGUSR2. */
  User2: /* @__PURE__ */ new SignalCase('User2'),
  /** SIGTERM: a request to shut down. */
  Terminate: /* @__PURE__ */ new SignalCase('Terminate'),
  /** SIGCHLD: a child process has ended or stopped. */
  Child: /* @__PURE__ */ new SignalCase('Child'),
  /** SIGCONT: the process goes on after a stop. */
  Continue: /* @__PURE__ */ new SignalCase('Continue'),
  /** SIGTSTP, which Ctrl-Z sends. */
  Stop: /* @__PURE__ */ new SignalCase('Stop'),
  /** SIGTTIN: a background process read from its terminal. */
  Input: /* @__PURE__ */ new SignalCase('Input'),
  /** SIGTTOU: a background process wrote to its terminal. */
  Output: /* @__PURE__ */ new SignalCase('Output'),
  /** SIGXFSZ: a file grew past the process's limit. */
  FileSizeExceeded: /* @__PURE__ */ new SignalCase('FileSizeExceeded'),
  /** SIGWINCH: the terminal changed size. */
  Resize: /* @__PURE__ */ new SignalCase('Resize'),
};

/**
 * Receives several signals, any number of times. One that arrives between two calls of `wait` is
 * kept for the next.
 *
 * @example
 * ```ts process
 * import { Signal, Signals } from '@inko-ts/sys/signal';
 *
 * using signals = Signals.new().add(Signal.Hangup).add(Signal.Terminate);
 * process.kill(process.pid, 'SIGHUP');
 * await signals.wait(); // => Hangup
 * ```
 */
export class Signals implements Drop {
  private readonly arrived = Channel.new<Signal>();
  private readonly listeners = new Map<NodeJS.Signals, () => void>();
  private closed = false;

  private constructor() {}

  /** A receiver of no signals yet. */
  static new(): Signals {
    return new Signals();
  }

  /**
   * Receives `signal` from now until `close`, in place of its usual effect.
   *
   * Panics after `close`, and in a worker thread, which gets no signals.
   */
  add(signal: Signal): this {
    if (this.closed) panic("can't call Signals.add on closed Signals");
    if (!isMainThread) panic('only the main thread receives signals');
    const name = SYSTEM_NAMES[signal.tag];
    if (this.listeners.has(name)) return this;
    const listener = () => this.arrived.send(signal);
    this.listeners.set(name, listener);
    process.on(name, listener);
    return this;
  }

  /** The next signal. The program stays alive while it waits. Panics if this is, or gets, closed. */
  wait(): Promise<Signal> {
    // A listener alone doesn't keep Node running.
    const anchor = setInterval(() => {}, LONGEST_TIMER);
    return this.arrived
      .receive()
      .catch(() => panic("can't call Signals.wait on closed Signals"))
      .finally(() => clearInterval(anchor));
  }

  /** Stops receiving, which gives the signals their usual effect again. Closing twice is harmless. */
  close(): void {
    for (const [name, listener] of this.listeners) process.off(name, listener);
    this.listeners.clear();
    this.arrived.close();
    this.closed = true;
  }

  /** Stops receiving at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}

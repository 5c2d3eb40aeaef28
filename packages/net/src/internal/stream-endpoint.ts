import type { ListenOptions, Server, Socket, SocketConnectOpts } from 'node:net';
import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { Queue } from '@inko-ts/io/internal';
import { Connection } from './connection.js';
import { dial } from './dial.js';
import type { Endpoint } from './endpoint.js';
import { Listener } from './listener.js';
import { fail, type Outcome } from './outcome.js';
import { Line, type Waiter } from './waiter.js';

/** A stream socket with addresses of type `A`, which becomes either a listener or a connection. */
export abstract class StreamEndpoint<A> implements Endpoint {
  handles = 1;
  readonly readers = new Line();
  /** The address it is bound to, if any. */
  local: A | undefined;
  /** The address it is connected to, if that is known. */
  peer: A | undefined;
  protected connection: Connection | undefined;
  private listener: Listener<this> | undefined;
  private listening = false;
  /** Binding, listening, connecting and closing take turns. */
  private readonly changes = new Queue();

  abstract get place(): string;
  /** What `listen` binds a socket to that has no address yet. */
  protected abstract defaultAddress(): Outcome<A>;
  /** How to ask Node to listen on `address`. */
  protected abstract listenOptions(address: A): Outcome<ListenOptions>;
  /** The address that `server` got when it asked for `address`. */
  protected abstract boundAddress(address: A, server: Server): A;
  /** The endpoint of a connection that has come in. */
  protected abstract adopt(socket: Socket): this;

  get unsent(): number {
    return this.connection?.unsent ?? 0;
  }

  /** Node can only bind by listening, so from here on connections queue up. */
  bind(address: A): Promise<Outcome> {
    return this.changes.run(() =>
      this.local
        ? fail(IoError.InvalidArgument, 'the socket is already bound')
        : this.open(address),
    );
  }

  listen(): Promise<Outcome> {
    return this.changes.run(async () => {
      if (this.connection) return fail(IoError.InvalidArgument, 'the socket is connected');
      if (!this.listener) {
        const address = this.local ? Result.Ok(this.local) : this.defaultAddress();
        const opened = address.isOk() ? await this.open(address.value) : address;
        if (opened.isError()) return opened;
      }
      this.listening = true;
      return Result.Ok();
    });
  }

  async accept(waiter: Waiter): Promise<Outcome<this>> {
    const { listener } = this;
    if (!listener || !this.listening) {
      return fail(IoError.InvalidArgument, "the socket isn't listening");
    }
    return waiter.until(listener.acceptors, () => listener.take());
  }

  take(size: number): Outcome<Uint8Array> | undefined {
    return this.connection ? this.connection.take(size) : fail(IoError.NotConnected);
  }

  send(data: Uint8Array): Promise<Outcome> {
    return this.connection?.send(data) ?? Promise.resolve(fail(IoError.NotConnected));
  }

  flush(): Promise<Outcome> {
    return this.connection?.flush() ?? Promise.resolve(Result.Ok());
  }

  endInput(): Outcome {
    return this.connection ? Result.Ok(this.connection.endInput()) : fail(IoError.NotConnected);
  }

  endOutput(): Promise<Outcome> {
    return this.connection?.endOutput() ?? Promise.resolve(fail(IoError.NotConnected));
  }

  close(): Promise<void> {
    return this.changes.run(() => (this.connection ?? this.listener)?.close());
  }

  /** Connects to one of the targets that `aim` gives, and tells `connected` before any other call. */
  protected establish(
    waiter: Waiter,
    aim: () => Outcome<SocketConnectOpts[]>,
    connected: (socket: Socket) => void,
  ): Promise<Outcome> {
    return this.changes.run(async () => {
      if (this.connection || this.listening) return fail(IoError.AlreadyConnected);
      const targets = aim();
      if (targets.isError()) return targets;
      // The listener only held the address, which the connection now needs.
      await this.listener?.close();
      this.listener = undefined;
      return (await dial(targets.value, waiter)).map(connected);
    });
  }

  /** Makes this the endpoint of `socket`. */
  protected attach(socket: Socket, local: A | undefined, peer: A | undefined): this {
    this.connection = new Connection(socket, this.readers);
    this.local = local;
    this.peer = peer;
    return this;
  }

  private async open(address: A): Promise<Outcome> {
    const options = this.listenOptions(address);
    if (options.isError()) return options;
    const listener = new Listener((socket) => this.adopt(socket));
    const listening = await listener.listen(options.value);
    if (listening.isError()) return listening;
    this.listener = listener;
    this.local = this.boundAddress(address, listener.server);
    return listening;
  }
}

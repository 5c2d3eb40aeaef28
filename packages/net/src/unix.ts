import type { Result } from '@inko-ts/core';
import type { Path } from '@inko-ts/fs';
import type { IoError } from '@inko-ts/io';
import type { ToInstant } from '@inko-ts/time';
import { ServerBase, StreamBase } from './internal/bases.js';
import type { UnixAddress } from './unix-address.js';
import { UnixSocket } from './unix-socket.js';

/**
 * One end of a connection between Unix stream sockets. {@link UnixSocket} has the rules for addresses.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { UnixClient, UnixServer } from '@inko-ts/net';
 *
 * await using server = (await UnixServer.new('app.sock')).get();
 * await using client = (await UnixClient.new('app.sock')).get();
 * await client.print('ping'); // => Ok(nil)
 *
 * await using peer = (await server.accept()).get();
 * const line = ByteArray.new();
 * await peer.readExact(line, 5); // => Ok(nil)
 * line.toString(); // => 'ping\n'
 * ```
 */
export class UnixClient extends StreamBase {
  /** The socket underneath. It shares the deadline, and closes with this. */
  readonly socket: UnixSocket;

  private constructor(socket: UnixSocket) {
    super(socket.handle);
    this.socket = socket;
  }

  /**
   * Connects to the server at `address`, without a deadline.
   *
   * It gives `NotFound` if there is no such file, and `ConnectionRefused` if nothing listens on it.
   */
  static async new(address: UnixAddress | Path | string): Promise<Result<UnixClient, IoError>> {
    const socket = UnixSocket.stream().get();
    return (await socket.connect(address)).map(() => new UnixClient(socket));
  }

  /** Like {@link UnixClient.new}, with a deadline that applies to connecting only. */
  static async withTimeout(
    address: UnixAddress | Path | string,
    timeoutAfter: ToInstant,
  ): Promise<Result<UnixClient, IoError>> {
    const socket = UnixSocket.stream().get();
    socket.setTimeoutAfter(timeoutAfter);
    const connected = await socket.connect(address);
    socket.resetDeadline();
    return connected.map(() => new UnixClient(socket));
  }

  /** @internal */
  static of(socket: UnixSocket): UnixClient {
    return new UnixClient(socket);
  }

  /** Always `'UnixClient'`. */
  get [Symbol.toStringTag](): 'UnixClient' {
    return 'UnixClient';
  }

  /** The address of this end: the server's for an accepted connection, and otherwise unnamed. */
  localAddress(): Result<UnixAddress, IoError> {
    return this.socket.localAddress();
  }

  /** The address that was connected to. For an accepted connection it is unnamed. */
  peerAddress(): Result<UnixAddress, IoError> {
    return this.socket.peerAddress();
  }

  /** Another handle to the connection, without its deadline. It is open until both are closed. */
  tryClone(): Result<UnixClient, IoError> {
    return this.socket.tryClone().map(UnixClient.of);
  }
}

/** A listening Unix stream socket. {@link UnixClient} has an example. */
export class UnixServer extends ServerBase {
  /** The socket underneath. It shares the deadline, and closes with this. */
  readonly socket: UnixSocket;

  private constructor(socket: UnixSocket) {
    super(socket.handle);
    this.socket = socket;
  }

  /** Listens on `address`, whose file closing removes. If the path exists it gives `AddressInUse`. */
  static async new(address: UnixAddress | Path | string): Promise<Result<UnixServer, IoError>> {
    const socket = UnixSocket.stream().get();
    const bound = await socket.bind(address);
    return bound.isError() ? bound : (await socket.listen()).map(() => new UnixServer(socket));
  }

  /** Always `'UnixServer'`. */
  get [Symbol.toStringTag](): 'UnixServer' {
    return 'UnixServer';
  }

  /**
   * Waits for the next connection. Up to 4096 queue for it, and any more are closed.
   *
   * It gives `Interrupted` once the server's {@link Notifier} has been used.
   */
  async accept(): Promise<Result<UnixClient, IoError>> {
    return (await this.unlessNotified(() => this.socket.accept())).map(UnixClient.of);
  }

  /** The address that the server listens on. */
  localAddress(): Result<UnixAddress, IoError> {
    return this.socket.localAddress();
  }

  /** Another server on the same socket, with its own deadline and notifier. */
  tryClone(): Result<UnixServer, IoError> {
    return this.socket.tryClone().map((socket) => new UnixServer(socket));
  }
}

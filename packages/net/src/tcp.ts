import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import type { IpAddress } from '@inko-ts/ip';
import { Duration, type ToInstant } from '@inko-ts/time';
import { ServerBase, StreamBase } from './internal/bases.js';
import { addressOf, interleave } from './internal/ip.js';
import { at, fail } from './internal/outcome.js';
import { TcpEndpoint } from './internal/tcp-endpoint.js';
import { Waiter } from './internal/waiter.js';
import { Socket } from './ip-socket.js';
import type { SocketAddress } from './socket-address.js';

const CONNECT_SECS = 5;

/**
 * One end of a TCP connection.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { IpAddress } from '@inko-ts/ip';
 * import { TcpClient, TcpServer } from '@inko-ts/net';
 *
 * await using server = (await TcpServer.new(IpAddress.v4(127, 0, 0, 1), 0)).get();
 * const { ip, port } = server.localAddress().get();
 * await using client = (await TcpClient.new([ip], port)).get();
 * await client.write('ping'); // => Ok(nil)
 * await client.shutdownWrite(); // => Ok(nil)
 *
 * await using peer = (await server.accept()).get();
 * await peer.readAll(ByteArray.new()); // => Ok(4)
 * ```
 */
export class TcpClient extends StreamBase {
  /** The socket underneath, which has the options. It shares the deadline, and closes with this. */
  readonly socket: Socket;

  private constructor(socket: Socket) {
    super(socket.handle);
    this.socket = socket;
  }

  /** Connects to `port` at one of `ips` within five seconds; see {@link TcpClient.withTimeout}. */
  static new(
    ips: IpAddress | Iterable<IpAddress>,
    port: number,
  ): Promise<Result<TcpClient, IoError>> {
    return TcpClient.withTimeout(ips, port, Duration.fromSecs(CONNECT_SECS));
  }

  /**
   * Connects to `port` at the first of `ips` that answers. The deadline applies to connecting only.
   *
   * The addresses are tried 250 ms apart, alternating IPv6 and IPv4 (RFC 8305). If there are several
   * and all fail, it gives `ConnectionRefused` with each reason. No address is `InvalidArgument`.
   */
  static async withTimeout(
    ips: IpAddress | Iterable<IpAddress>,
    port: number,
    timeoutAfter: ToInstant,
  ): Promise<Result<TcpClient, IoError>> {
    const waiter = new Waiter().setDeadline(timeoutAfter);
    const addresses: SocketAddress[] = [];
    for (const ip of (isIterable(ips) ? ips : [ips]) as Iterable<IpAddress>) {
      const address = addressOf(ip, port);
      if (address.isError()) return address;
      addresses.push(address.value);
    }
    if (addresses.length === 0) {
      return fail(IoError.InvalidArgument, `there is no IP address to connect to on port ${port}`);
    }
    const endpoint = new TcpEndpoint(false, { noDelay: true });
    const connected = await endpoint.connect(interleave(addresses), waiter);
    if (connected.isError()) return at(addresses.join(', '), connected);
    return Result.Ok(new TcpClient(Socket.of(endpoint)));
  }

  /** @internal */
  static of(socket: Socket): TcpClient {
    return new TcpClient(socket);
  }

  /** Always `'TcpClient'`. */
  get [Symbol.toStringTag](): 'TcpClient' {
    return 'TcpClient';
  }

  /** The address of this end. */
  localAddress(): Result<SocketAddress, IoError> {
    return this.socket.localAddress();
  }

  /** The address of the other end, or `NotConnected` if it was gone before it could be asked for. */
  peerAddress(): Result<SocketAddress, IoError> {
    return this.socket.peerAddress();
  }

  /** Another handle to the connection, without its deadline. It is open until both are closed. */
  tryClone(): Result<TcpClient, IoError> {
    return this.socket.tryClone().map(TcpClient.of);
  }
}

/** A listening TCP socket. {@link TcpClient} has an example. */
export class TcpServer extends ServerBase {
  /** The socket underneath, whose options later connections inherit. It closes with this. */
  readonly socket: Socket;

  private constructor(socket: Socket) {
    super(socket.handle);
    this.socket = socket;
  }

  /** Listens on `ip` and `port`. Port 0 asks for a free port, which `localAddress` then has. */
  static async new(ip: IpAddress, port: number): Promise<Result<TcpServer, IoError>> {
    const socket = Socket.of(new TcpEndpoint(ip?.tag === 'V6', { noDelay: true }));
    const bound = await socket.bind(ip, port);
    return bound.isError() ? bound : (await socket.listen()).map(() => new TcpServer(socket));
  }

  /** Always `'TcpServer'`. */
  get [Symbol.toStringTag](): 'TcpServer' {
    return 'TcpServer';
  }

  /**
   * Waits for the next connection. Up to 4096 queue for it, and any more are reset.
   *
   * It gives `Interrupted` once the server's {@link Notifier} has been used.
   */
  async accept(): Promise<Result<TcpClient, IoError>> {
    return (await this.unlessNotified(() => this.socket.accept())).map(TcpClient.of);
  }

  /** The address that the server listens on. */
  localAddress(): Result<SocketAddress, IoError> {
    return this.socket.localAddress();
  }

  /** Another server on the same socket, with its own deadline and notifier. */
  tryClone(): Result<TcpServer, IoError> {
    return this.socket.tryClone().map((socket) => new TcpServer(socket));
  }
}

/** A string isn't one here, so that the panic shows it whole. */
function isIterable(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

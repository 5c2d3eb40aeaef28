import type { ByteArray } from '@inko-ts/bytes';
import type { Bytes, Result } from '@inko-ts/core';
import type { IoError } from '@inko-ts/io';
import type { IpAddress } from '@inko-ts/ip';
import { SocketBase } from './internal/bases.js';
import { Socket } from './ip-socket.js';
import type { SocketAddress } from './socket-address.js';

/**
 * A bound UDP socket.
 *
 * Each write is one datagram to the peer that `connect` set, and a read never joins two. Up to 4096
 * datagrams or 4 MiB wait to be received; any that arrive beyond that are dropped.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { IpAddress } from '@inko-ts/ip';
 * import { UdpSocket } from '@inko-ts/net';
 *
 * await using socket = (await UdpSocket.new(IpAddress.v4(127, 0, 0, 1), 0)).get();
 * const { ip, port } = socket.localAddress().get();
 * await socket.sendTo('ping', ip, port); // => Ok(4)
 *
 * const [size, sender] = (await socket.receiveFrom(ByteArray.new(), 512)).get();
 * size; // => 4
 * sender.port === port; // => true
 * ```
 */
export class UdpSocket extends SocketBase {
  /** The socket underneath, which has the options. It shares the deadline, and closes with this. */
  readonly socket: Socket;

  private constructor(socket: Socket) {
    super(socket.handle);
    this.socket = socket;
  }

  /** A socket bound to `ip` and `port`. Port 0 asks for a free port, which `localAddress` then has. */
  static async new(ip: IpAddress, port: number): Promise<Result<UdpSocket, IoError>> {
    const socket = Socket.datagram(ip?.tag === 'V6').get();
    return (await socket.bind(ip, port)).map(() => new UdpSocket(socket));
  }

  /** Always `'UdpSocket'`. */
  get [Symbol.toStringTag](): 'UdpSocket' {
    return 'UdpSocket';
  }

  /** Sets the only peer to write to and receive from. A second call gives `AlreadyConnected`. */
  connect(ip: IpAddress, port: number): Promise<Result<void, IoError>> {
    return this.socket.connect(ip, port);
  }

  /** Sends `bytes` as one datagram and gives its size; see {@link Socket.sendTo}. */
  sendTo(bytes: Bytes, ip: IpAddress, port: number): Promise<Result<number, IoError>> {
    return this.socket.sendTo(bytes, ip, port);
  }

  /** Appends up to `size` bytes of the next datagram to `bytes`; see {@link Socket.receiveFrom}. */
  receiveFrom(bytes: ByteArray, size: number): Promise<Result<[number, SocketAddress], IoError>> {
    return this.socket.receiveFrom(bytes, size);
  }

  /** The address that the socket is bound to. */
  localAddress(): Result<SocketAddress, IoError> {
    return this.socket.localAddress();
  }

  /** Another handle to this socket, without its deadline. The socket is open until both are closed. */
  tryClone(): Result<UdpSocket, IoError> {
    return this.socket.tryClone().map((socket) => new UdpSocket(socket));
  }
}

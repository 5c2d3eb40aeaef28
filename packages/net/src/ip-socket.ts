import type { ByteArray } from '@inko-ts/bytes';
import { type Bytes, Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import { IoError } from '@inko-ts/io';
import type { IpAddress } from '@inko-ts/ip';
import type { Duration } from '@inko-ts/time';
import { StreamBase } from './internal/bases.js';
import { copyOf, Handle } from './internal/handle.js';
import { addressOf, reported, unspecified } from './internal/ip.js';
import { fail, type Outcome, unsupported, within } from './internal/outcome.js';
import { TcpEndpoint, type TcpOptions } from './internal/tcp-endpoint.js';
import { UdpEndpoint, type UdpOptions } from './internal/udp-endpoint.js';
import type { SocketAddress } from './socket-address.js';

const MAX_TTL = 255;
const MAX_BUFFER_SIZE = 2 ** 31 - 1;
/** Linux's limit. Node doesn't report that the system refused a longer time. */
const MAX_KEEPALIVE_SECS = 32_767;

/**
 * A TCP or UDP socket that is set up step by step.
 *
 * {@link TcpClient}, {@link TcpServer} and {@link UdpSocket} take the usual steps for you, and their
 * `socket` field gives access to the options. A port, an option's value or an address family that
 * doesn't fit gives `InvalidArgument`.
 *
 * @example
 * ```ts
 * import { IpAddress } from '@inko-ts/ip';
 * import { Socket } from '@inko-ts/net';
 *
 * await using socket = Socket.stream(false).get();
 * socket.setKeepalive(true); // => Ok(nil)
 * socket.setTtl(8); // => Error(NotSupported)
 * await socket.bind(IpAddress.v4(127, 0, 0, 1), 0); // => Ok(nil)
 * await socket.listen(); // => Ok(nil)
 * ```
 */
export class Socket extends StreamBase {
  /** @internal */
  declare readonly handle: Handle<TcpEndpoint | UdpEndpoint>;

  private constructor(handle: Handle<TcpEndpoint | UdpEndpoint>) {
    super(handle);
  }

  /** A TCP socket, for IPv6 or else IPv4. */
  static stream(ipv6: boolean): Result<Socket, IoError> {
    return Result.Ok(Socket.of(new TcpEndpoint(ipv6)));
  }

  /** A UDP socket, for IPv6 or else IPv4. */
  static datagram(ipv6: boolean): Result<Socket, IoError> {
    return Result.Ok(Socket.of(new UdpEndpoint(ipv6)));
  }

  /** @internal */
  static of(endpoint: TcpEndpoint | UdpEndpoint): Socket {
    return new Socket(new Handle(endpoint));
  }

  /** Always `'Socket'`. */
  get [Symbol.toStringTag](): 'Socket' {
    return 'Socket';
  }

  /** Gives the socket its address. Port 0 asks for a free port, which `localAddress` then has. */
  bind(ip: IpAddress, port: number): Promise<Result<void, IoError>> {
    return this.callWith(ip, port, (address) => this.handle.endpoint.bind(address));
  }

  /** Connects a TCP socket, or gives a UDP socket its only peer. Once done, it can't be done again. */
  connect(ip: IpAddress, port: number): Promise<Result<void, IoError>> {
    const { endpoint, waiter } = this.handle;
    return this.callWith(ip, port, (address) => endpoint.connect([address], waiter));
  }

  /** Makes a TCP socket a server. One that isn't bound gets a free port on every interface. */
  listen(): Promise<Result<void, IoError>> {
    return this.handle.callAsync((endpoint) =>
      endpoint.kind === 'TCP' ? endpoint.listen() : unsupported('listen on a UDP socket'),
    );
  }

  /** Waits for the next connection to a listening TCP socket. */
  accept(): Promise<Result<Socket, IoError>> {
    return this.handle.callAsync(async (endpoint) => {
      if (endpoint.kind === 'UDP') return unsupported('accept on a UDP socket');
      return (await endpoint.accept(this.handle.waiter)).map(Socket.of);
    });
  }

  /**
   * Sends `bytes` as one datagram and gives its size.
   *
   * A connected socket gives `AlreadyConnected` for any address but its peer's.
   */
  sendTo(bytes: Bytes, ip: IpAddress, port: number): Promise<Result<number, IoError>> {
    const { endpoint } = this.handle;
    return this.callWith(ip, port, async (address) => {
      if (endpoint.kind === 'TCP') return unsupported('send a datagram on a TCP socket');
      const data = copyOf(bytes);
      return (await this.handle.awaitOutput(endpoint.send(data, address))).map(() => data.length);
    });
  }

  /**
   * Appends up to `size` bytes of the next datagram to `bytes`, and gives their number and sender.
   *
   * The rest of a longer datagram is kept for the next call. Panics if `size` is negative or isn't
   * an integer.
   */
  async receiveFrom(
    bytes: ByteArray,
    size: number,
  ): Promise<Result<[number, SocketAddress], IoError>> {
    checkSize(size, 'the size');
    const received = await this.handle.callAsync((endpoint) => {
      if (endpoint.kind === 'TCP') return unsupported('receive a datagram on a TCP socket');
      return this.handle.waiter.until(endpoint.readers, () => endpoint.receive(size));
    });
    return received.map(({ bytes: data, sender }) => {
      bytes.append(data);
      return [data.length, reported(sender.address, sender.port) as SocketAddress];
    });
  }

  /** The socket's own address, which is all zeros until it is bound or connected. */
  localAddress(): Result<SocketAddress, IoError> {
    return this.handle.call(({ local, ipv6 }) => Result.Ok(local ?? unspecified(ipv6)));
  }

  /** The address of the other end, or `NotConnected`. */
  peerAddress(): Result<SocketAddress, IoError> {
    return this.handle.call(({ peer }) => (peer ? Result.Ok(peer) : fail(IoError.NotConnected)));
  }

  /** Sets how many hops a datagram may take, from 1 to 255. `NotSupported` for TCP. */
  setTtl(value: number): Result<void, IoError> {
    return this.setUdp('the TTL', { ttl: value }, within(value, 1, MAX_TTL, 'the TTL'));
  }

  /** Sets whether an IPv6 socket turns IPv4 away. `InvalidArgument` for IPv4, or once it is bound. */
  setOnlyIpv6(value: boolean): Result<void, IoError> {
    return this.handle.call((endpoint) => {
      if (endpoint.ipv6 && !endpoint.local) return endpoint.configure({ onlyIpv6: value });
      return fail(IoError.InvalidArgument, "the socket must be IPv6 and mustn't be bound yet");
    });
  }

  /** Sets whether small writes go out at once, without Nagle's algorithm. `NotSupported` for UDP. */
  setNoDelay(value: boolean): Result<void, IoError> {
    return this.setTcp('no-delay', { noDelay: value });
  }

  /** Whether small writes go out at once. Clients and servers start with it set. */
  isNoDelay(): boolean {
    const { endpoint } = this.handle;
    return endpoint.kind === 'TCP' && endpoint.options.noDelay === true;
  }

  /** Sets whether datagrams may go to a broadcast address. `NotSupported` for TCP. */
  setBroadcast(value: boolean): Result<void, IoError> {
    return this.setUdp('broadcast', { broadcast: value });
  }

  /** Asks the system for a receive buffer of `value` bytes. `NotSupported` for TCP. */
  setReceiveBufferSize(value: number): Result<void, IoError> {
    const valid = within(value, 1, MAX_BUFFER_SIZE, 'the size');
    return this.setUdp('the receive buffer size', { receiveBufferSize: value }, valid);
  }

  /** Asks the system for a send buffer of `value` bytes. `NotSupported` for TCP. */
  setSendBufferSize(value: number): Result<void, IoError> {
    const valid = within(value, 1, MAX_BUFFER_SIZE, 'the size');
    return this.setUdp('the send buffer size', { sendBufferSize: value }, valid);
  }

  /** Sets whether an idle connection is probed. `NotSupported` for UDP. */
  setKeepalive(value: boolean): Result<void, IoError> {
    return this.setTcp('keepalive', { keepalive: value });
  }

  /** Sets the idle time before the first probe: 1 to 32767 whole seconds. `NotSupported` for UDP. */
  setKeepaliveTime(value: Duration): Result<void, IoError> {
    const secs = value.toSecs();
    const valid = within(secs, 1, MAX_KEEPALIVE_SECS, 'the number of seconds');
    return this.setTcp('the keepalive time', { keepaliveSecs: secs }, valid);
  }

  /**
   * Sets whether the socket may bind to an address that was or, for UDP, is in use.
   *
   * `NotSupported` for a UDP socket that is bound, and for turning it off for TCP.
   */
  setReuseAddress(value: boolean): Result<void, IoError> {
    return this.handle.call((endpoint) => {
      if (endpoint.kind === 'TCP') {
        return value ? Result.Ok() : unsupported('turn off address reuse on a TCP socket');
      }
      if (endpoint.local) return unsupported('set address reuse on a socket that is bound');
      return endpoint.configure({ reuseAddress: value });
    });
  }

  /** Another handle to this socket, without its deadline. The socket is open until both are closed. */
  tryClone(): Result<Socket, IoError> {
    return this.handle.clone().map((handle) => new Socket(handle));
  }

  private async callWith<T>(
    ip: IpAddress,
    port: number,
    action: (address: SocketAddress) => Promise<Outcome<T>>,
  ): Promise<Outcome<T>> {
    const address = addressOf(ip, port, this.handle.endpoint.ipv6);
    if (address.isError()) return address;
    return this.handle.callAsync(() => action(address.value), `${address.value}`);
  }

  private setTcp(name: string, options: TcpOptions, valid: Outcome = Result.Ok()): Outcome {
    return this.handle.call((endpoint) => {
      if (endpoint.kind === 'UDP') return unsupported(`set ${name} on a UDP socket`);
      return valid.andThen(() => endpoint.configure(options));
    });
  }

  private setUdp(name: string, options: UdpOptions, valid: Outcome = Result.Ok()): Outcome {
    return this.handle.call((endpoint) => {
      if (endpoint.kind === 'TCP') return unsupported(`set ${name} on a TCP socket`);
      return valid.andThen(() => endpoint.configure(options));
    });
  }
}

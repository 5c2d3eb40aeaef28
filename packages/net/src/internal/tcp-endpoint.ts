import type { AddressInfo, ListenOptions, Server, Socket } from 'node:net';
import { Result } from '@inko-ts/core';
import type { SocketAddress } from '../socket-address.js';
import { reported, unspecified } from './ip.js';
import type { Outcome } from './outcome.js';
import { StreamEndpoint } from './stream-endpoint.js';
import type { Waiter } from './waiter.js';

/** The options of a TCP socket, which the connections that it accepts inherit. */
export interface TcpOptions {
  readonly noDelay?: boolean;
  readonly keepalive?: boolean;
  readonly keepaliveSecs?: number;
  readonly onlyIpv6?: boolean;
}

/** A TCP socket. */
export class TcpEndpoint extends StreamEndpoint<SocketAddress> {
  readonly kind = 'TCP';

  constructor(
    public ipv6: boolean,
    public options: TcpOptions = {},
  ) {
    super();
  }

  get place(): string {
    return String(this.peer ?? this.local ?? unspecified(this.ipv6));
  }

  /** Sets options now or, if there is no connection yet, when there is one. */
  configure(options: TcpOptions): Outcome {
    this.options = { ...this.options, ...options };
    const { noDelay = false, keepalive = false, keepaliveSecs = 0 } = this.options;
    this.connection?.socket.setNoDelay(noDelay).setKeepAlive(keepalive, keepaliveSecs * 1000);
    return Result.Ok();
  }

  /** Connects to the first of `addresses` that answers. */
  connect(addresses: SocketAddress[], waiter: Waiter): Promise<Outcome> {
    const aim = () => {
      const from = this.local && { localAddress: `${this.local.ip}`, localPort: this.local.port };
      return Result.Ok(addresses.map(({ ip, port }) => ({ host: `${ip}`, port, ...from })));
    };
    return this.establish(waiter, aim, (socket) => this.attachTcp(socket));
  }

  protected defaultAddress(): Outcome<SocketAddress> {
    return Result.Ok(unspecified(this.ipv6));
  }

  protected listenOptions({ ip, port }: SocketAddress): Outcome<ListenOptions> {
    return Result.Ok({ host: `${ip}`, port, ipv6Only: this.options.onlyIpv6 });
  }

  protected boundAddress(_address: SocketAddress, server: Server): SocketAddress {
    const { address, port } = server.address() as AddressInfo;
    return reported(address, port) as SocketAddress;
  }

  protected adopt(socket: Socket): this {
    const accepted = new TcpEndpoint(this.ipv6, this.options);
    accepted.attachTcp(socket);
    return accepted as this;
  }

  /** Takes the addresses at once, because the system forgets them when the connection breaks. */
  private attachTcp(socket: Socket): void {
    const local = reported(socket.localAddress, socket.localPort);
    this.attach(socket, local, reported(socket.remoteAddress, socket.remotePort));
    this.ipv6 = local?.ip.isV6() ?? this.ipv6;
    this.configure({});
  }
}

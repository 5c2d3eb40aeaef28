import { createSocket, type RemoteInfo, type Socket } from 'node:dgram';
import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { attemptIo, attemptIoAsync, Queue } from '@inko-ts/io/internal';
import type { SocketAddress } from '../socket-address.js';
import type { Endpoint } from './endpoint.js';
import { reported, unspecified } from './ip.js';
import { fail, ignore, type Outcome, unsupported } from './outcome.js';
import { Line } from './waiter.js';

/** Node receives every datagram at once, so the queue is ours. What doesn't fit is dropped. */
const MAX_QUEUED = 4096;
const MAX_QUEUED_BYTES = 4 * 1024 * 1024;

/** The options of a UDP socket. The first two only take effect when it is bound. */
export interface UdpOptions {
  readonly onlyIpv6?: boolean;
  readonly reuseAddress?: boolean;
  readonly ttl?: number;
  readonly broadcast?: boolean;
  readonly receiveBufferSize?: number;
  readonly sendBufferSize?: number;
}

/** A datagram, or what is left of it. */
export interface Datagram {
  bytes: Uint8Array;
  readonly sender: RemoteInfo;
}

/** A UDP socket. Node's socket is made when it is bound, since only then does it take options. */
export class UdpEndpoint implements Endpoint {
  readonly kind = 'UDP';
  handles = 1;
  unsent = 0;
  readonly readers = new Line();
  local: SocketAddress | undefined;
  peer: SocketAddress | undefined;
  private socket: Socket | undefined;
  private options: UdpOptions = {};
  private readonly queued: Datagram[] = [];
  private queuedBytes = 0;
  private failure: Outcome<never> | undefined;
  /** Binding, connecting, sending and closing take turns. */
  private readonly turns = new Queue();

  constructor(readonly ipv6: boolean) {}

  get place(): string {
    return String(this.peer ?? this.local ?? unspecified(this.ipv6));
  }

  /** Sets options now or, if the socket isn't bound yet, when it is. */
  configure(options: UdpOptions): Outcome {
    this.options = { ...this.options, ...options };
    const { socket } = this;
    return socket ? attemptIo(() => apply(options, socket)) : Result.Ok();
  }

  bind(address: SocketAddress): Promise<Outcome> {
    return this.turns.run(async () => {
      if (this.socket) return fail(IoError.InvalidArgument, 'the socket is already bound');
      return (await attemptIoAsync(() => this.open(address))).map(ignore);
    });
  }

  connect([address]: SocketAddress[]): Promise<Outcome> {
    return this.inTurn(async () => {
      const socket = this.socket ?? (await this.open(unspecified(this.ipv6)));
      await completion((done) => socket.connect(address.port, `${address.ip}`, done));
      this.peer = address;
      this.local = localOf(socket);
    });
  }

  /** Up to `size` bytes of the oldest datagram, or `undefined` if the caller has to wait. */
  receive(size: number): Outcome<Datagram> | undefined {
    const next = this.queued[0];
    if (!next) {
      const { failure } = this;
      this.failure = undefined;
      return failure;
    }
    const bytes = next.bytes.subarray(0, size);
    if (bytes.length === next.bytes.length) this.queued.shift();
    else next.bytes = next.bytes.subarray(size);
    this.queuedBytes -= bytes.length;
    return Result.Ok({ bytes, sender: next.sender });
  }

  take(size: number): Outcome<Uint8Array> | undefined {
    return size === 0
      ? Result.Ok(new Uint8Array(0))
      : this.receive(size)?.map(({ bytes }) => bytes);
  }

  /** Sends `data` as one datagram to `target`, or else to the peer. */
  async send(data: Uint8Array, target?: SocketAddress): Promise<Outcome> {
    this.unsent += data.length;
    const sent = await this.inTurn(async () => {
      const to = target ?? this.peer;
      if (!to) throw IoError.NotConnected;
      const socket = this.socket ?? (await this.open(unspecified(this.ipv6)));
      if (!this.peer) await completion((done) => socket.send(data, to.port, `${to.ip}`, done));
      else if (this.peer.equals(to)) await completion((done) => socket.send(data, done));
      else throw IoError.AlreadyConnected.withContext({ detail: `its peer is ${this.peer}` });
    });
    this.unsent -= data.length;
    return sent;
  }

  flush(): Promise<Outcome> {
    return this.turns.run(() => Result.Ok());
  }

  endInput(): Outcome {
    return unsupported('shut down a UDP socket');
  }

  async endOutput(): Promise<Outcome> {
    return this.endInput();
  }

  async close(): Promise<void> {
    await this.inTurn(async () => {
      this.socket?.close();
      this.queued.length = 0;
    });
  }

  private inTurn(task: () => Promise<void>): Promise<Outcome> {
    return this.turns.run(() => attemptIoAsync(task));
  }

  private async open({ ip, port }: SocketAddress): Promise<Socket> {
    const { onlyIpv6: ipv6Only, reuseAddress: reuseAddr } = this.options;
    const socket = createSocket({ type: this.ipv6 ? 'udp6' : 'udp4', ipv6Only, reuseAddr });
    socket.on('message', (bytes, sender) => this.enqueue({ bytes, sender }));
    try {
      await completion((done) => {
        socket.once('error', done).bind({ address: `${ip}`, port, exclusive: true }, done);
      });
      apply(this.options, socket);
    } catch (thrown) {
      socket.close();
      throw thrown;
    }
    socket.on('error', (error) => {
      this.failure = fail(IoError.from(error));
      this.readers.advance();
    });
    this.socket = socket;
    this.local = localOf(socket);
    return socket;
  }

  private enqueue(datagram: Datagram): void {
    const total = this.queuedBytes + datagram.bytes.length;
    if (this.queued.length >= MAX_QUEUED || total > MAX_QUEUED_BYTES) return;
    this.queued.push(datagram);
    this.queuedBytes = total;
    this.readers.advance();
  }
}

function apply(options: UdpOptions, socket: Socket): void {
  if (options.ttl !== undefined) socket.setTTL(options.ttl);
  if (options.broadcast !== undefined) socket.setBroadcast(options.broadcast);
  if (options.receiveBufferSize !== undefined) socket.setRecvBufferSize(options.receiveBufferSize);
  if (options.sendBufferSize !== undefined) socket.setSendBufferSize(options.sendBufferSize);
}

function localOf(socket: Socket): SocketAddress | undefined {
  const { address, port } = socket.address();
  return reported(address, port);
}

/** The end of a call that reports to a callback, or throws. */
function completion(call: (done: (error?: Error | null) => void) => void): Promise<void> {
  return new Promise((resolve, reject) => call((error) => (error ? reject(error) : resolve())));
}

import { Result } from '@inko-ts/core';
import type { Path } from '@inko-ts/fs';
import { IoError } from '@inko-ts/io';
import { StreamBase } from './internal/bases.js';
import { Handle } from './internal/handle.js';
import { fail } from './internal/outcome.js';
import { UnixEndpoint } from './internal/unix-endpoint.js';
import { UnixAddress } from './unix-address.js';

/**
 * A Unix stream socket that is set up step by step.
 *
 * {@link UnixClient} and {@link UnixServer} take the usual steps for you. An address of more than 107
 * bytes (103 outside Linux) gives `InvalidFileName`. One that is empty, isn't Unicode or has a NUL
 * after its first byte gives `InvalidArgument`.
 */
export class UnixSocket extends StreamBase {
  /** @internal */
  declare readonly handle: Handle<UnixEndpoint>;

  private constructor(handle: Handle<UnixEndpoint>) {
    super(handle);
  }

  /** A stream socket that is neither bound nor connected. */
  static stream(): Result<UnixSocket, IoError> {
    return Result.Ok(new UnixSocket(new Handle(new UnixEndpoint())));
  }

  /** Always `'UnixSocket'`. */
  get [Symbol.toStringTag](): 'UnixSocket' {
    return 'UnixSocket';
  }

  /** Creates the socket's file, which closing removes. If the path exists it gives `AddressInUse`. */
  bind(path: UnixAddress | Path | string): Promise<Result<void, IoError>> {
    const address = UnixAddress.new(path);
    return this.handle.callAsync((endpoint) => endpoint.bind(address), address.toReadableString());
  }

  /** Connects to a server, waiting while its backlog is full. `NotSupported` for a bound socket. */
  connect(path: UnixAddress | Path | string): Promise<Result<void, IoError>> {
    const address = UnixAddress.new(path);
    return this.handle.callAsync(
      (endpoint) => endpoint.connect(address, this.handle.waiter),
      address.toReadableString(),
    );
  }

  /** Makes a bound socket a server. */
  listen(): Promise<Result<void, IoError>> {
    return this.handle.callAsync((endpoint) => endpoint.listen());
  }

  /** Waits for the next connection to a listening socket. */
  async accept(): Promise<Result<UnixSocket, IoError>> {
    const accepted = await this.handle.callAsync((endpoint) => endpoint.accept(this.handle.waiter));
    return accepted.map((endpoint) => new UnixSocket(new Handle(endpoint)));
  }

  /** The socket's own address, which is unnamed for a client. */
  localAddress(): Result<UnixAddress, IoError> {
    return this.handle.call(({ local }) => Result.Ok(local ?? UnixAddress.new('')));
  }

  /** The address that was connected to, or `NotConnected`. For an accepted socket it is unnamed. */
  peerAddress(): Result<UnixAddress, IoError> {
    return this.handle.call(({ peer }) => (peer ? Result.Ok(peer) : fail(IoError.NotConnected)));
  }

  /** Another handle to this socket, without its deadline. The socket is open until both are closed. */
  tryClone(): Result<UnixSocket, IoError> {
    return this.handle.clone().map((handle) => new UnixSocket(handle));
  }
}

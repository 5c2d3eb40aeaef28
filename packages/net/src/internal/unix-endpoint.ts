import { statSync } from 'node:fs';
import type { ListenOptions, Socket } from 'node:net';
import { dirname, isAbsolute } from 'node:path';
import { Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { Path } from '@inko-ts/fs';
import { IoError } from '@inko-ts/io';
import { attemptIo } from '@inko-ts/io/internal';
import { UnixAddress } from '../unix-address.js';
import { fail, type Outcome, unsupported } from './outcome.js';
import { StreamEndpoint } from './stream-endpoint.js';
import type { Waiter } from './waiter.js';

/** A Unix stream socket. */
export class UnixEndpoint extends StreamEndpoint<UnixAddress> {
  get place(): string {
    const named = this.peer?.isUnnamed() === false ? this.peer : this.local;
    return (named ?? UnixAddress.new('')).toReadableString();
  }

  override async bind(address: UnixAddress): Promise<Outcome> {
    const bound = await super.bind(address);
    if (bound.isOk() || bound.error.tag !== 'PermissionDenied') return bound;
    // libuv reports a missing directory as EACCES.
    const directory = attemptIo(() => statSync(dirname(address.address)));
    const isMissing = directory.isError() && directory.error.tag === 'NotFound';
    return isMissing ? fail(IoError.NotFound, "its directory doesn't exist") : bound;
  }

  connect(address: UnixAddress, waiter: Waiter): Promise<Outcome> {
    const aim = () =>
      this.local
        ? unsupported('connect a Unix socket that is bound')
        : systemName(address).map((path) => [{ path }]);
    return this.establish(waiter, aim, (socket) => {
      this.attach(socket, UnixAddress.new(''), address);
    });
  }

  protected defaultAddress(): Outcome<UnixAddress> {
    return fail(IoError.InvalidArgument, "the socket isn't bound");
  }

  protected listenOptions(address: UnixAddress): Outcome<ListenOptions> {
    return systemName(address).map((name) => ({ path: anchored(name) }));
  }

  protected boundAddress(address: UnixAddress): UnixAddress {
    return address;
  }

  protected adopt(socket: Socket): this {
    return new UnixEndpoint().attach(socket, this.local, UnixAddress.new('')) as this;
  }
}

/**
 * Node removes a server's file by the name it was bound to. Once the working directory has changed, a
 * relative name is that of some other file, so it is made absolute where that is possible.
 */
function anchored(name: string): string {
  if (name.startsWith('\0') || isAbsolute(name)) return name;
  const directory = Path.new('.').expand();
  if (directory.isError() || !directory.value.isDirectory()) return name;
  return systemName(UnixAddress.new(`${directory.value}/${name}`)).or(name);
}

/** The text that makes Node use exactly `address`. It would cut or alter those that are refused. */
function systemName(address: UnixAddress): Outcome<string> {
  const text = address.address;
  const isLinux = process.platform === 'linux' || process.platform === 'android';
  if (address.isUnnamed()) return fail(IoError.InvalidArgument, 'the address is empty');
  if (text.includes('\0', 1)) return fail(IoError.InvalidArgument, 'the address has a NUL byte');
  if (/\p{Cs}/u.test(text)) return fail(IoError.InvalidArgument, "the address isn't Unicode");
  if (address.isAbstract() && !isLinux)
    return unsupported('use an abstract address on this system');

  // Node takes a name that reads as a number for a port.
  const name = Number(text) >= 0 ? `./${text}` : text;
  const size = viewOf(name).length;
  // `sun_path`, less a byte for the terminator.
  const limit = isLinux ? 107 : 103;
  if (size <= limit) return Result.Ok(name);
  return fail(IoError.InvalidFileName, `it takes ${size} bytes and the limit is ${limit}`);
}

/**
 * Interrupts a server's `accept`, so that the loop around it can stop.
 *
 * @example
 * ```ts
 * import { IpAddress } from '@inko-ts/ip';
 * import { TcpServer } from '@inko-ts/net';
 *
 * await using server = (await TcpServer.new(IpAddress.v4(127, 0, 0, 1), 0)).get();
 * const accepted = server.accept();
 * server.notifier().get().notify();
 * await accepted; // => Error(Interrupted)
 * ```
 */
export class Notifier {
  /** @internal */
  constructor(private readonly interrupt: () => void) {}

  /** Makes the server's pending and later calls of `accept` give `Interrupted`. Its clones go on. */
  notify(): void {
    this.interrupt();
  }
}

import { Socket, type SocketConnectOpts } from 'node:net';
import { Result } from '@inko-ts/core';
import { IoError } from '@inko-ts/io';
import { STREAM_OPTIONS } from './connection.js';
import { fail, type Outcome } from './outcome.js';
import type { Waiter } from './waiter.js';

/** How long an attempt has to itself before the next one starts (RFC 8305, section 5). */
const ATTEMPT_DELAY = 250;

/** A Unix server with a full backlog refuses at once, and nothing tells when it has room again. */
const RETRY_DELAY = 10;

/**
 * Connects to the first of `targets` that answers, and abandons the others.
 *
 * If all fail, the error is that of a sole target, or else `ConnectionRefused` with every reason.
 */
export function dial(targets: SocketConnectOpts[], waiter: Waiter): Promise<Outcome<Socket>> {
  return waiter.wait((settle) => {
    const attempts = new Set<Socket>();
    const errors: IoError[] = [];
    let next = 0;
    let timer: NodeJS.Timeout | undefined;

    function abandon(): void {
      clearTimeout(timer);
      for (const socket of attempts) socket.destroy();
      attempts.clear();
    }

    function startNext(): void {
      clearTimeout(timer);
      if (next === targets.length) return;
      start(targets[next++]);
      if (next < targets.length) timer = setTimeout(startNext, ATTEMPT_DELAY);
    }

    function start(target: SocketConnectOpts): void {
      const socket = new Socket(STREAM_OPTIONS);
      attempts.add(socket);
      socket.on('error', (error: NodeJS.ErrnoException) => {
        if (!attempts.delete(socket)) return;
        if (error.code === 'EAGAIN' && 'path' in target) {
          timer = setTimeout(start, RETRY_DELAY, target);
        } else if (errors.push(IoError.from(error)) < targets.length) startNext();
        else settle(failureOfAll(errors));
      });
      socket.connect(target, () => {
        attempts.delete(socket);
        abandon();
        settle(Result.Ok(socket));
      });
    }

    startNext();
    return abandon;
  });
}

function failureOfAll(errors: IoError[]): Outcome<never> {
  if (errors.length === 1) return fail(errors[0]);
  return fail(IoError.ConnectionRefused, errors.map((error) => error.message).join('; '));
}

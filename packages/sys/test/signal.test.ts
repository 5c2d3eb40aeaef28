import { constants } from 'node:os';
import { clone, equals, fmt, hash } from '@inko-ts/core';
import { Signal, Signals } from '@inko-ts/sys/signal';
import { run, start } from './programs.js';

test('Signal.toInt', () => {
  const names = 'HUP INT QUIT ABRT USR1 USR2 TERM CHLD CONT TSTP TTIN TTOU XFSZ WINCH'.split(' ');
  expect(Object.values(Signal).map((signal) => signal.toInt())).toEqual(
    names.map((name) => constants.signals[`SIG${name}`]),
  );
});

test('Signal is a value', () => {
  const written = [];
  hash(Signal.Interrupt, {
    writeInt: (int) => written.push(int),
    writeBytes() {},
    finish: () => 0n,
  });
  expect(written).toEqual([2]);
  expect(fmt(Signal.FileSizeExceeded)).toBe('FileSizeExceeded');
  expect(equals(clone(Signal.Quit), Signal.Quit)).toBe(true);
  expect(equals(Signal.Quit, Signal.Stop)).toBe(false);
});

describe('Signal.wait', () => {
  test('keeps the program alive until the signal, wakes every waiter, and lets it end', async () => {
    const child = start(`const waits = [Signal.User1.wait(), Signal.User1.wait()];
      setTimeout(() => console.error('waiting'), 20);
      console.log((await Promise.all(waits)).length);`);
    await child.said('waiting');
    child.child.kill('SIGUSR1');
    expect(await child.finish()).toEqual({ status: 0, stdout: '2\n', stderr: 'waiting\n' });
  });

  test('listens only while it waits', async () => {
    const before = process.listenerCount('SIGWINCH');
    const wait = Signal.Resize.wait();
    expect(process.listenerCount('SIGWINCH')).toBe(before + 1);
    // Jest's `process` is a copy, which real signals don't reach.
    process.emit('SIGWINCH');
    await wait;
    expect(process.listenerCount('SIGWINCH')).toBe(before);
  });

  test('gives the signal its usual effect again', async () => {
    const child = start(`const wait = Signal.Terminate.wait();
      console.error('first');
      await wait;
      console.error('second');
      setInterval(() => {}, 1000);`);
    for (const cue of ['first', 'second']) {
      await child.said(cue);
      child.child.kill('SIGTERM');
    }
    expect((await child.finish()).status).toBe('SIGTERM');
  });

  test('panics in a worker thread', () => {
    const { stdout } = run(`import { isMainThread, Worker } from 'node:worker_threads';
      if (isMainThread) new Worker(new URL(import.meta.url)).on('error', (e) => console.log(e.message));
      else await Signal.User2.wait();`);
    expect(stdout).toBe('only the main thread receives signals\n');
  });
});

describe('Signals', () => {
  test('receives each signal every time, also between waits', async () => {
    const child = start(`const signals = Signals.new().add(Signal.Hangup).add(Signal.Hangup);
      signals.add(Signal.Interrupt);
      for (let i = 0; i < 3; i++) {
        const delivered = new Promise((resolve) => process.stdin.once('data', resolve));
        console.error('round', i);
        await delivered;
        console.log(fmt(await signals.wait()));
      }
      process.stdin.destroy();`);
    for (const [round, name] of (['SIGHUP', 'SIGINT', 'SIGHUP'] as const).entries()) {
      await child.said(`round ${round}`);
      child.child.kill(name);
      child.child.stdin.write('.');
    }
    expect(await child.finish()).toMatchObject({
      status: 0,
      stdout: 'Hangup\nInterrupt\nHangup\n',
    });
  });

  test('close removes its listeners and ends a wait', async () => {
    const before = process.listenerCount('SIGUSR2');
    const signals = Signals.new().add(Signal.User2).add(Signal.User2);
    expect(process.listenerCount('SIGUSR2')).toBe(before + 1);
    const wait = signals.wait();
    signals[Symbol.dispose]();
    signals.close();
    expect(process.listenerCount('SIGUSR2')).toBe(before);
    await expect(wait).rejects.toThrow("can't call Signals.wait on closed Signals");
    expect(() => signals.add(Signal.Quit)).toThrow("can't call Signals.add on closed Signals");
  });
});

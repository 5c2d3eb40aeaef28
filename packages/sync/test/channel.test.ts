import { inspect } from 'node:util';
import { clone, drop, fmt, Option } from '@inko-ts/core';
import { Channel } from '@inko-ts/sync';
import { Duration } from '@inko-ts/time';
import fc from 'fast-check';

const DONE = { done: true, value: undefined };

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  const timers = jest.getTimerCount();
  jest.useRealTimers();
  expect(timers).toBe(0);
});

test('Channel.receive serves values and receivers in order', async () => {
  const channel = Channel.new<number | undefined>();
  const waiting = [channel.receive(), channel.receive()];
  for (const value of [1, undefined, 3, 4]) clone(channel).send(value);
  expect(channel.size).toBe(2);
  const all = await Promise.all([...waiting, channel.receive(), channel.receive()]);
  expect(all).toEqual([1, undefined, 3, 4]);
});

test('Channel.tryReceive drains a long queue', () => {
  const channel = Channel.new<number>();
  for (let i = 0; i < 200_000; i++) channel.send(i);
  let next = 0;
  while (channel.tryReceive().or(-1) === next) next++;
  expect([next, channel.size, channel.tryReceive()]).toEqual([200_000, 0, Option.None]);
});

test('Channel.receiveUntil agrees with a model for any order of sends and deadlines', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('send', 'receive', 'tick'), fc.nat(4)), {
    size: 'medium',
  });
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const channel = Channel.new<number>();
      const actual: Promise<Option<number>>[] = [];
      const expected: Option<number>[] = [];
      const values: number[] = [];
      let waiting: { index: number; deadline: number }[] = [];
      let now = 0;
      for (const [id, [step, millis]] of script.entries()) {
        if (step === 'send') {
          channel.send(id);
          values.push(id);
        } else if (step === 'receive') {
          actual.push(channel.receiveUntil(Duration.fromMillis(millis)));
          waiting.push({ index: expected.push(Option.None) - 1, deadline: now + millis });
        } else {
          jest.advanceTimersByTime(millis);
          now += millis;
          waiting = waiting.filter(({ deadline }) => deadline > now);
        }
        if (values.length > 0 && waiting.length > 0) {
          expected[waiting.splice(0, 1)[0].index] = Option.from(values.shift());
        }
      }
      channel.close();
      expect(await Promise.all(actual)).toEqual(expected);
      expect(fmt(channel)).toBe(`Channel(${fmt(values)})`);
    }),
  );
});

test('Channel.receiveUntil with a bad deadline loses no value', async () => {
  const channel = Channel.new();
  await expect(channel.receiveUntil(undefined as never)).rejects.toThrow('the deadline (nil)');
  channel.send(1);
  expect(channel.tryReceive()).toEqual(Option.Some(1));
});

test('Channel.close ends the waits', async () => {
  const channel = Channel.new();
  const [plain, limited] = [channel.receive(), channel.receiveUntil(Duration.fromSecs(1))];
  drop(channel);
  channel.close();
  await expect(plain).rejects.toThrow("can't call Channel.receive on a closed and empty Channel");
  expect(await limited).toEqual(Option.None);
  expect(() => channel.send(1)).toThrow("can't call Channel.send on a closed Channel");
});

test('Channel.close keeps the values that were sent', async () => {
  const channel = Channel.new();
  channel.send(1);
  channel.close();
  expect(await channel.receive()).toBe(1);
  await expect(channel.receive()).rejects.toThrow('closed and empty');
});

test('loops over a Channel share its values until it is closed', async () => {
  const channel = Channel.new<number>();
  const collect = async () => {
    const values: number[] = [];
    for await (const value of channel[Symbol.asyncIterator]()) values.push(value);
    return values;
  };
  const loops = [collect(), collect()];
  for (const value of [1, 2, 3, 4]) channel.send(value);
  channel.close();
  expect(await Promise.all(loops)).toEqual([
    [1, 3],
    [2, 4],
  ]);
});

test('leaving a loop over a Channel takes no further value', async () => {
  const channel = Channel.new<number>();
  channel.send(1);
  channel.send(2);
  for await (const _ of channel) break;
  expect(channel.tryReceive()).toEqual(Option.Some(2));

  const iterator = channel[Symbol.asyncIterator]();
  const waiting = [iterator.next(), iterator.next(), iterator.next()];
  channel.send(3);
  await iterator.return?.();
  channel.send(4);
  const steps = await Promise.all([...waiting, iterator.next()]);
  expect(steps).toEqual([{ done: false, value: 3 }, DONE, DONE, DONE]);
  expect(channel.tryReceive()).toEqual(Option.Some(4));
});

test('console.log and toEqual see the values of a Channel', () => {
  const [channel, other] = [Channel.new(), Channel.new()];
  channel.send('a');
  other.send('b');
  expect(channel).not.toEqual(other);
  expect(inspect(channel)).toBe("Channel([ 'a' ])");
  channel.send(channel);
  expect(inspect(channel, { depth: 0 })).toBe("Channel([ 'a', [Channel] ])");
});

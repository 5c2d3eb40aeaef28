import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { fmt, Option } from '@inko-ts/core';
import { FileType, Path, ReadOnlyFile, Time } from '@inko-ts/fs';
import { linuxTest, useDirectory } from './support.js';

const at = useDirectory();

test('Path.metadata follows a link and agrees with the open file and with Node', () => {
  fs.writeFileSync(at('a'), 'hello');
  fs.symlinkSync('a', at('link'));
  const metadata = Path.new(at('link')).metadata().get();
  const stats = fs.statSync(at('a'), { bigint: true });
  expect(metadata).toMatchObject({ type: FileType.File, size: 5 });
  expect(metadata.modifiedAt.toNanos()).toBe(stats.mtimeNs);
  expect(metadata.createdAt.map((time) => time.toNanos()).or(0n)).toBe(stats.birthtimeNs);
  using file = ReadOnlyFile.new(at('a')).get();
  expect(file.metadata().get()).toEqual(metadata);
  expect(Path.new(at()).metadata().get().type).toEqual(FileType.Directory);
});

linuxTest('Metadata has times to the nanosecond, also before 1970', () => {
  execFileSync('touch', ['-m', '-d', '2023-11-14T22:13:20.123456789Z', at('a')]);
  execFileSync('touch', ['-a', '-d', '1969-12-31T23:59:58.000000001Z', at('a')]);
  const { modifiedAt, accessedAt } = Path.new(at('a')).metadata().get();
  expect(modifiedAt).toEqual(Time.new(1_700_000_000, 123_456_789));
  expect(accessedAt).toEqual(Time.new(-2, 1));
});

linuxTest('Metadata.createdAt is None where it is not recorded', () => {
  const { birthtimeNs } = fs.statSync('/proc/self/limits', { bigint: true });
  const { createdAt } = Path.new('/proc/self/limits').metadata().get();
  expect(createdAt.equals(Option.None)).toBe(birthtimeNs === 0n);
});

test.each([
  [1_700_000_000, 123_456_789, 1_700_000_000_123_456_789n, '2023-11-14T22:13:20.123456789Z'],
  [-2, 1, -1_999_999_999n, '1969-12-31T23:59:58.000000001Z'],
  [10_000_000_000, 0, 10n ** 19n, '2286-11-20T17:46:40Z'],
])('Time.toNanos and toDateTime are exact for %d and %d', (secs, nanos, total, text) => {
  expect(Time.new(secs, nanos).toNanos()).toBe(total);
  expect(Time.new(secs, nanos).toDateTime().toString()).toBe(text);
});

test('Time is a value', () => {
  const time = Time.new(1, 500_000_000);
  const others = [Time.new(2, 0), Time.new(1, 500_000_000), Time.new(1, 0)];
  expect(time.toSecs()).toBe(1.5);
  expect(others.map((other) => time.cmp(other))).toEqual([-1, 0, 1]);
  expect(others.map((other) => time.equals(other))).toEqual([false, true, false]);
  expect(fmt(time)).toBe('Time(secs: 1, nanos: 500000000)');
  const writes = [];
  time.hash({ writeBytes() {}, writeInt: (value) => writes.push(value), finish: () => 0n });
  expect(writes).toEqual([1, 500_000_000]);
});

test('Time.new panics for parts out of range', () => {
  expect(() => Time.new(0.5, 0)).toThrow('the seconds (0.5)');
  expect(() => Time.new(0, -1)).toThrow('the nanoseconds (-1)');
  expect(() => Time.new(0, 1e9)).toThrow('the nanoseconds (1000000000)');
});

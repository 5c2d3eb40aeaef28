import {
  type Bytes,
  type Formatter,
  fmt,
  type Hasher,
  Option,
  type Ordering,
  panic,
} from '@inko-ts/core';
import { floatToString, textOf } from '@inko-ts/core/internal';
import { Instant, type ToInstant } from './instant.js';
import { durationText, scanDuration } from './iso8601.js';
import { checkWhole, floorDiv, fractionInNanos } from './numbers.js';
import { orderOf, TimeValue } from './value.js';

const SECOND = 1_000_000_000;
const BIG_SECOND = 1_000_000_000n;

// -2^63 and 2^63 - 1 nanoseconds.
const MIN_SECS = -9_223_372_037;
const MIN_NANOS = 145_224_192;
const MAX_SECS = 9_223_372_036;
const MAX_NANOS = 854_775_807;

/** Below this many seconds, 104 days, the total of nanoseconds is a safe integer. */
const SAFE_SECS = 9_000_000;

/**
 * A span of time, exact to the nanosecond.
 *
 * It holds a signed 64-bit count of nanoseconds, about 292 years in either direction. Whatever would
 * make a longer one panics. A fraction of a second, millisecond or microsecond is rounded to the
 * nearest nanosecond; NaN and the infinities panic.
 *
 * @example
 * ```ts
 * import { Duration } from '@inko-ts/time';
 *
 * const lap = Duration.fromSecs(0.1).add(Duration.fromMillis(200));
 * lap.toNanos(); // => 300000000n
 * lap.mul(250).toString(); // => 'PT1M15S'
 * ```
 */
export class Duration extends TimeValue<Duration> implements ToInstant {
  /**
   * The seconds, rounded down. Two numbers are several times faster than one bigint.
   * @internal
   */
  readonly wholeSecs: number;
  /**
   * The nanoseconds to add to `wholeSecs`, from 0 to 999,999,999.
   * @internal
   */
  readonly subsecNanos: number;

  private constructor(secs: number, nanos: number) {
    super();
    this.wholeSecs = secs;
    this.subsecNanos = nanos;
  }

  /**
   * The sum of any whole seconds and nanoseconds, unless it is out of range.
   * @internal
   */
  static checked(secs: number, nanos: number): Duration | undefined {
    const carry = Math.floor(nanos / SECOND);
    const whole = secs + carry + 0; // -0 + 0 is 0
    const rest = (nanos - carry * SECOND) | 0;
    const fits =
      (whole > MIN_SECS || (whole === MIN_SECS && rest >= MIN_NANOS)) &&
      (whole < MAX_SECS || (whole === MAX_SECS && rest <= MAX_NANOS));
    return fits ? new Duration(whole, rest) : undefined;
  }

  /** A duration of `secs` seconds. */
  static fromSecs(secs: number | bigint): Duration {
    return fromUnits(secs, SECOND, 'seconds');
  }

  /** A duration of `millis` milliseconds. */
  static fromMillis(millis: number | bigint): Duration {
    return fromUnits(millis, 1_000_000, 'milliseconds');
  }

  /** A duration of `micros` microseconds. */
  static fromMicros(micros: number | bigint): Duration {
    return fromUnits(micros, 1000, 'microseconds');
  }

  /** A duration of `nanos` nanoseconds. Panics if `nanos` isn't an integer. */
  static fromNanos(nanos: number | bigint): Duration {
    checkWhole(nanos, 'the number of nanoseconds');
    return fromUnits(nanos, 1, 'nanoseconds');
  }

  /**
   * Reads an ISO 8601 duration of days, hours, minutes and seconds, such as `toString` writes.
   *
   * A day is 24 hours. It gives `None` for other units, and for a duration that is too long or
   * finer than a nanosecond.
   *
   * @example
   * ```ts
   * import { Duration } from '@inko-ts/time';
   *
   * Duration.parse('PT1M30.5S'); // => Some(90.5 sec)
   * Duration.parse('P1M'); // => None
   * ```
   */
  static parse(input: Bytes): Option<Duration> {
    const parts = scanDuration(textOf(input));
    return Option.from(parts && Duration.checked(parts[0], parts[1]));
  }

  /** Always `'Duration'`. */
  get [Symbol.toStringTag](): 'Duration' {
    return 'Duration';
  }

  /** The seconds, with a fraction as precise as a number can hold. */
  toSecs(): number {
    const { wholeSecs: secs, subsecNanos: nanos } = this;
    // One division rounds once; the sum would lose digits of a short negative duration.
    return Math.abs(secs) < SAFE_SECS ? (secs * SECOND + nanos) / SECOND : secs + nanos / SECOND;
  }

  /** The whole milliseconds, rounded down. */
  toMillis(): number {
    return this.wholeSecs * 1000 + Math.floor(this.subsecNanos / 1_000_000);
  }

  /** The whole microseconds, rounded down. Panics beyond 285 years, where a number is inexact. */
  toMicros(): number {
    const micros = this.wholeSecs * 1_000_000 + Math.floor(this.subsecNanos / 1000);
    if (Number.isSafeInteger(micros)) return micros;
    return panic(`${fmt(this)} has too many microseconds for a number: use toNanos`);
  }

  /** The nanoseconds. */
  toNanos(): bigint {
    return BigInt(this.wholeSecs) * BIG_SECOND + BigInt(this.subsecNanos);
  }

  /** Whether this is longer than zero. */
  isPositive(): boolean {
    return this.wholeSecs >= 0 && !this.isZero();
  }

  /** Whether this is zero. */
  isZero(): boolean {
    return this.wholeSecs === 0 && this.subsecNanos === 0;
  }

  /** The instant that is this long from now. Panics if that is outside the range of `Instant`. */
  toInstant(): Instant {
    return Instant.new().add(this);
  }

  /** The sum of this and `other`. */
  add(other: Duration): Duration {
    return (
      Duration.checked(this.wholeSecs + other.wholeSecs, this.subsecNanos + other.subsecNanos) ??
      panic(`Duration + Duration overflowed (${fmt(this)} + ${fmt(other)})`)
    );
  }

  /** This less `other`. */
  sub(other: Duration): Duration {
    return (
      Duration.checked(this.wholeSecs - other.wholeSecs, this.subsecNanos - other.subsecNanos) ??
      panic(`Duration - Duration overflowed (${fmt(this)} - ${fmt(other)})`)
    );
  }

  /** This times `factor`. Panics if `factor` isn't an integer. */
  mul(factor: number | bigint): Duration {
    checkWhole(factor, 'the factor');
    const product =
      typeof factor === 'number' && Math.abs(factor) < SAFE_SECS
        ? Duration.checked(this.wholeSecs * factor, this.subsecNanos * factor)
        : fromBigNanos(this.toNanos() * BigInt(factor));
    return product ?? panic(`Duration * Int overflowed (${fmt(this)} * ${factor})`);
  }

  /** This divided by `divisor`, rounded down. Panics if `divisor` is zero or isn't an integer. */
  div(divisor: number | bigint): Duration {
    checkWhole(divisor, 'the divisor');
    if (Number(divisor) === 0) panic(`${fmt(this)} can't be divided by zero`);
    const quotient =
      typeof divisor === 'number' && Math.abs(this.wholeSecs) < SAFE_SECS
        ? Duration.checked(0, Math.floor((this.wholeSecs * SECOND + this.subsecNanos) / divisor))
        : fromBigNanos(floorDiv(this.toNanos(), BigInt(divisor)));
    return quotient ?? panic(`Duration / Int overflowed (${fmt(this)} / ${divisor})`);
  }

  /** Whether this is shorter than `other` (-1), as long (0) or longer (1). */
  cmp(other: Duration): Ordering {
    return orderOf(this.wholeSecs - other.wholeSecs || this.subsecNanos - other.subsecNanos);
  }

  /** Writes this duration to `hasher`. */
  hash(hasher: Hasher): void {
    hasher.writeInt(this.wholeSecs);
    hasher.writeInt(this.subsecNanos);
  }

  /** Writes this in the largest unit that suits it, such as `1.5 sec` or `20 msec`. */
  fmt(formatter: Formatter): void {
    const size = Math.abs(this.toSecs());
    if (size >= 1) formatter.write(`${floatToString(this.toSecs())} sec`);
    else if (size >= 1e-3) formatter.write(`${this.toMillis()} msec`);
    else if (size >= 1e-6) formatter.write(`${this.toMicros()} µsec`);
    else formatter.write(`${this.toNanos()} nsec`);
  }

  /** This as an ISO 8601 duration, such as `PT1H30M` or `-PT0.250S`. */
  toString(): string {
    const { wholeSecs: secs, subsecNanos: nanos } = this;
    if (secs >= 0) return durationText(secs, nanos);
    return `-${nanos === 0 ? durationText(-secs, 0) : durationText(-secs - 1, SECOND - nanos)}`;
  }
}

function fromBigNanos(nanos: bigint): Duration | undefined {
  return Duration.checked(Number(nanos / BIG_SECOND), Number(nanos % BIG_SECOND));
}

/** A duration of `count` times `unit` nanoseconds. */
function fromUnits(count: number | bigint, unit: number, name: string): Duration {
  let duration: Duration | undefined;
  if (typeof count === 'bigint') duration = fromBigNanos(count * BigInt(unit));
  else if (!Number.isFinite(count)) panic(`the number of ${name} (${fmt(count)}) must be finite`);
  else if (Math.abs(count) > 2 ** 52) duration = fromBigNanos(BigInt(count) * BigInt(unit));
  else {
    const whole = Math.floor(count);
    const perSecond = SECOND / unit;
    const secs = Math.floor(whole / perSecond);
    const fraction = whole === count ? 0 : fractionInNanos(count, unit);
    duration = Duration.checked(secs, (whole - secs * perSecond) * unit + fraction);
  }
  return duration ?? panic(`a Duration can't hold ${count} ${name}: the limit is about 292 years`);
}

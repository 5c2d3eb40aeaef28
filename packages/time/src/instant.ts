import { type Formatter, fmt, type Hasher, type Ordering, panic } from '@inko-ts/core';
import { Duration } from './duration.js';
import { TimeValue } from './value.js';

/** A deadline: an `Instant`, or a `Duration` that counts from now. */
export interface ToInstant {
  /** The instant that this stands for. */
  toInstant(): Instant;
}

/**
 * A reading of a clock that never goes back, for measuring time and setting deadlines.
 *
 * It counts nanoseconds from an unspecified start, and setting the system's clock doesn't move it.
 * The readings come from `performance.now()` and are as fine as the platform makes that.
 *
 * @example
 * ```ts
 * import { Duration, Instant } from '@inko-ts/time';
 *
 * const start = Instant.new();
 * const deadline = start.add(Duration.fromSecs(3600));
 * deadline.durationSince(start); // => 3600.0 sec
 * deadline.remaining().isPositive(); // => true
 * ```
 */
export class Instant extends TimeValue<Instant> implements ToInstant {
  private constructor(private readonly sinceStart: Duration) {
    super();
  }

  /** The present instant. */
  static new(): Instant {
    // The origin leaves room for instants before the program began. Added to the fraction too, it
    // would crowd out the nanoseconds.
    const now = performance.now();
    const millis = Math.floor(performance.timeOrigin) + Math.floor(now);
    const nanos = (millis % 1000) * 1e6 + Math.floor((now % 1) * 1e6);
    return Instant.at(Math.floor(millis / 1000), nanos);
  }

  private static at(secs: number, nanos: number): Instant {
    const time = Duration.checked(secs, nanos);
    if (time && time.wholeSecs >= 0) return new Instant(time);
    const total = BigInt(secs) * 1_000_000_000n + BigInt(nanos);
    const kind = total < 0n ? 'a negative time' : 'a time beyond 64 bits';
    return panic(`Instant can't represent ${kind} (${total})`);
  }

  /** Always `'Instant'`. */
  get [Symbol.toStringTag](): 'Instant' {
    return 'Instant';
  }

  /** The time since this instant, which is negative if it is still to come. */
  elapsed(): Duration {
    return Instant.new().durationSince(this);
  }

  /** The time until this instant, which is negative if it has passed. */
  remaining(): Duration {
    return this.durationSince(Instant.new());
  }

  /** The time from `earlier` to this instant. */
  durationSince(earlier: Instant): Duration {
    return this.sinceStart.sub(earlier.sinceStart);
  }

  /** This instant. */
  toInstant(): Instant {
    return this;
  }

  /** The nanoseconds since the clock's start. */
  toInt(): bigint {
    return this.sinceStart.toNanos();
  }

  /** The nanoseconds since the clock's start, as precise as a number can hold them. */
  toFloat(): number {
    return Number(this.toInt());
  }

  /** The instant `duration` later. Panics if that is negative or doesn't fit in 64 bits. */
  add(duration: Duration): Instant {
    const { wholeSecs, subsecNanos } = this.sinceStart;
    return Instant.at(wholeSecs + duration.wholeSecs, subsecNanos + duration.subsecNanos);
  }

  /** The instant `duration` earlier. Panics if that is negative or doesn't fit in 64 bits. */
  sub(duration: Duration): Instant {
    const { wholeSecs, subsecNanos } = this.sinceStart;
    return Instant.at(wholeSecs - duration.wholeSecs, subsecNanos - duration.subsecNanos);
  }

  /** Whether this is before `other` (-1), the same instant (0) or after it (1). */
  cmp(other: Instant): Ordering {
    return this.sinceStart.cmp(other.sinceStart);
  }

  /** Writes this instant to `hasher`. */
  hash(hasher: Hasher): void {
    this.sinceStart.hash(hasher);
  }

  /** Writes `+` and the nanoseconds since the clock's start. */
  fmt(formatter: Formatter): void {
    formatter.write(`+${this.toInt()}`);
  }

  /** `+` and the nanoseconds since the clock's start, which mean nothing to another process. */
  toString(): string {
    return fmt(this);
  }
}

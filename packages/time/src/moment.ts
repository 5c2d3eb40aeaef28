// A date and time as Unix time, in which every day has 86,400 seconds.
import type { DateTime } from './date-time.js';
import type { Time } from './time.js';

const DAY = 86_400;

/** The seconds since midnight. */
export function clockSecs(time: Time): number {
  return time.hour * 3600 + time.minute * 60 + time.second;
}

/** The seconds since midnight UTC on the value's own date, which may be outside that day. */
export function utcSecs(value: DateTime): number {
  return clockSecs(value.time) - value.utcOffset;
}

/** The whole seconds since the Unix epoch. It is exact if it is a safe integer. */
export function timestamp(value: DateTime): number {
  return value.daysSinceUnixEpoch * DAY + utcSecs(value);
}

/** The difference of two timestamps. It is exact if it is a safe integer, even if they aren't. */
export function secsBetween(from: DateTime, to: DateTime): number {
  return (to.daysSinceUnixEpoch - from.daysSinceUnixEpoch) * DAY + (utcSecs(to) - utcSecs(from));
}

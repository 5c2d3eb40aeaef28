import { Option, Result } from '@inko-ts/core';
import { DateTime, Time } from '@inko-ts/time';
import type { Settings } from './settings.js';

/** How Apache and nginx write a time. */
const COMMON_LOG_FORMAT = '%d/%b/%Y:%H:%M:%S %z';

/** The moment that `text` names. It never guesses at a zone, or at the order of day and month. */
export function parseTime(text: string, settings: Settings): Result<DateTime, string> {
  const { timeFormat, assumedZone } = settings;
  const moment = withOffset(text, timeFormat).filter(isPlausible);
  if (moment.isSome()) return Result.Ok(moment.value);

  const clock = withoutOffset(text, timeFormat).filter(isPlausible);
  if (clock.isNone()) {
    return Result.Error(
      timeFormat === undefined
        ? 'is not a time such as 2024-01-02T03:04:05Z; --time-format reads other forms'
        : 'is not a time in the form of --time-format',
    );
  }
  if (assumedZone !== undefined) return onClocksOf(assumedZone, clock.value);
  return Result.Error('has no offset; name its zone, as in --assume-zone UTC');
}

/** The start of the hour that `moment` is in, on the clocks of `zone`. */
export function hourOf(moment: DateTime, zone: string): DateTime {
  const local = zone === 'UTC' ? moment.toUtc() : moment.toZone(zone).get();
  return DateTime.new(local.date, Time.new(local.hour, 0).get(), local.utcOffset);
}

function withOffset(text: string, format: string | undefined): Option<DateTime> {
  if (format === undefined) {
    return DateTime.fromIso8601(text)
      .else(() => DateTime.fromIso8601(tidyOffset(text)))
      .else(() => DateTime.parse(text.replace(/^\[|\]$/g, ''), COMMON_LOG_FORMAT))
      .else(() => DateTime.fromRfc2822(text));
  }
  if (format !== 'unix') return /%z/i.test(format) ? DateTime.parse(text, format) : Option.None;
  // More digits than these would be milliseconds.
  return /^\d{1,10}(\.\d+)?$/.test(text) ? DateTime.fromTimestamp(Number(text)) : Option.None;
}

/** The date and the time of day in `text`. The offset of the result means nothing. */
function withoutOffset(text: string, format: string | undefined): Option<DateTime> {
  return format === undefined ? DateTime.fromIso8601(`${text}Z`) : DateTime.parse(text, format);
}

/** Rewrites the endings ` UTC`, ` +0100` and `+01`, which databases export, as ISO 8601. */
function tidyOffset(text: string): string {
  return text
    .replace(/ ?(UTC|GMT|Z)$/i, 'Z')
    .replace(/ (?=[+-][\d:]+$)/, '')
    .replace(/[+-]\d\d$/, '$&:00');
}

function isPlausible(time: DateTime): boolean {
  return time.year >= 1 && time.year <= 9999;
}

/** The one moment at which the clocks of `zone` show this date and time. */
function onClocksOf(zone: string, { date, time }: DateTime): Result<DateTime, string> {
  const offsetAt = (moment: DateTime) => moment.toZone(zone).get().utcOffset;
  const showsOnce = (first: DateTime) => {
    const later = offsetAt(first.addDays(1));
    return later === first.utcOffset || offsetAt(DateTime.new(date, time, later)) !== later;
  };
  return DateTime.inZone(date, time, zone)
    .okOr(`is skipped by the clocks of ${zone}`)
    .filter(showsOnce, () => `comes twice on the clocks of ${zone}, so it needs an offset`);
}

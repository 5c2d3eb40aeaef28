// The offsets of time zones, from the platform's own database. Times are Unix timestamps in seconds.

const DAY = 86_400;

/** The calendar repeats after 400 years, and so do the rules of a zone once its history is over. */
const CYCLE_DAYS = 146_097;
/** About the year 2400, after every zone's history. */
const SETTLED_DAY = 157_000;
/** About the year 1600, before any zone's history. */
const EARLIEST_DAY = -135_000;

/** A formatter takes far longer to make than to use. The limit is above the number of zones. */
const MAX_FORMATTERS = 1000;
const formatters = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** Gives the offset of one zone, in seconds, at a time in days and seconds since the Unix epoch. */
export type OffsetAt = (days: number, secs: number) => number;

/** A `Date` with the same offsets as this time, which may be far outside the range of `Date`. */
function equivalentDate(days: number, secs: number): Date {
  const day = days > SETTLED_DAY ? SETTLED_DAY + ((days - SETTLED_DAY) % CYCLE_DAYS) : days;
  return new Date((Math.max(day, EARLIEST_DAY) * DAY + secs) * 1000);
}

/** The offset of the system's zone. `getTimezoneOffset` would drop the seconds of old offsets. */
export function localOffset(days: number, secs: number): number {
  const date = equivalentDate(days, secs);
  const midnight = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate());
  const clock = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
  return (midnight - date.getTime()) / 1000 + clock;
}

/** The offsets of the zone called `name`, if the platform knows it. */
export function findZone(name: string): OffsetAt | undefined {
  const formatter = formatterFor(name);
  return formatter && ((days, secs) => offsetIn(formatter.format(equivalentDate(days, secs))));
}

function formatterFor(timeZone: string): Intl.DateTimeFormat | undefined {
  let formatter = formatters.get(timeZone);
  if (formatter) return formatter;
  try {
    // As text, because Intl takes `undefined` for the system's zone.
    const options = { timeZone: String(timeZone), timeZoneName: 'longOffset' } as const;
    formatter = new Intl.DateTimeFormat('en-US', options);
  } catch {
    return undefined;
  }
  if (formatters.size === MAX_FORMATTERS) formatters.clear();
  formatters.set(timeZone, formatter);
  return formatter;
}

/** Reads the end of `1/1/1970, GMT-00:44:30`. Some engines write only `GMT` for zero. */
function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([-+−])(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '+' ? size : 0 - size;
}

/** The offset at which the zone's clocks first show a time, unless they skip it. */
export function offsetForClock(offsetAt: OffsetAt, days: number, secs: number): number | undefined {
  // No offset is as long as a day, so these are the ones before and after any change nearby.
  return [offsetAt(days - 1, secs), offsetAt(days + 1, secs)].find(
    (offset) => offsetAt(days, secs - offset) === offset,
  );
}

// The Gregorian calendar, extended to every year and with a year 0, as in ISO 8601. Counts of days
// reach 8e11, so they are divided with Math.floor and never with the 32-bit operators.

/** The days of a common year before each month, and after the last. */
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** The leap days from year 1 until 1970. */
const LEAP_DAYS_BEFORE_EPOCH = 477;

const MEAN_YEAR = 365.2425;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The days of `year` before the first of `month`, which may be 13. */
export function daysBeforeMonth(year: number, month: number): number {
  return DAYS_BEFORE[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return DAYS_BEFORE[month] - DAYS_BEFORE[month - 1];
}

/** The days from the Unix epoch to 1 January of `year`. */
export function daysBeforeYear(year: number): number {
  const last = year - 1;
  const leapDays = Math.floor(last / 4) - Math.floor(last / 100) + Math.floor(last / 400);
  return (year - 1970) * 365 + leapDays - LEAP_DAYS_BEFORE_EPOCH;
}

/** The year of the day that is `days` after the Unix epoch. */
export function yearOf(days: number): number {
  // No new year is more than two days from where the mean puts it, so this is at most one too low.
  const guess = 1970 + Math.floor((days - 2) / MEAN_YEAR);
  return days >= daysBeforeYear(guess + 1) ? guess + 1 : guess;
}

/** The month of the day that is `days` after 1 January of `year`. */
export function monthOf(year: number, days: number): number {
  // Months of 32 days fall behind by less than one in a year.
  const guess = (days >> 5) + 1;
  return days >= daysBeforeMonth(year, guess + 1) ? guess + 1 : guess;
}

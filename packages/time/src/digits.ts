// The parts of a date and time as text.

const PAIRS = /* @__PURE__ */ Array.from({ length: 100 }, (_, value) => pad(value, 2));

/** A number of zero or more, with leading zeros up to `width` digits. */
export function pad(value: number, width: number): string {
  return `${value}`.padStart(width, '0');
}

/** A number from 0 to 99 as two digits. */
export function twoDigits(value: number): string {
  return PAIRS[value];
}

/** A year as four digits. One that doesn't fit gets a sign and at least `width` digits. */
export function yearText(year: number, width: number): string {
  if (year >= 0 && year <= 9999) return PAIRS[(year / 100) | 0] + PAIRS[year % 100];
  return (year < 0 ? '-' : '+') + pad(Math.abs(year), width);
}

/** `YYYY-MM-DD`, given the text of the year. */
export function dateText({ month, day }: { month: number; day: number }, year: string): string {
  return `${year}-${PAIRS[month]}-${PAIRS[day]}`;
}

/** Nothing for zero, and otherwise a point and 3, 6 or 9 digits, whichever loses nothing. */
export function fractionText(nanos: number): string {
  if (nanos === 0) return '';
  if (nanos % 1_000_000 === 0) return `.${threeDigits(nanos / 1_000_000)}`;
  return nanos % 1000 === 0 ? `.${pad(nanos / 1000, 6)}` : `.${pad(nanos, 9)}`;
}

function threeDigits(value: number): string {
  return PAIRS[(value / 10) | 0] + (value % 10);
}

/** An offset as a sign, hours, minutes and, only if it has any, seconds. */
export function offsetText(offset: number, separator: string): string {
  const size = Math.abs(offset);
  const hours = (offset < 0 ? '-' : '+') + PAIRS[(size / 3600) | 0];
  const text = hours + separator + PAIRS[((size / 60) | 0) % 60];
  return size % 60 === 0 ? text : text + separator + PAIRS[size % 60];
}

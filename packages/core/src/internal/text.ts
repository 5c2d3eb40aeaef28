/**
 * A float as Inko prints it: the shortest digits that read back the same, always with a point or
 * an exponent, and the exponent form below 1e-4 and from 1e16.
 */
export function floatToString(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e16 || (size < 1e-4 && size > 0)) return value.toExponential().replace('+', '');
  if (Object.is(value, -0)) return '-0.0';
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** Escapes what Inko's `String.escaped` does: quotes, backslashes and five control characters. */
export function escapeString(text: string): string {
  return text.replace(/["\\\b\t\n\f\r]/g, (char) => JSON.stringify(char).slice(1, -1));
}

// Markdown tables and the figures in them.

const TIME_UNITS = { s: 1e3, ms: 1, µs: 1e-3, ns: 1e-6 };
const BYTE_UNITS = { GB: 1e9, MB: 1e6, kB: 1e3, B: 1 };

/** A table of `rows`, objects whose keys are the headings. Columns of blanks are left out. */
export function table(rows) {
  const headings = Object.keys(rows[0]).filter((heading) => rows.some((row) => row[heading]));
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const body = rows.map((row) => headings.map((key) => (row[key] ?? '').replaceAll('|', '\\|')));
  return [headings, headings.map(() => '---'), ...body].map(line).join('\n');
}

/** Milliseconds, to three digits in the unit that suits. */
export function formatTime(milliseconds) {
  return withUnit(milliseconds, TIME_UNITS);
}

/** Bytes, to three digits in the decimal unit that suits. */
export function formatBytes(bytes) {
  return withUnit(bytes, BYTE_UNITS);
}

function withUnit(value, units) {
  const rounded = Number(value.toPrecision(3));
  const entries = Object.entries(units);
  const [unit, size] = entries.find(([, size]) => rounded >= size) ?? entries.at(-1);
  return `${(rounded / size).toPrecision(3)} ${unit}`;
}

/** A ratio, rounded down so that one short of a target never seems to reach it. */
export function formatRatio(ratio) {
  const decimals = ratio < 10 ? 2 : 1;
  return `${(Math.floor(ratio * 10 ** decimals) / 10 ** decimals).toFixed(decimals)}×`;
}

/** Whether a target is met. */
export function verdict(met) {
  return met ? 'yes' : '**no**';
}

import { readFileSync } from 'node:fs';
import { assortedCsv, csvFiles, decode, FORMS } from '../lib/data.mjs';

// The peers are told the separator; inko-ts detects it, as it does by default.
export const contenders = {
  async 'inko-ts'() {
    const { Result } = await import('@inko-ts/core');
    const { rows } = await import('@inko-ts/csv');
    return { run: (input) => Result.collect(rows(input)).get() };
  },

  async udsv() {
    const { inferSchema, initParser } = await import('udsv');
    return {
      run(input) {
        const text = decode(input);
        const schema = inferSchema(text, { col: ',' });
        return { schema, body: initParser(schema).stringArrs(text) };
      },
      normalize: ({ schema, body }) => [schema.cols.map(({ name }) => name), ...body],
    };
  },

  async 'd3-dsv'() {
    const { csvParseRows } = await import('d3-dsv');
    return { run: (input) => csvParseRows(decode(input)) };
  },

  async papaparse() {
    const { default: Papa } = await import('papaparse');
    return {
      run: (input) => Papa.parse(decode(input), { delimiter: ',' }).data,
      // It reads a row after the last line end. `skipEmptyLines` would cost it another pass.
      normalize: (rows) => (rows.at(-1).join() === '' ? rows.slice(0, -1) : rows),
    };
  },

  async 'csv-parse'() {
    const { parse } = await import('csv-parse/sync');
    return { run: (input) => parse(input, { bom: true }) };
  },
};

function rowJobs(name, title, files) {
  return FORMS.map(({ form, from, convert }) => ({
    name: `${name}-${form}`,
    title: `CSV rows ${from}${title}`,
    targets: form === 'bytes' ? [{ ratio: 1.2 }] : [],
    inputs: () => files().map(convert),
    warmUp: () => assortedCsv().map(convert),
    contenders,
  }));
}

export const jobs = rowJobs('csv-rows', '', csvFiles);

export function jobsForFile(file, path) {
  return rowJobs(`csv-rows-${file}`, `, ${file}`, () => [readFileSync(path)]);
}

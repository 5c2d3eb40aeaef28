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

/** The same parsers, giving each row to `visit` and keeping none, as a large file needs. */
const visitors = {
  async 'inko-ts'() {
    const { rows } = await import('@inko-ts/csv');
    return visiting((input, visit) => {
      for (const row of rows(input)) visit(row.get());
    });
  },

  async udsv() {
    const { inferSchema, initParser } = await import('udsv');
    return visiting((input, visit) => {
      const text = decode(input);
      const schema = inferSchema(text, { col: ',' });
      visit(schema.cols.map(({ name }) => name));
      initParser(schema).stringArrs(text, visit);
    });
  },

  async 'd3-dsv'() {
    const { csvParseRows } = await import('d3-dsv');
    return visiting((input, visit) => csvParseRows(decode(input), visit));
  },

  async papaparse() {
    const { default: Papa } = await import('papaparse');
    return visiting((input, visit) => {
      const step = ({ data }) => data.length > 1 && visit(data);
      Papa.parse(decode(input), { delimiter: ',', step });
    });
  },

  async 'csv-parse'() {
    const { parse } = await import('csv-parse/sync');
    return visiting((input, visit) => parse(input, { bom: true, on_record: visit }));
  },
};

/** A contender that counts the rows, cells and characters that `read` visits. */
function visiting(read) {
  return {
    run(input) {
      const totals = { rows: 0, cells: 0, characters: 0 };
      read(input, (row) => {
        totals.rows++;
        totals.cells += row.length;
        for (const cell of row) totals.characters += cell.length;
      });
      return totals;
    },
  };
}

const WAYS = [
  { way: 'rows', how: 'all kept', contenders },
  { way: 'visit', how: 'one at a time', contenders: visitors },
];

function rowJobs(name, title, files) {
  return WAYS.flatMap(({ way, how, contenders }) =>
    FORMS.map(({ form, from, convert }) => ({
      name: `csv-${way}${name}-${form}`,
      title: `CSV rows ${from}, ${how}${title}`,
      targets: form === 'bytes' ? [{ ratio: 1.2 }] : [],
      inputs: () => files().map(convert),
      warmUp: () => assortedCsv().map(convert),
      contenders,
    })),
  );
}

export const jobs = rowJobs('', '', csvFiles);

export function jobsForFile(file, path) {
  return rowJobs(`-${file}`, `, ${file}`, () => [readFileSync(path)]);
}

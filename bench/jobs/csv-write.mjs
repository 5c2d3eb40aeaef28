import { readFileSync } from 'node:fs';
import { csvParseRows } from 'd3-dsv';
import { assortedCsv, csvFiles, decode, withFlatStrings } from '../lib/data.mjs';

// inko-ts writes bytes and the peers a string, so there is a job for each, and each side pays for
// converting in one of them.
const TO_BYTES = {
  form: 'bytes',
  to: 'to bytes',
  fromByteArray: (output) => output.asUint8Array(),
  fromText: (text) => Buffer.from(text),
};
const TO_STRING = {
  form: 'string',
  to: 'to a string',
  fromByteArray: (output) => output.toString(),
  fromText: (text) => text,
};

export const toRows = (bytes) => withFlatStrings(csvParseRows(decode(bytes)));

/** The libraries differ in their line ends and in what they quote, so outputs are read back. */
export const normalize = (output) => csvParseRows(decode(output));

export const contendersFor = ({ fromByteArray, fromText } = TO_BYTES) => ({
  async 'inko-ts'() {
    const { ByteArray } = await import('@inko-ts/bytes');
    const { CsvGenerator } = await import('@inko-ts/csv');
    return {
      run(rows) {
        const output = ByteArray.new();
        CsvGenerator.new(output).writeAll(rows).get();
        return fromByteArray(output);
      },
    };
  },

  async 'd3-dsv'() {
    const { csvFormatRows } = await import('d3-dsv');
    return { run: (rows) => fromText(csvFormatRows(rows)) };
  },

  async papaparse() {
    const { default: Papa } = await import('papaparse');
    return { run: (rows) => fromText(Papa.unparse(rows)) };
  },

  async 'csv-stringify'() {
    const { stringify } = await import('csv-stringify/sync');
    return { run: (rows) => fromText(stringify(rows)) };
  },
});

function writeJobs(name, title, inputs) {
  return [TO_BYTES, TO_STRING].map((output) => ({
    name: `${name}-${output.form}`,
    title: `CSV writing ${output.to}${title}`,
    targets: [{ ratio: 1.5 }],
    inputs,
    warmUp: assortedCsv,
    prepare: toRows,
    normalize,
    contenders: contendersFor(output),
  }));
}

export const jobs = writeJobs('csv-write', '', csvFiles);

export function jobsForFile(file, path) {
  return writeJobs(`csv-write-${file}`, `, ${file}`, () => [readFileSync(path)]);
}

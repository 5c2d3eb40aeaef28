import { assortedCsv, assortedJson, readBytes } from '../lib/data.mjs';
import * as base64 from './base64.mjs';
import * as csvRead from './csv-read.mjs';
import * as csvWrite from './csv-write.mjs';
import * as jsonPrint from './json-print.mjs';
import * as jsonTree from './json-tree.mjs';

/** `part` so many times over, made without any larger garbage that would count towards the peak. */
const repeat = (part, times) => Buffer.alloc(Buffer.byteLength(part) * times, part);

/** An array of copies of a document. */
function json(scale) {
  const copy = Buffer.concat([Buffer.from(','), readBytes('movies.json'), Buffer.from(' ')]);
  const array = repeat(copy, scale);
  array.write('[', 0);
  array.write(']', array.length - 1);
  return [array];
}

const csv = (scale) => [repeat(readBytes('zipcodes.csv'), scale)];

/** The copies share their rows, so that the peak comes from the writing. */
function csvRows(scale) {
  const rows = csvWrite.toRows(readBytes('zipcodes.csv')).slice(0, 40_000);
  return [Array.from({ length: scale }, () => rows).flat()];
}

/** A megabyte of text, not all of it ASCII, so many times over. */
const text = (scale) => [repeat(readBytes('football.json').subarray(0, 1e6), scale).toString()];

const loopOverBytes = {
  async 'inko-ts'() {
    const { bytes } = await import('@inko-ts/string');
    return { run: (text) => sum(bytes(text)) };
  },

  TextEncoder: () => ({ run: (text) => sum(new TextEncoder().encode(text)) }),
};

const loopByIndex = {
  async 'inko-ts'() {
    const { byte, size } = await import('@inko-ts/string');
    return {
      run(text) {
        let total = 0;
        for (let index = 0, end = size(text); index < end; index++) total += byte(text, index);
        return total;
      },
    };
  },

  TextEncoder: loopOverBytes.TextEncoder,
};

// Each character of this text is one code point, so the native loop gives the same ones.
const loopOverChars = {
  async 'inko-ts'() {
    const { chars } = await import('@inko-ts/string');
    return { run: (text) => countSpaces(chars(text)) };
  },

  'code points': () => ({ run: (text) => countSpaces(text) }),
};

function sum(numbers) {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

function countSpaces(characters) {
  const counts = { all: 0, spaces: 0 };
  for (const character of characters) {
    counts.all++;
    if (character === ' ') counts.spaces++;
  }
  return counts;
}

/** inko-ts and one other, which checks its output and shows what growth to expect. */
const against = (peer, contenders) => ({
  'inko-ts': contenders['inko-ts'],
  [peer]: contenders[peer],
});

const stringJob = (name, title, contenders) => ({
  name: `scale-string-${name}`,
  title,
  inputs: text,
  warmUp: () =>
    ['football.json', 'cars.json'].map((file) => readBytes(file).toString('utf8', 0, 1e5)),
  contenders,
});

export const jobs = [
  {
    name: 'scale-json-tree',
    title: 'JSON tree from bytes',
    inputs: json,
    warmUp: assortedJson,
    contenders: against('JSON.parse', jsonTree.contenders),
  },
  {
    name: 'scale-json-print',
    title: 'JSON printing',
    inputs: json,
    warmUp: assortedJson,
    normalize: JSON.parse,
    contenders: against('JSON.stringify', jsonPrint.contenders),
  },
  {
    name: 'scale-csv-rows',
    title: 'CSV rows from bytes',
    inputs: csv,
    warmUp: assortedCsv,
    contenders: against('udsv', csvRead.contenders),
  },
  {
    name: 'scale-csv-write',
    title: 'CSV writing to bytes',
    per: '40,000 rows',
    inputs: csvRows,
    warmUp: () => assortedCsv().map(csvWrite.toRows),
    normalize: csvWrite.normalize,
    contenders: against('d3-dsv', csvWrite.contendersFor()),
  },
  {
    name: 'scale-base64',
    title: 'base64 encode',
    inputs: (scale) => [repeat(readBytes('flights-200k.arrow').subarray(0, 1e6), scale)],
    warmUp: assortedJson,
    contenders: base64.encode,
  },
  stringJob('bytes', 'A loop over the bytes of a string', loopOverBytes),
  stringJob('index', 'A loop over the byte indexes of a string', loopByIndex),
  stringJob('chars', 'A loop over the characters of a string', loopOverChars),
].map((job) => ({ ...job, kind: 'scale' }));

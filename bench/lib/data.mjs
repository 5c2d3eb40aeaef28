// The files of vega-datasets, and the inputs that several jobs make from them.
import { readFileSync } from 'node:fs';
import { csvFormat, csvParse } from 'd3-dsv';

const DATA = new URL('../node_modules/vega-datasets/data/', import.meta.url);

export const readBytes = (file) => readFileSync(new URL(file, DATA));
export const readJson = (file) => JSON.parse(readBytes(file));

/** The records of a CSV file. */
export const readCsv = (file) => withFlatStrings([...csvParse(readBytes(file).toString())]);

/** A copy in which no string is a slice or a join of others, which V8 reads more slowly. */
export const withFlatStrings = (value) => structuredClone(value);

const decoder = new TextDecoder();

/** UTF-8 as text. A library that only takes strings pays for this when the job starts from bytes. */
export const decode = (input) => (typeof input === 'string' ? input : decoder.decode(input));

/** The two forms in which parsers get their input, each with its conversion from bytes. */
export const FORMS = [
  { form: 'bytes', from: 'from bytes', convert: (bytes) => bytes },
  { form: 'string', from: 'from a string', convert: decode },
];

/** JSON that is mostly strings: compact and indented, ASCII and not. */
export function textHeavyJson() {
  return ['football.json', 'movies.json', 'flights-5k.json', 'gallery-examples.json'].map(
    readBytes,
  );
}

/** JSON that is mostly floats, most of them with all 16 or 17 digits. */
export function floatHeavyJson() {
  return [...['normal-2d.json', 'uniform-2d.json', 'countries.json'].map(readBytes), geoJson()];
}

/** The data set has no large file of floats, so this projects ZIP codes to Web Mercator metres. */
function geoJson() {
  const EARTH_RADIUS = 6378137;
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const coordinates = readCsv('zipcodes.csv')
    .filter((_, index) => index % 2 === 0)
    .map(({ longitude, latitude }) => [
      EARTH_RADIUS * radians(longitude),
      EARTH_RADIUS * Math.asinh(Math.tan(radians(latitude))),
    ]);
  return Buffer.from(JSON.stringify({ type: 'MultiPoint', coordinates }));
}

/** Small JSON files of other shapes. */
export function assortedJson() {
  const files = ['cars.json', 'flare.json', 'normal-2d.json', 'penguins.json', 'world-110m.json'];
  return files.map(readBytes);
}

/** CSV with LF and CRLF. Two JSON files are converted, to add quoted cells and non-ASCII text. */
export function csvFiles() {
  return [
    ...['zipcodes.csv', 'birdstrikes.csv', 'airports.csv'].map(readBytes),
    ...['movies.json', 'football.json'].map((file) => Buffer.from(csvFormat(readJson(file)))),
  ];
}

/** Small CSV files of other shapes. */
export function assortedCsv() {
  return ['airports.csv', 'disasters.csv', 'us-employment.csv', 'windvectors.csv'].map(readBytes);
}

/** Moments in milliseconds: earthquakes, with a fraction, and the whole minutes of flights. */
export function moments() {
  const flights = readJson('flights-2k.json').map(({ date }) => Date.parse(`${date} UTC`));
  return readJson('earthquakes.json').features.flatMap(({ properties }, index) => [
    { time: properties.time, offsetMinutes: properties.tz },
    { time: flights[index], offsetMinutes: 0 },
  ]);
}

/** `count` different pieces of a compressed file, each of `size` bytes. */
export function readPieces(size, count) {
  const file = readBytes('flights-3m.parquet');
  return Array.from({ length: count }, (_, index) =>
    file.subarray(index * size, (index + 1) * size),
  );
}

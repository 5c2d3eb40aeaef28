import { createReadStream, openSync } from 'node:fs';
import { csvFormatBody } from 'd3-dsv';
import { readJson } from '../lib/data.mjs';

const FILE_SIZE = 1e9;
const MEMORY_LIMIT = 150e6;

/** Each format has the text of a file, and reads a match's goals from one of its records. */
const FORMATS = [
  {
    name: 'json-lines',
    title: 'JSON Lines',
    layout: (matches) => ({ block: matches.map((match) => `${JSON.stringify(match)}\n`).join('') }),
    async load() {
      const { Json } = await import('@inko-ts/json');
      return { sync: Json.parseLines, async: Json.parseLinesAsync, goals: jsonGoals };
    },
  },
  {
    name: 'json-elements',
    title: 'The elements of a JSON array',
    layout: (matches) => ({
      head: '[',
      block: JSON.stringify(matches).slice(1, -1),
      between: ',',
      tail: ']',
    }),
    async load() {
      const { Json } = await import('@inko-ts/json');
      return { sync: Json.parseElements, async: Json.parseElementsAsync, goals: jsonGoals };
    },
  },
  {
    name: 'csv',
    title: 'CSV records',
    layout: (matches) => ({
      head: `${Object.keys(matches[0])}\n`,
      block: `${csvFormatBody(matches)}\n`,
    }),
    async load() {
      const { records, recordsAsync } = await import('@inko-ts/csv');
      return { sync: records, async: recordsAsync, goals: (match) => Number(match.home_score) };
    },
  },
];

const jsonGoals = (match) => match.query().key('home_score').asInt().or(0);

/** Football matches, repeated until they fill the file. */
function file(layout) {
  const matches = readJson('football.json');
  const { head = '', block, between = '', tail = '' } = layout(matches);
  const bytes = Buffer.from(block);
  const copies = Math.ceil(FILE_SIZE / bytes.length);
  const rest = Array.from({ length: copies - 1 }, () => [between, bytes]).flat();
  const goals = matches.reduce((total, match) => total + (match.home_score ?? 0), 0);
  return {
    chunks: [head, bytes, ...rest, tail],
    expected: { matches: matches.length * copies, goals: goals * copies },
  };
}

async function fromFile({ sync: read, goals }) {
  const { ReadOnlyFile } = await import('@inko-ts/fs');
  return {
    open: (path) => ReadOnlyFile.new(path).get(),
    run(source) {
      const totals = { matches: 0, goals: 0 };
      for (const match of read(source)) {
        totals.matches++;
        totals.goals += goals(match.get());
      }
      return totals;
    },
  };
}

function fromStream({ async: read, goals }) {
  return {
    open: (path) => createReadStream(path, { fd: openSync(path) }),
    async run(source) {
      const totals = { matches: 0, goals: 0 };
      for await (const match of read(source)) {
        totals.matches++;
        totals.goals += goals(match.get());
      }
      return totals;
    },
  };
}

const SOURCES = [
  { mode: 'sync', from: 'a ReadOnlyFile', contender: fromFile },
  { mode: 'async', from: 'a Node stream', contender: fromStream },
];

export const jobs = FORMATS.flatMap(({ name, title, layout, load }) =>
  SOURCES.map(({ mode, from, contender }) => ({
    kind: 'stream',
    name: `stream-${name}-${mode}`,
    title: `${title}, from ${from}`,
    limit: MEMORY_LIMIT,
    file: () => file(layout),
    contenders: { 'inko-ts': async () => contender(await load()) },
  })),
);

import { readFileSync } from 'node:fs';
import { assortedJson, decode, floatHeavyJson, textHeavyJson } from '../lib/data.mjs';

// The peers print plain values, which they do faster than their own classes of numbers.
const toValue = (bytes) => JSON.parse(decode(bytes));

export const contenders = {
  async 'inko-ts'() {
    const { Json } = await import('@inko-ts/json');
    return { prepare: (bytes) => Json.parse(bytes).get(), run: (tree) => tree.toCompactString() };
  },

  async 'json-bigint'() {
    const { stringify } = (await import('json-bigint')).default;
    return { prepare: toValue, run: (value) => stringify(value) };
  },

  async 'lossless-json'() {
    const { stringify } = await import('lossless-json');
    return { prepare: toValue, run: (value) => stringify(value) };
  },

  'JSON.stringify': () => ({ prepare: toValue, run: (value) => JSON.stringify(value) }),
};

async function fromPlainValues() {
  const { Json } = await import('@inko-ts/json');
  return { prepare: toValue, run: (value) => Json.from(value).get().toCompactString() };
}

function printJob(name, title, inputs) {
  return {
    name: `json-print-${name}`,
    title: `JSON printing, ${title}`,
    targets: [{ ratio: 1.5 }],
    beside: 'JSON.stringify',
    inputs,
    warmUp: assortedJson,
    normalize: JSON.parse,
    contenders,
  };
}

export const jobs = [
  printJob('text', 'text-heavy', textHeavyJson),
  printJob('float', 'float-heavy', floatHeavyJson),
  {
    ...printJob('values', 'text-heavy, with Json.from first', textHeavyJson),
    targets: [],
    contenders: { ...contenders, 'inko-ts': fromPlainValues },
  },
];

export function jobsForFile(file, path) {
  return [printJob(file, file, () => [readFileSync(path)])];
}

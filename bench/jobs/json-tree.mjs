import { readFileSync } from 'node:fs';
import { assortedJson, decode, FORMS, floatHeavyJson, textHeavyJson } from '../lib/data.mjs';

const TEXT_HEAVY = { label: 'text-heavy', ratio: 2.5 };
const FLOAT_HEAVY = { label: 'float-heavy', ratio: 1.2 };

/** stream-json is slower when given a whole document at once, or much smaller pieces. */
const CHUNK = 32_768;

export const contenders = {
  async 'inko-ts'() {
    const { Json } = await import('@inko-ts/json');
    return { run: (input) => Json.parse(input).get(), normalize: (tree) => tree.toValue() };
  },

  async 'json-bigint'() {
    const { parse, stringify } = (await import('json-bigint')).default;
    return {
      run: (input) => parse(decode(input)),
      normalize: (tree) => JSON.parse(stringify(tree)),
    };
  },

  async 'lossless-json'() {
    const { isInteger, parse, stringify } = await import('lossless-json');
    // As exact as inko-ts, and quicker than the LosslessNumber that it makes by default.
    const parseNumber = (text) =>
      text.length > 15 && isInteger(text) ? BigInt(text) : Number(text);
    return {
      run: (input) => parse(decode(input), null, { parseNumber }),
      normalize: (tree) => JSON.parse(stringify(tree)),
    };
  },

  // Its core, which has none of the cost of streams.
  async 'stream-json'() {
    const { jsonParser } = await import('stream-json/core/parser.js');
    const { Assembler } = await import('stream-json/core/assembler.js');
    return {
      run(input) {
        const text = decode(input);
        const tokenize = jsonParser({ streamValues: false });
        const assembler = new Assembler();
        for (let start = 0; start < text.length; start += CHUNK) {
          const { values = [] } = tokenize(text.slice(start, start + CHUNK));
          for (const token of values) assembler.consume(token);
        }
        return assembler.current;
      },
    };
  },

  'JSON.parse': () => ({ run: (input) => JSON.parse(decode(input)) }),
};

function treeJobs(name, title, { ratio }, files) {
  return FORMS.map(({ form, from, convert }) => ({
    name: `json-tree-${name}-${form}`,
    title: `JSON tree ${from}, ${title}`,
    targets: form === 'bytes' ? [{ ratio }] : [],
    beside: 'JSON.parse',
    inputs: () => files().map(convert),
    warmUp: () => assortedJson().map(convert),
    contenders,
  }));
}

export const jobs = [
  ...treeJobs('text', TEXT_HEAVY.label, TEXT_HEAVY, textHeavyJson),
  ...treeJobs('float', FLOAT_HEAVY.label, FLOAT_HEAVY, floatHeavyJson),
];

/** A file is held to the float-heavy target if fractions make up a third of it. */
export function jobsForFile(file, path) {
  const text = readFileSync(path, 'utf8');
  const withoutFloats = text.replace(/\b\d+\.\d+/g, '');
  const kind = withoutFloats.length < (text.length * 2) / 3 ? FLOAT_HEAVY : TEXT_HEAVY;
  return treeJobs(file, `${file} (${kind.label})`, kind, () => [readFileSync(path)]);
}

import { readCsv } from '../lib/data.mjs';

const COUNT = 40_000;

/** Two lists of each type: ZIP codes, which are all different, and keys of which many repeat. */
const KEYS = {
  integer: [({ zip_code }) => Number(zip_code), ({ latitude }) => Math.round(latitude * 1000)],
  string: [({ zip_code }) => zip_code, ({ city }) => city],
};

function keyLists(type, count) {
  const places = readCsv('zipcodes.csv').slice(0, count);
  return KEYS[type].map((keyOf) => places.map(keyOf));
}

function fill(map, keys) {
  for (let index = 0; index < keys.length; index++) map.set(keys[index], index);
  return map;
}

const set = {
  async 'inko-ts'() {
    const { HashMap } = await import('@inko-ts/collections');
    return { run: (keys) => fill(HashMap.new(), keys), normalize: (map) => [...map] };
  },

  Map: () => ({ run: (keys) => fill(new Map(), keys), normalize: (map) => [...map] }),
};

// The map holds three keys in four, so some lookups miss.
const withMap = (map, keys) => ({
  keys,
  map: fill(
    map,
    keys.filter((_, index) => index % 4 > 0),
  ),
});

const get = {
  async 'inko-ts'() {
    const { HashMap } = await import('@inko-ts/collections');
    return {
      prepare: (keys) => withMap(HashMap.new(), keys),
      run({ keys, map }) {
        let total = 0;
        for (const key of keys) total += map.get(key).or(-1);
        return total;
      },
    };
  },

  Map: () => ({
    prepare: (keys) => withMap(new Map(), keys),
    run({ keys, map }) {
      let total = 0;
      for (const key of keys) total += map.get(key) ?? -1;
      return total;
    },
  }),
};

export const jobs = Object.entries({ set, get }).flatMap(([method, contenders]) =>
  Object.keys(KEYS).map((type) => ({
    name: `hashmap-${method}-${type}`,
    title: `HashMap.${method}, ${type} keys`,
    per: `${COUNT.toLocaleString('en')} calls`,
    inputs: () => keyLists(type, COUNT),
    warmUp: () => Object.keys(KEYS).flatMap((other) => keyLists(other, 5000)),
    contenders,
  })),
);

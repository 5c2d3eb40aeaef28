import { readJson } from '../lib/data.mjs';

/** Pipelines over integers, floats and objects, so that no library sees only one callback. */
function inputs() {
  const flights = readJson('flights-200k.json');
  const million = (items) => items.concat(items, items, items, items);
  const pipelines = [
    {
      items: million(flights.map(({ distance }) => distance)),
      map: (miles) => miles * 3 + 1,
      keep: (value) => value % 2 === 0,
      add: (total, value) => total + value,
    },
    {
      items: million(flights.map(({ time }) => time)),
      map: (hours) => hours * 60,
      keep: (minutes) => minutes > 600,
      add: (latest, minutes) => Math.max(latest, minutes),
    },
    {
      items: million(flights),
      map: (flight) => flight.delay,
      keep: (delay) => delay > 0,
      add: (total, delay) => total + delay,
    },
  ];
  // `take` stops near the end, so the lazy libraries gain little by reading less.
  return pipelines.map((pipeline) => {
    const kept = pipeline.items.map(pipeline.map).filter(pipeline.keep).length;
    return { ...pipeline, count: Math.floor(kept * 0.95) };
  });
}

const reduce = {
  async 'inko-ts'() {
    const { Iter } = await import('@inko-ts/iter');
    return {
      run: ({ items, map, keep, count, add }) =>
        Iter.from(items).map(map).select(keep).take(count).reduce(0, add),
    };
  },

  async iterare() {
    const { iterate } = await import('iterare');
    return {
      run: ({ items, map, keep, count, add }) =>
        iterate(items).map(map).filter(keep).take(count).reduce(add, 0),
    };
  },

  async lodash() {
    const { default: _ } = await import('lodash');
    return {
      run: ({ items, map, keep, count, add }) =>
        _(items).map(map).filter(keep).take(count).reduce(add, 0),
    };
  },

  'array methods': () => ({
    run: ({ items, map, keep, count, add }) =>
      items.map(map).filter(keep).slice(0, count).reduce(add, 0),
  }),
};

const collect = {
  async 'inko-ts'() {
    const { Iter } = await import('@inko-ts/iter');
    return {
      run: ({ items, map, keep }) => Iter.from(items).map(map).skip(9).select(keep).toArray(),
    };
  },

  async iterare() {
    const { iterate } = await import('iterare');
    return {
      run: ({ items, map, keep }) => iterate(items).map(map).drop(9).filter(keep).toArray(),
    };
  },

  async lodash() {
    const { default: _ } = await import('lodash');
    return { run: ({ items, map, keep }) => _(items).map(map).drop(9).filter(keep).value() };
  },

  'array methods': () => ({ run: ({ items, map, keep }) => items.map(map).slice(9).filter(keep) }),
};

export const jobs = [
  {
    name: 'iter-reduce',
    title: 'Iter: map, select, take, reduce',
    per: '1M items',
    targets: [{ ratio: 1.5 }],
    inputs,
    contenders: reduce,
  },
  {
    name: 'iter-collect',
    title: 'Iter: map, skip, select, toArray',
    per: '1M items',
    inputs,
    contenders: collect,
  },
];

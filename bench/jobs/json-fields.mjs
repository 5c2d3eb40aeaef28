import { decode, FORMS, readBytes } from '../lib/data.mjs';

// Three fields, with their types checked, of each flight (which has 5) and each movie (16).
const FIELDS = {
  flights: ['origin', 'delay', 'distance'],
  movies: ['Release Date', 'IMDB Rating', 'IMDB Votes'],
};

const contenders = {
  async 'inko-ts'() {
    const { ObjectParser, PullParser } = await import('@inko-ts/json');

    function flights(parser) {
      let origin, delay, distance;
      const flight = ObjectParser.new(parser)
        .string('origin', (value) => (origin = value))
        .int('delay', (value) => (delay = value))
        .int('distance', (value) => (distance = value));
      return () => flight.requireAll().map(() => ({ origin, delay, distance }));
    }

    function movies(parser) {
      const required = ['Release Date'];
      let date, rating, votes;
      const movie = ObjectParser.new(parser)
        .string('Release Date', (value) => (date = value))
        .float('IMDB Rating', (value) => (rating = value))
        .int('IMDB Votes', (value) => (votes = value))
        .skipNulls();
      const build = () => ({ 'Release Date': date, 'IMDB Rating': rating, 'IMDB Votes': votes });
      return () => {
        rating = votes = null;
        return movie.require(required).map(build);
      };
    }

    const readers = { flights, movies };
    return {
      run({ kind, data }) {
        const parser = PullParser.new(data);
        const read = readers[kind](parser);
        const records = [];
        parser.values(() => read().map((record) => records.push(record))).get();
        parser.finish().get();
        return { kind, records };
      },
    };
  },

  async zod() {
    const z = await import('zod');
    const listOf = (fields) => z.compile(z.array(z.object(fields)), { strict: true });
    const schemas = {
      flights: listOf({ origin: z.string(), delay: z.int(), distance: z.int() }),
      movies: listOf({
        'Release Date': z.string(),
        'IMDB Rating': z.number().nullish(),
        'IMDB Votes': z.int().nullish(),
      }),
    };
    return {
      run: ({ kind, data }) => ({ kind, records: schemas[kind].parse(JSON.parse(decode(data))) }),
    };
  },

  'JSON.parse': () => ({ run: ({ kind, data }) => ({ kind, records: JSON.parse(decode(data)) }) }),
};

export const jobs = FORMS.map(({ form, from, convert }) => ({
  name: `json-fields-${form}`,
  title: `ObjectParser ${from}, 3 fields a record, against JSON.parse with compiled zod`,
  targets: form === 'bytes' ? [{ ratio: 2, peer: 'zod' }] : [],
  beside: 'JSON.parse',
  inputs: () => [
    { kind: 'flights', data: convert(readBytes('flights-20k.json')) },
    { kind: 'movies', data: convert(readBytes('movies.json')) },
  ],
  normalize: ({ kind, records }) => records.map((record) => FIELDS[kind].map((key) => record[key])),
  contenders,
}));

import { readJson } from '../lib/data.mjs';

// Two chains for each flight, one of numbers and one of strings. Each can fail at either step.
const withMargin = (minutes) => minutes + 5;
const initial = (airport) => airport.charCodeAt(0);

function steps(ok, error) {
  return {
    delay: ({ delay }) => (delay >= 0 ? ok(delay) : error('early')),
    underAnHour: (minutes) => (minutes < 60 ? ok(minutes) : error('too late')),
    origin: (flight) => (flight.distance > 200 ? ok(flight.origin) : error(flight)),
    beforeS: (letter) => (letter < 83 ? ok(letter) : error(letter)),
  };
}

const contenders = {
  async 'inko-ts'() {
    const { Result } = await import('@inko-ts/core');
    const { delay, underAnHour, origin, beforeS } = steps(Result.Ok, Result.Error);
    return {
      run: (flight) =>
        delay(flight).map(withMargin).andThen(underAnHour).or(0) +
        origin(flight).map(initial).andThen(beforeS).or(0),
    };
  },

  async neverthrow() {
    const { ok, err } = await import('neverthrow');
    const { delay, underAnHour, origin, beforeS } = steps(ok, err);
    return {
      run: (flight) =>
        delay(flight).map(withMargin).andThen(underAnHour).unwrapOr(0) +
        origin(flight).map(initial).andThen(beforeS).unwrapOr(0),
    };
  },

  async effect() {
    const { succeed, fail, map, flatMap, getOrElse } = await import('effect/Result');
    const { delay, underAnHour, origin, beforeS } = steps(succeed, fail);
    const zero = () => 0;
    return {
      // The data-first forms, which make no closures as `pipe` does.
      run: (flight) =>
        getOrElse(flatMap(map(delay(flight), withMargin), underAnHour), zero) +
        getOrElse(flatMap(map(origin(flight), initial), beforeS), zero),
    };
  },
};

export const jobs = [
  {
    name: 'result',
    title: 'Result: map, andThen, or',
    per: 'two chains',
    targets: [{ ratio: 1 }],
    inputs: () => readJson('flights-20k.json'),
    contenders,
  },
];

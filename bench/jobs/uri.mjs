import { decode, FORMS, readJson } from '../lib/data.mjs';

/** The links in the data set: short and long, with and without a query. */
function links() {
  const quakes = readJson('earthquakes.json').features.slice(0, 400);
  const sources = readJson('../datapackage.json').resources.flatMap(({ sources = [] }) => sources);
  return [
    ...quakes.flatMap(({ properties }) => [properties.url, properties.detail]),
    ...readJson('gallery-examples.json').flatMap((item) => [item.example_url, item.spec_url]),
    // The libraries differ in which escapes they keep.
    ...sources.map(({ path = '' }) => path).filter((path) => /^https?:[^%\s]+$/.test(path)),
  ].map((link) => Buffer.from(link));
}

const contenders = {
  async 'inko-ts'() {
    const { Uri } = await import('@inko-ts/uri');
    return {
      run: (input) => Uri.parse(input).get(),
      normalize: ({ scheme, host, path, query, fragment }) =>
        parts(`${scheme.get()}`, `${host.get()}`, path.value, query.value, fragment.value),
    };
  },

  async 'fast-uri'() {
    const { parse } = (await import('fast-uri')).default;
    return {
      run: (input) => parse(decode(input)),
      normalize: (uri) => parts(uri.scheme, uri.host, uri.path, uri.query, uri.fragment),
    };
  },

  URL: () => ({
    run: (input) => new URL(decode(input)),
    normalize: ({ protocol, hostname, pathname, search, hash }) =>
      parts(protocol.slice(0, -1), hostname, pathname, search.slice(1), hash.slice(1)),
  }),
};

function parts(scheme, host, path, query = '', fragment = '') {
  return [scheme, host, path || '/', query, fragment];
}

export const jobs = FORMS.map(({ form, from, convert }) => ({
  name: `uri-${form}`,
  title: `URI parsing ${from}`,
  per: 'URI',
  targets: [
    { ratio: 3, peer: 'fast-uri' },
    { ratio: 1, peer: 'URL' },
  ],
  inputs: () => links().map(convert),
  warmUp: () => UNUSUAL.map((link) => convert(Buffer.from(link))),
  contenders,
}));

const UNUSUAL = [
  'http://user:secret@example.com:8080/a/./b/../c?x=1&y=%20#top',
  'https://[2001:db8::1]/caf%C3%A9',
  'ftp://192.0.2.7/pub/',
  'https://example.org/wiki/Zürich',
  'mailto:someone@example.com',
];

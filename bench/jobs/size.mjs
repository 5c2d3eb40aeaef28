/** A typical import from each package, and the most gzipped bytes that it may take. */
const IMPORTS = [
  ['core', 'Result, Option', 3000],
  ['iter', 'Iter'],
  ['bytes', 'ByteArray'],
  ['io', 'BufferedReader'],
  ['string', 'chars, padEnd, split'],
  ['hash', 'sipHash13'],
  ['rand', 'Random'],
  ['time', 'DateTime, Duration'],
  ['ip', 'IpAddress'],
  ['collections', 'HashMap'],
  ['json', 'Json'],
  ['csv', 'records'],
  ['uri', 'Uri'],
  ['optparse', 'Options'],
  ['sync', 'Channel'],
  ['fs', 'Path'],
  ['net', 'TcpClient'],
  ['crypto', 'PemFile'],
  ['sys', 'Command'],
  ['test', 'Tests'],
];

export const jobs = IMPORTS.map(([name, names, limit]) => ({
  kind: 'size',
  name: `size-${name}`,
  title: `The size of ${names}`,
  from: `@inko-ts/${name}`,
  names,
  limit,
}));

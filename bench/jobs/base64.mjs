import { readPieces } from '../lib/data.mjs';

export const encode = {
  async 'inko-ts'() {
    const { encode } = await import('@inko-ts/bytes/base64');
    return { run: (bytes) => encode(bytes) };
  },

  Buffer: () => ({ run: (bytes) => bytes.toString('base64') }),
};

const prepare = (bytes) => bytes.toString('base64');

const decode = {
  async 'inko-ts'() {
    const { decode } = await import('@inko-ts/bytes/base64');
    return {
      prepare,
      run: (text) => decode(text).get(),
      normalize: (bytes) => bytes.asUint8Array(),
    };
  },

  Buffer: () => ({ prepare, run: (text) => Buffer.from(text, 'base64') }),
};

const SIZES = [
  { size: 'short', per: '32 B', inputs: () => readPieces(32, 2000) },
  { size: 'long', per: '1 MB', inputs: () => readPieces(1_000_000, 4) },
];

export const jobs = Object.entries({ encode, decode }).flatMap(([method, contenders]) =>
  SIZES.map(({ size, per, inputs }) => ({
    name: `base64-${method}-${size}`,
    title: `base64 ${method}, ${per}`,
    per,
    inputs,
    warmUp: () => [1, 2, 3, 100, 5000].flatMap((size) => readPieces(size, 200)),
    contenders,
  })),
);

import { readPieces } from '../lib/data.mjs';

const contenders = {
  async 'inko-ts'() {
    const { sipHash13 } = await import('@inko-ts/hash');
    return {
      run: (bytes) => sipHash13(bytes, 0x0706050403020100n, 0x0f0e0d0c0b0a0908n),
      normalize: (hash) => `${BigInt.asUintN(64, hash)}`,
    };
  },

  async siphash() {
    const { hash } = (await import('siphash/lib/siphash13.js')).default;
    const key = Uint32Array.of(0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c);
    return {
      run: (bytes) => hash(key, bytes),
      normalize: ({ h, l }) => `${(BigInt(h >>> 0) << 32n) | BigInt(l >>> 0)}`,
    };
  },
};

export const jobs = [
  { name: 'siphash-short', per: '16 B', inputs: () => readPieces(16, 2000) },
  { name: 'siphash-long', per: '64 KiB', inputs: () => readPieces(65536, 16) },
].map((job) => ({
  ...job,
  title: `SipHash-1-3, ${job.per}`,
  targets: [{ ratio: 4, peer: 'siphash' }],
  warmUp: () => [0, 3, 8, 21, 100, 5000].flatMap((size) => readPieces(size, 200)),
  contenders,
}));

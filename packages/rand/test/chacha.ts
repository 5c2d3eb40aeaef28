/** One block of ChaCha, written from RFC 8439 and independent of the cipher that Random uses. */
export function block(key: Uint8Array, counter: number, rounds: number, nonce = Buffer.alloc(12)) {
  const input = Buffer.concat([Buffer.from('expand 32-byte k'), key, Buffer.alloc(4), nonce]);
  input.writeUInt32LE(counter, 48);
  const start = Uint32Array.from({ length: 16 }, (_, i) => input.readUInt32LE(i * 4));
  const x = start.slice();
  const step = (a: number, b: number, d: number, by: number) => {
    x[a] += x[b];
    x[d] ^= x[a];
    x[d] = (x[d] << by) | (x[d] >>> (32 - by));
  };
  for (let round = 0; round < rounds; round++) {
    for (let a = 0; a < 4; a++) {
      // Even rounds mix the columns, odd rounds the diagonals.
      const [b, c, d] = [1, 2, 3].map((row) => row * 4 + ((a + row * (round % 2)) % 4));
      step(a, b, d, 16);
      step(c, d, b, 12);
      step(a, b, d, 8);
      step(c, d, b, 7);
    }
  }
  const output = Buffer.alloc(64);
  for (let i = 0; i < 16; i++) output.writeUInt32LE((x[i] + start[i]) >>> 0, i * 4);
  return output;
}

/** The first `size` bytes for a seed, by the construction that the README describes. */
export function stream(seed: bigint | Uint8Array, size: number) {
  let key = Buffer.alloc(32);
  if (typeof seed === 'bigint') key.writeBigInt64LE(seed);
  else key.set(seed);
  const parts = [];
  for (let made = 0; made < size; made += 992) {
    const batch = Buffer.concat(Array.from({ length: 16 }, (_, counter) => block(key, counter, 8)));
    key = batch.subarray(0, 32);
    parts.push(batch.subarray(32));
  }
  return Buffer.concat(parts).subarray(0, size);
}

import { chacha8 } from '@noble/ciphers/chacha';

/** The size of a ChaCha key in bytes. */
export const SEED_SIZE = 32;

// Seeded sequences depend on these, so they can never change.
const BATCH_SIZE = 1024;
const NONCE = /* @__PURE__ */ new Uint8Array(12);

/**
 * An endless stream of ChaCha8 output, with fast key erasure.
 *
 * A key makes one batch, whose first 32 bytes are the next key and whose rest is the output. So
 * the cipher's block counter never passes 16, and since bytes are wiped as they are handed out,
 * the state says nothing about earlier output.
 */
export class Keystream {
  private readonly batch = new Uint8Array(BATCH_SIZE);
  private readonly view = new DataView(this.batch.buffer);
  private readonly key = new Uint8Array(SEED_SIZE);
  private at = BATCH_SIZE;

  /** `writeSeed` fills in the first key, so that no copy of it is left elsewhere. */
  constructor(writeSeed: (seed: Uint8Array) => void) {
    writeSeed(this.batch.subarray(0, SEED_SIZE));
  }

  /** The next four bytes, as an unsigned little-endian integer. */
  uint32(): number {
    // Only `fill` can leave part of a word at the end of a batch, and that part is skipped.
    if (this.at > BATCH_SIZE - 4) this.refill();
    const value = this.view.getUint32(this.at, true);
    this.view.setUint32(this.at, 0);
    this.at += 4;
    return value;
  }

  /** Overwrites `target` with the next bytes. */
  fill(target: Uint8Array): void {
    let filled = 0;
    while (filled < target.length) {
      if (this.at === BATCH_SIZE) this.refill();
      const part = this.batch.subarray(this.at, this.at + target.length - filled);
      target.set(part, filled);
      part.fill(0);
      filled += part.length;
      this.at += part.length;
    }
  }

  private refill(): void {
    const { batch, key } = this;
    key.set(batch.subarray(0, SEED_SIZE));
    chacha8(key, NONCE, batch.fill(0), batch);
    key.fill(0);
    this.at = SEED_SIZE;
  }
}

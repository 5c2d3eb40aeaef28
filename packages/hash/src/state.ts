const WORD_SIZE = 8;

/** Carries a 64-bit value between a bigint and two halves, without bigint arithmetic. */
const word = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(WORD_SIZE));
const lastWord = /* @__PURE__ */ new Uint8Array(WORD_SIZE);
/** Absorbing a word of zeros is a bare round, so these are the three closing rounds. */
const CLOSING_WORDS = /* @__PURE__ */ new Uint8Array(3 * WORD_SIZE);

/** The four 64-bit words of SipHash, each as a high and a low signed 32-bit half. */
export class State {
  // The specification's constants, which spell "somepseudorandomlygeneratedbytes".
  private high0 = 0x736f6d65;
  private low0 = 0x70736575;
  private high1 = 0x646f7261;
  private low1 = 0x6e646f6d;
  private high2 = 0x6c796765;
  private low2 = 0x6e657261;
  private high3 = 0x74656462;
  private low3 = 0x79746573;

  /** The starting state for the 16 bytes of `key`. */
  static keyed(key: DataView): State {
    const state = new State();
    state.low0 ^= key.getInt32(0, true);
    state.high0 ^= key.getInt32(4, true);
    state.low1 ^= key.getInt32(8, true);
    state.high1 ^= key.getInt32(12, true);
    state.low2 ^= key.getInt32(0, true);
    state.high2 ^= key.getInt32(4, true);
    state.low3 ^= key.getInt32(8, true);
    state.high3 ^= key.getInt32(12, true);
    return state;
  }

  /** A state that goes on independently of this one. */
  copy(): State {
    const state = new State();
    state.high0 = this.high0;
    state.low0 = this.low0;
    state.high1 = this.high1;
    state.low1 = this.low1;
    state.high2 = this.high2;
    state.low2 = this.low2;
    state.high3 = this.high3;
    state.low3 = this.low3;
    return state;
  }

  /**
   * Mixes in the whole words from `start` until `end`, and returns the offset of what is left.
   *
   * The halves stay in local variables, and the carry of each addition comes from the top bits of
   * its operands and its sum, so the loop is 32-bit arithmetic with no branch to mispredict.
   */
  absorb(bytes: Uint8Array, start: number, end: number): number {
    let { high0, low0, high1, low1, high2, low2, high3, low3 } = this;
    let at = start;
    for (; end - at >= WORD_SIZE; at += WORD_SIZE) {
      const low = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
      const high =
        bytes[at + 4] | (bytes[at + 5] << 8) | (bytes[at + 6] << 16) | (bytes[at + 7] << 24);
      low3 ^= low;
      high3 ^= high;

      // v0 += v1; v1 = (v1 <<< 13) ^ v0; v0 <<<= 32
      let sumLow = (low0 + low1) | 0;
      let sumHigh = (high0 + high1 + (((low0 & low1) | ((low0 | low1) & ~sumLow)) >>> 31)) | 0;
      let rotated = (high1 << 13) | (low1 >>> 19);
      low1 = ((low1 << 13) | (high1 >>> 19)) ^ sumLow;
      high1 = rotated ^ sumHigh;
      low0 = sumHigh;
      high0 = sumLow;

      // v2 += v3; v3 = (v3 <<< 16) ^ v2
      sumLow = (low2 + low3) | 0;
      high2 = (high2 + high3 + (((low2 & low3) | ((low2 | low3) & ~sumLow)) >>> 31)) | 0;
      low2 = sumLow;
      rotated = (high3 << 16) | (low3 >>> 16);
      low3 = ((low3 << 16) | (high3 >>> 16)) ^ low2;
      high3 = rotated ^ high2;

      // v0 += v3; v3 = (v3 <<< 21) ^ v0
      sumLow = (low0 + low3) | 0;
      high0 = (high0 + high3 + (((low0 & low3) | ((low0 | low3) & ~sumLow)) >>> 31)) | 0;
      low0 = sumLow;
      rotated = (high3 << 21) | (low3 >>> 11);
      low3 = ((low3 << 21) | (high3 >>> 11)) ^ low0;
      high3 = rotated ^ high0;

      // v2 += v1; v1 = (v1 <<< 17) ^ v2; v2 <<<= 32
      sumLow = (low2 + low1) | 0;
      sumHigh = (high2 + high1 + (((low2 & low1) | ((low2 | low1) & ~sumLow)) >>> 31)) | 0;
      rotated = (high1 << 17) | (low1 >>> 15);
      low1 = ((low1 << 17) | (high1 >>> 15)) ^ sumLow;
      high1 = rotated ^ sumHigh;
      low2 = sumHigh;
      high2 = sumLow;

      low0 ^= low;
      high0 ^= high;
    }
    this.high0 = high0;
    this.low0 = low0;
    this.high1 = high1;
    this.low1 = low1;
    this.high2 = high2;
    this.low2 = low2;
    this.high3 = high3;
    this.low3 = low3;
    return at;
  }

  /** Uses up this state to hash an input of `size` bytes, whose rest is `bytes` until `end`. */
  finish(bytes: Uint8Array, end: number, size: number): bigint {
    const rest = this.absorb(bytes, 0, end);
    // The last word is the leftover bytes, then zeros, then the low byte of the size.
    for (let i = 0; i < WORD_SIZE - 1; i++) lastWord[i] = rest + i < end ? bytes[rest + i] : 0;
    lastWord[WORD_SIZE - 1] = size;
    this.absorb(lastWord, 0, WORD_SIZE);
    this.low2 ^= 0xff;
    this.absorb(CLOSING_WORDS, 0, 3 * WORD_SIZE);
    word.setInt32(0, this.low0 ^ this.low1 ^ this.low2 ^ this.low3, true);
    word.setInt32(4, this.high0 ^ this.high1 ^ this.high2 ^ this.high3, true);
    return word.getBigInt64(0, true);
  }
}

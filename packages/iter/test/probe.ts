import { Option } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';

/** A user's Iter that counts what is done to it. */
export class Probe<T> extends Iter<T> {
  pulls = 0;
  closes = 0;

  constructor(readonly items: T[]) {
    super();
  }

  next(): Option<T> {
    const index = this.pulls++;
    return index < this.items.length ? Option.Some(this.items[index]) : Option.None;
  }

  override close() {
    this.closes++;
  }
}

export const upTo = (size: number) => Array.from({ length: size }, (_, index) => index);

export const probe = (size = 10) => new Probe(upTo(size));

// Drives a Splitter from a synchronous or an asynchronous source. The methods of `Json` have the docs.
import { Option, type Result } from '@inko-ts/core';
import type { AsyncSource } from '@inko-ts/io';
import { Iter } from '@inko-ts/iter';
import type { JsonError } from './error.js';
import type { Json } from './json.js';
import type { ParseOptions } from './options.js';
import { type Input, STARVED } from './read/input.js';
import { AsyncInput } from './read/source.js';
import type { Splitter } from './read/splitters.js';

type Item<E> = Result<Json, JsonError<E>>;

/** The items of a splitter whose input refills itself. */
export class SplitIter<E> extends Iter<Item<E>> {
  private splitter: Splitter | undefined;

  constructor(splitter: Splitter) {
    super();
    this.splitter = splitter;
  }

  next(): Option<Item<E>> {
    const item = this.splitter?.next();
    return item === undefined ? Option.None : Option.Some(item as Item<E>);
  }

  override close(): void {
    this.splitter = undefined;
  }
}

/** The items of a splitter, awaiting a chunk whenever it has used up the last. */
export async function* splitAsync<E>(
  source: AsyncSource<unknown>,
  options: ParseOptions | undefined,
  Split: new (input: Input) => Splitter,
): AsyncGenerator<Item<E>, void, undefined> {
  const feed = new AsyncInput(source, options);
  const splitter = new Split(feed.input);
  try {
    for (;;) {
      let item: Item<unknown> | undefined;
      try {
        item = splitter.next();
      } catch (thrown) {
        if (thrown !== STARVED) throw thrown;
        await feed.fill();
        continue;
      }
      if (item === undefined) return;
      yield item as Item<E>;
    }
  } finally {
    await feed.close();
  }
}

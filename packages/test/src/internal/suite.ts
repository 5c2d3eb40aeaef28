import { shuffleUniform } from '@inko-ts/collections/array';
import { fmt, panic } from '@inko-ts/core';
import { Random } from '@inko-ts/rand';
import type { Duration } from '@inko-ts/time';
import { type Filter, selector } from '../filter.js';
import { Test } from '../test.js';
import type { Launch } from './child.js';
import type { Place } from './place.js';

type Body = (test: Test, launch: Launch) => unknown;

/** What a run needs to know to turn definitions into tests. */
export interface Selection {
  readonly launch: Launch;
  readonly seed: bigint;
  readonly filter: Filter;
  /** The ID of the test that was defined `index`th. */
  idOf(index: number): number;
}

/** The definitions of tests. */
export class Suite {
  /** The blocks that forked tests run in a child. */
  readonly children: (() => unknown)[] = [];
  /** A test defined during a run would silently miss it. */
  isRunning = false;
  private readonly definitions: { name: string; place: Place; body: Body }[] = [];

  add(name: string, place: Place, body: Body): void {
    if (typeof name !== 'string') panic(`the name of a test (${fmt(name)}) must be a string`);
    if (this.isRunning) panic(`the test ${fmt(name)} can't be defined while tests are running`);
    this.definitions.push({ name, place, body });
  }

  /** Fresh tests in the order of the seed. They are filtered last, so a filter keeps that order. */
  select({ launch, seed, filter, idOf }: Selection): Test[] {
    const tests = this.definitions.map(({ name, place, body }, index) =>
      Test.new(idOf(index), name, place.path, place.line, (test) => body(test, launch)),
    );
    shuffleUniform(tests, Random.fromInt(seed));
    return tests.filter(selector(filter));
  }
}

/** A time limit in whole milliseconds. Panics unless it is a positive `Duration`. */
export function limitInMillis(timeout: Duration): number {
  if (timeout?.isPositive?.() !== true || timeout.isZero()) {
    panic(`the timeout (${fmt(timeout)}) must be a Duration greater than zero`);
  }
  return Math.max(timeout.toMillis(), 1);
}

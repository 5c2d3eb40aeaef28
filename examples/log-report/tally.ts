import { HashMap } from '@inko-ts/collections';
import { cmp } from '@inko-ts/core';
import { IpNetwork } from '@inko-ts/ip';
import type { DateTime } from '@inko-ts/time';
import type { Request } from './requests.js';
import type { Settings } from './settings.js';
import { hourOf } from './times.js';

/** Something that requests share, and how many do. */
export type Group<Key> = [key: Key, requests: number];

/** Counts by value: a HashMap takes two equal networks, or two equal times, for one key. */
class Counter<Key> {
  private readonly counts = HashMap.new<Key, number>();

  add(key: Key): void {
    this.counts.set(key, this.counts.get(key).or(0) + 1);
  }

  inOrder(): Group<Key>[] {
    return this.counts.toArray().sort(([a], [b]) => cmp(a, b));
  }

  busiestFirst(): Group<Key>[] {
    return this.inOrder().sort(([, a], [, b]) => b - a);
  }
}

/** The counts of a log. It keeps no rows, so it grows only with the number of groups. */
export class Tally {
  requests = 0;
  badRows = 0;
  readonly networks = new Counter<IpNetwork>();
  readonly paths = new Counter<string>();
  readonly hours = new Counter<DateTime>();

  constructor(
    readonly source: string,
    readonly settings: Settings,
  ) {}

  add({ time, ip, path }: Request): void {
    this.requests++;
    this.networks.add(IpNetwork.new(ip, this.settings.prefixes[ip.tag]));
    this.paths.add(path);
    this.hours.add(hourOf(time, this.settings.zone));
  }
}

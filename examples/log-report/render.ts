import { Iter } from '@inko-ts/iter';
import { Json } from '@inko-ts/json';
import { count } from '../lib/text.js';
import type { Group, Tally } from './tally.js';

export function asJson(tally: Tally): string[] {
  // Networks and times have a `toJSON`, which `Json.from` calls.
  const report = Json.from({
    source: tally.source,
    requests: tally.requests,
    badRows: tally.badRows,
    zone: tally.settings.zone,
    networks: tally.networks.busiestFirst().map(([network, requests]) => ({ network, requests })),
    paths: tally.paths.busiestFirst().map(([path, requests]) => ({ path, requests })),
    hours: tally.hours.inOrder().map(([hour, requests]) => ({ hour, requests })),
  });
  return report.get().toPrettyString().split('\n');
}

export function asTable(tally: Tally): string[] {
  const { top, zone } = tally.settings;
  const leftOut = tally.badRows > 0 ? `; ${count(tally.badRows, 'bad row')} left out` : '';
  const title = `${count(tally.requests, 'request')} in ${tally.source}${leftOut}`;
  if (tally.requests === 0) return [title];

  // The key comes last, so that its width, whatever the script, can't move a column.
  const section = (heading: string, groups: Group<unknown>[]) => [
    '',
    `Requests   Share  ${heading}`,
    ...groups.map(([key, requests]) => {
      const share = ((100 * requests) / tally.requests).toFixed(1);
      return `${String(requests).padStart(8)}  ${share.padStart(5)}%  ${key}`;
    }),
  ];
  const hours = tally.hours
    .inOrder()
    .map(([hour, requests]): Group<string> => [hour.format('%Y-%m-%d %H:%M%z'), requests]);

  return [
    title,
    ...section('Network', firstAndRest(tally.networks.busiestFirst(), top)),
    ...section('Path', firstAndRest(tally.paths.busiestFirst(), top)),
    ...section(`Hour (${zone})`, hours),
  ];
}

/** The first groups, and one for all the others, so that a table still adds up. */
function firstAndRest(groups: Group<unknown>[], top: number): Group<unknown>[] {
  if (groups.length <= top) return groups;
  const rest = Iter.from(groups)
    .skip(top)
    .map(([, requests]) => requests)
    .sum();
  return [...groups.slice(0, top), [`(${count(groups.length - top, 'other')})`, rest]];
}

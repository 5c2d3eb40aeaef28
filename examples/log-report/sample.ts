import { ByteArray } from '@inko-ts/bytes';
import { CsvGenerator } from '@inko-ts/csv';
import { range } from '@inko-ts/iter';
import { Random } from '@inko-ts/rand';
import { DateTime, Duration } from '@inko-ts/time';

/** Only the ranges that RFC 5737 and RFC 3849 reserve for documentation. */
const NETWORKS = ['192.0.2.', '198.51.100.', '2001:db8:a::', '203.0.113.', '2001:db8:b::'];
const TARGETS = ['/', '/docs', '/search?q=result', '/search?q=option', '/docs/csv', '/about'];

/** A made-up log of 200 requests as CSV. The seed makes it the same every time. */
export function sampleLog(): ByteArray {
  const random = Random.fromInt(1);
  const start = DateTime.fromRfc3339('2024-05-01T09:00:00Z').get();
  // The lower of two draws makes the first choices the popular ones.
  const pick = (choices: string[]) =>
    choices[Math.min(random.intBetween(0, choices.length), random.intBetween(0, choices.length))];

  const requests = range(0, 200)
    .iter()
    .map((index) => ({
      time: start.add(Duration.fromSecs(Math.round(1000 * Math.sqrt(index)))).toRfc3339(),
      ip: `${pick(NETWORKS)}${random.intBetween(1, 255)}`,
      path: pick(TARGETS),
    }));

  const log = ByteArray.new();
  CsvGenerator.new(log).writeRecords(['time', 'ip', 'path'], requests);
  return log;
}

// Turns the rows of a log into requests.
import { Result } from '@inko-ts/core';
import { IpAddress } from '@inko-ts/ip';
import type { DateTime } from '@inko-ts/time';
import { Uri } from '@inko-ts/uri';
import { quote, quoteSome } from '../lib/text.js';
import type { Settings } from './settings.js';
import { parseTime } from './times.js';

export interface Request {
  readonly time: DateTime;
  readonly ip: IpAddress;
  readonly path: string;
}

/** The index of each column that the report needs. */
export type Columns = Record<keyof Request, number>;

/** The usual names of the columns, as `simplify` leaves them. */
const NAMES = {
  time: ['time', 'timestamp', 'datetime', 'date', 'ts', 'timelocal', 'timeiso8601'],
  ip: ['ip', 'ipaddress', 'address', 'client', 'clientip', 'remoteaddr', 'remoteip', 'sourceip'],
  path: ['path', 'url', 'uri', 'target', 'requestpath', 'requesturl', 'requesturi'],
};

/** Goes before a path, since //a/b on its own would be read as the host a and the path /b. */
const HOST = '//host';

function simplify(name: string): string {
  return name.toLowerCase().replace(/[\s_@-]/g, '');
}

/** Finds the columns in the header, which is on `line`. Two that fit are as bad as none. */
export function findColumns(header: string[], line: number, settings: Settings) {
  const find = (field: keyof Request): Result<number, string> => {
    const chosen = settings.columns[field];
    const names = chosen === undefined ? NAMES[field] : [simplify(chosen)];
    const found = header.filter((name) => names.includes(simplify(name)));
    if (found.length === 1) return Result.Ok(header.indexOf(found[0]));
    if (chosen !== undefined && found.filter((name) => name === chosen).length === 1) {
      return Result.Ok(header.indexOf(chosen));
    }
    return Result.Error(
      found.length > 1
        ? `the header has several ${field} columns, ${quoteSome(found)}; pick one with --${field}-column`
        : `the header has no ${quote(chosen ?? field)} column, only ${quoteSome(header)}; ` +
            `set --${field}-column, or --skip-lines ${line} if this is a title, ` +
            'or --separator if it is not split right',
    );
  };
  return Result.all({ time: find('time'), ip: find('ip'), path: find('path') });
}

export function parseRequest(
  row: string[],
  columns: Columns,
  settings: Settings,
): Result<Request, string> {
  const read = <T>(field: keyof Request, parse: (text: string) => Result<T, string>) => {
    const text = (row[columns[field]] ?? '').trim();
    if (text === '') return Result.Error(`the ${field} is empty`);
    return parse(text).mapError((reason) => `the ${field} ${quote(text)} ${reason}`);
  };
  return Result.all({
    time: read('time', (text) => parseTime(text, settings)),
    ip: read('ip', parseIp),
    path: read('path', parsePath),
  });
}

function parseIp(text: string): Result<IpAddress, string> {
  // A server that listens on IPv6 logs an IPv4 client as ::ffff:192.0.2.1.
  return IpAddress.parse(text)
    .map((ip) => ip.toCanonical())
    .okOr('is not an IPv4 or IPv6 address');
}

/** The path of a request's target, without its query. */
function parsePath(text: string): Result<string, string> {
  if (text === '*') return Result.Ok(text);
  const [target] = text.split(/[?#]/, 1);
  return Uri.parse(target.startsWith('/') ? HOST + target : target)
    .mapError((error) => `is not a valid URI: ${error}`)
    .filter(
      (uri) => uri.host.isSome(),
      () => 'is neither a full URL nor starts with /',
    )
    .map(({ path }) => {
      // A Uri prints in its normal form, which makes /caf%C3%A9 and /café one path.
      const normal = Uri.parse(HOST + path.value).get();
      return normal.toString().slice(HOST.length) || '/';
    });
}

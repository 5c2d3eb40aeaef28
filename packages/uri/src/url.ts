// Conversion to and from the WHATWG URL Standard, whose grammar is not that of RFC 3986.
import { Result } from '@inko-ts/core';
import { errorBecause, type UriError } from './error.js';
import { encode } from './percent.js';
import { printHostAndPort } from './print.js';
import { defaultPort } from './scheme.js';
import type { Uri } from './uri.js';

/** The platform's `URL`, in a program that has the types of the DOM or of Node. */
export type WebUrl = typeof globalThis extends { URL: { prototype: infer Url } }
  ? Url
  : { href: string };

const LARGEST_PORT = 0xffff;

/** Escapes what a URL leaves bare but a URI may not have, such as `|` and a lone `%`. */
export function escapeHref(href: string): string {
  const escaped = href.replace(/[ "<>\\^`{|}]|%(?![\da-f]{2})/gi, (found) => encode(found));
  // Brackets are at home around an IPv6 address and in a query, but not in the path.
  return escaped.replace(
    /^([^:/?#]*:(?:\/\/[^/?#]*)?)([^?#]*)/,
    (_, head: string, path: string) => head + path.replace(/[[\]]/g, (found) => encode(found)),
  );
}

/** The URL for `uri`, unless there is none or it would name another host. */
export function toUrl(uri: Uri): Result<WebUrl, UriError> {
  if (uri.scheme.isNone()) return refuse('InvalidScheme', 'a URL must have one');
  const scheme = uri.scheme.value.toString();
  const text = uri.toString();

  if (uri.port.or(0) > LARGEST_PORT) return refuse('InvalidPort', `a URL's is at most 65535`);
  if (scheme === 'file' && uri.port.isSome()) return refuse('InvalidPort', 'a file URL has none');
  if (scheme === 'file' && uri.userInfo.isSome()) {
    return refuse('InvalidUserInfo', 'a file URL has none');
  }
  // For these schemes a URL takes its host from the path: `https:///a.com` would lead to a.com.
  if (uri.host.isNone() && (defaultPort(uri.scheme) !== undefined || scheme === 'ftp')) {
    return refuse('InvalidHost', `a URL with the scheme ${scheme} must have one`);
  }

  let url: URL;
  try {
    url = new URL(text);
  } catch {
    return refuse('InvalidHost', `a URL can't have "${printHostAndPort(uri)}"`);
  }
  // A URL reads names such as `0x7f.1` as IPv4 addresses, which checks on the URI took for names.
  const host = uri.host.toUndefined();
  if (host?.tag === 'Named' && url.hostname !== host.value && /^[\d.]+$/.test(url.hostname)) {
    return refuse('InvalidHost', `a URL reads "${host}" as ${url.hostname}`);
  }
  return Result.Ok(url);
}

function refuse(tag: UriError['tag'], reason: string): Result<never, UriError> {
  return Result.Error(errorBecause(tag, reason));
}

// The grammar of RFC 3986, section 4.1. A usual URI takes one pass: each component is scanned with
// a table and sliced out, and nothing is decoded until it is asked for.
import { Option } from '@inko-ts/core';
import { FRAGMENT, NAME, PATH, PLAIN_HOST, QUERY, scan, scanAscii, USER_INFO } from './chars.js';
import { errorAt, type UriError } from './error.js';
import { Fragment } from './fragment.js';
import { parseHost, plainHost } from './host.js';
import { pathOf } from './path.js';
import { decodeStrictly } from './percent.js';
import { BARE_QUERY, Query } from './query.js';
import { scanScheme, schemeOf } from './scheme.js';
import type { Uri } from './uri.js';
import { UserInfo } from './user-info.js';

const END = -1;
const HASH = 0x23;
const SLASH = 0x2f;
const ZERO = 0x30;
const COLON = 0x3a;
const QUESTION = 0x3f;
const AT = 0x40;
const OPEN_BRACKET = 0x5b;

/** Reading past the end of a string makes V8 discard its optimised code, so nothing here does. */
function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : END;
}

/** Whether `code` ends an authority or a segment. */
function isBoundary(code: number): boolean {
  return code === SLASH || code === END || code === QUESTION || code === HASH;
}

/** Sets the components of the empty `uri` from `text`, or returns what is wrong with the text. */
export function parseInto(uri: Uri, text: string): UriError | undefined {
  let start = 0;
  let end = scanScheme(text);
  if (end > 0 && codeAt(text, end) === COLON) {
    uri.scheme = Option.Some(schemeOf(text.slice(0, end)));
    start = end + 1;
  } else {
    // Without a scheme, the first segment must have no colon (section 4.2).
    for (let i = end; !isBoundary(codeAt(text, i)); i++) {
      if (text.charCodeAt(i) === COLON) return errorAt('InvalidScheme', text, end);
    }
  }

  if (codeAt(text, start) === SLASH && codeAt(text, start + 1) === SLASH) {
    const outcome = parseAuthority(uri, text, start + 2);
    if (typeof outcome !== 'number') return outcome;
    start = outcome;
  }

  end = scan(text, start, PATH);
  if (end > start) uri.path = pathOf(text.slice(start, end));
  let next = codeAt(text, end);

  if (next === QUESTION) {
    start = end + 1;
    end = scan(text, start, QUERY);
    uri.query = end > start ? new Query(text.slice(start, end)) : BARE_QUERY;
    next = codeAt(text, end);
    if (next !== END && next !== HASH) return errorAt('InvalidQuery', text, end);
  }

  if (next === END) return undefined;
  if (next !== HASH) return errorAt('InvalidPath', text, end);
  start = end + 1;
  end = scan(text, start, FRAGMENT);
  if (end < text.length) return errorAt('InvalidFragment', text, end);
  uri.fragment = new Fragment(text.slice(start));
  return undefined;
}

/** Parses the authority that begins at `start`, and returns where it ends. */
function parseAuthority(uri: Uri, text: string, start: number): number | UriError {
  const plainEnd = scanAscii(text, start, PLAIN_HOST);
  let end = plainEnd;
  let at = -1;
  for (let code = codeAt(text, end); !isBoundary(code); code = codeAt(text, ++end)) {
    if (code === AT && at < 0) at = end;
  }

  let hostEnd = plainEnd;
  if (at < 0 && plainEnd > start && (plainEnd === end || text.charCodeAt(plainEnd) === COLON)) {
    uri.host = Option.Some(plainHost(text.slice(start, plainEnd)));
  } else {
    const error = at > start ? parseUserInfo(uri, text, start, at) : undefined;
    if (error !== undefined) return error;

    const hostStart = at < 0 ? start : at + 1;
    const isLiteral = codeAt(text, hostStart) === OPEN_BRACKET;
    hostEnd = isLiteral ? text.indexOf(']', hostStart) + 1 || end : scan(text, hostStart, NAME);
    if (hostEnd < end && text.charCodeAt(hostEnd) !== COLON) {
      return errorAt('InvalidHost', text, hostEnd);
    }
    if (hostEnd > hostStart) {
      const host = parseHost(text.slice(hostStart, hostEnd));
      if (host === undefined) return errorAt('InvalidHost', text, hostStart);
      uri.host = Option.Some(host);
    } else {
      uri.emptyAuthority = uri.userInfo.isNone() && hostEnd + 1 >= end;
    }
  }

  return hostEnd + 1 < end ? (parsePort(uri, text, hostEnd + 1, end) ?? end) : end;
}

function parseUserInfo(uri: Uri, text: string, start: number, end: number): UriError | undefined {
  const validEnd = scan(text, start, USER_INFO);
  if (validEnd < end) return errorAt('InvalidUserInfo', text, validEnd);
  const nameEnd = scan(text, start, NAME);
  const name = decodeStrictly(text.slice(start, nameEnd));
  if (name === undefined) return errorAt('InvalidUserInfo', text, start);
  const password = decodeStrictly(text.slice(nameEnd + 1, end));
  if (password === undefined) return errorAt('InvalidUserInfo', text, nameEnd + 1);
  uri.userInfo = Option.Some(UserInfo.new(name, password));
  return undefined;
}

/** The RFC puts no limit on a port, so the limit is what a number holds exactly. */
function parsePort(uri: Uri, text: string, start: number, end: number): UriError | undefined {
  let port = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return errorAt('InvalidPort', text, i);
    port = port * 10 + digit;
    if (port > Number.MAX_SAFE_INTEGER) return errorAt('InvalidPort', text, start);
  }
  uri.port = Option.Some(port);
  return undefined;
}

import { checkSize } from '@inko-ts/core/internal';
import { NAME } from './chars.js';
import { rooted } from './path.js';
import { defaultPort } from './scheme.js';
import { escapeHidden, escapeText, normalize } from './text.js';
import type { Uri } from './uri.js';
import type { UserInfo } from './user-info.js';

/** Whether `uri` is written with `//` after its scheme. */
export function hasAuthority(uri: Uri): boolean {
  return fillsAuthority(uri) || uri.emptyAuthority;
}

/** Whether `uri` has anything to write after a `//`. */
export function fillsAuthority(uri: Uri): boolean {
  return uri.host.isSome() || uri.userInfo.isSome() || uri.port.isSome();
}

/** The host, and the port unless the scheme implies it. */
export function printHostAndPort({ scheme, host, port }: Uri): string {
  const text = host.isSome() ? host.value.toString() : '';
  if (port.isNone() || port.value === defaultPort(scheme)) return text;
  checkSize(port.value, 'the port');
  return `${text}:${port.value}`;
}

/** The URI as text (RFC 3986, section 5.3), in a form that parses to the same components. */
export function print(uri: Uri): string {
  return hasAuthority(uri)
    ? join(uri, printAuthority(uri) + normalize(rooted(uri.path).value))
    : join(uri, printLonePath(uri));
}

/** The text by which URIs are compared: one for all the spellings that `print` keeps apart. */
export function printKey(uri: Uri): string {
  return escapeHidden(printForScheme(uri));
}

/** What `print` gives, with what the scheme implies written out. */
function printForScheme(uri: Uri): string {
  // RFC 3986, section 6.2.3: `http://a` is `http://a/`.
  if (hasAuthority(uri) && uri.path.isEmpty() && defaultPort(uri.scheme) !== undefined) {
    return join(uri, `${printAuthority(uri)}/`);
  }
  // RFC 8089, section 2: `file:/a` is `file:///a`.
  if (!hasAuthority(uri) && uri.path.isAbsolute() && uri.scheme.toUndefined()?.tag === 'File') {
    return join(uri, `//${normalize(uri.path.value)}`);
  }
  return print(uri);
}

function join({ scheme, query, fragment }: Uri, middle: string): string {
  let text = scheme.isSome() ? `${scheme.value.toString()}:${middle}` : middle;
  if (!query.isEmpty()) text += `?${normalize(query.value)}`;
  if (!fragment.isEmpty()) text += `#${normalize(fragment.value)}`;
  return text;
}

function printAuthority(uri: Uri): string {
  const user = uri.userInfo.isSome() ? printUserInfo(uri.userInfo.value) : '';
  return `//${user}${printHostAndPort(uri)}`;
}

function printUserInfo({ name, password }: UserInfo): string {
  // A lone `@` is read as no user info, so an empty name keeps its colon.
  if (password === '' && name !== '') return `${escapeText(name, NAME)}@`;
  return `${escapeText(name, NAME)}:${escapeText(password, NAME)}@`;
}

/** A path with no authority before it, written so that it can't pass for one, or for a scheme. */
function printLonePath(uri: Uri): string {
  const path = normalize(uri.path.value);
  if (path.startsWith('//')) return `/.${path}`;
  return uri.scheme.isSome() ? path : path.replace(/^[^/]+/, (first) => first.replace(/:/g, '%3A'));
}

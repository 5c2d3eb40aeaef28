import {
  type Bytes,
  type Formatter,
  type Hasher,
  hash,
  Option,
  type Ordering,
  Result,
} from '@inko-ts/core';
import { cmpStrings, Ordered } from '@inko-ts/core/internal';
import type { UriError } from './error.js';
import { Fragment } from './fragment.js';
import type { Host } from './host.js';
import { parseInto } from './parse.js';
import { Path, removeDotSegments, rooted } from './path.js';
import { fillsAuthority, hasAuthority, print, printHostAndPort, printKey } from './print.js';
import { Query } from './query.js';
import type { Scheme } from './scheme.js';
import { exactText } from './text.js';
import { escapeHref, toUrl, type WebUrl } from './url.js';
import type { UserInfo } from './user-info.js';

/**
 * A URI or a relative reference (RFC 3986), which may hold any Unicode text (RFC 3987).
 *
 * Its components can be assigned. Don't change a `Uri` while it is a key of a map.
 *
 * @example
 * ```ts
 * import { Option } from '@inko-ts/core';
 * import { Host, Path, Scheme, Uri } from '@inko-ts/uri';
 *
 * const uri = Uri.new();
 * uri.scheme = Option.Some(Scheme.Https);
 * uri.host = Host.new('example.com');
 * uri.path = Path.fromSlice(['bands', 'AC/DC']);
 * uri.toString(); // => 'https://example.com/bands/AC%2FDC'
 * ```
 */
export class Uri extends Ordered<Uri> {
  /** The scheme, which a relative reference lacks. */
  scheme: Option<Scheme> = Option.None;
  /** The user name and password. */
  userInfo: Option<UserInfo> = Option.None;
  /** The host. An empty one, as in `file:///a`, is `None`. */
  host: Option<Host> = Option.None;
  /** The port, if one is written. */
  port: Option<number> = Option.None;
  /** The path, which may be empty. */
  path: Path = Path.empty();
  /** The query, which is empty if there is none. */
  query: Query = Query.empty();
  /** The fragment, which is empty if there is none. */
  fragment: Fragment = Fragment.empty();

  /**
   * Whether there is a `//` with nothing in it, which tells `sqlite:///a` from `sqlite:/a`.
   *
   * @internal
   */
  emptyAuthority = false;

  private constructor() {
    super();
  }

  /** A URI with no components. */
  static new(): Uri {
    return new Uri();
  }

  /**
   * Parses a URI or a relative reference.
   *
   * The scheme and the ASCII of the host are put in lower case, the host and the user info are
   * decoded, and the dot segments of an absolute path are resolved. Nothing is repaired: a space,
   * a malformed escape or input that isn't Unicode is an error.
   *
   * Browsers read some text differently. Here `https:///a.com` has no host, but to them its host is
   * `a.com`. To check where a request will go, check and send what {@link Uri.toUrl} gives.
   *
   * @example
   * ```ts
   * import { Uri } from '@inko-ts/uri';
   *
   * const uri = Uri.parse('HTTPS://Example.com:8443/a/../b?x=1#top').get();
   * uri.host; // => Some(Named("example.com"))
   * uri.port; // => Some(8443)
   * uri.path.value; // => '/b'
   * ```
   */
  static parse(input: Bytes): Result<Uri, UriError> {
    const uri = new Uri();
    const error = parseInto(uri, exactText(input));
    return error === undefined ? Result.Ok(uri) : Result.Error(error);
  }

  /**
   * The URI for a WHATWG `URL`. Characters that only a URL allows, such as `|`, are escaped.
   *
   * It is an error if the host or the user info doesn't decode to UTF-8.
   *
   * @example
   * ```ts
   * import { Uri } from '@inko-ts/uri';
   *
   * Uri.fromUrl(new URL('https://example.com/a|b')).get().path.value; // => '/a%7Cb'
   * ```
   */
  static fromUrl(url: { readonly href: string }): Result<Uri, UriError> {
    return Uri.parse(escapeHref(url.href));
  }

  /**
   * The WHATWG `URL` for this URI, as `fetch` takes.
   *
   * It is an error if there is no scheme, if a URL can't have this host or port, if it would take
   * its host from the path (`https:///a.com`), or if it would read a name as an IP address
   * (`http://0x7f.1`). An international name is mapped to ASCII, as browsers do.
   *
   * @example
   * ```ts
   * import { Uri } from '@inko-ts/uri';
   *
   * const url = Uri.parse('https://bücher.example/ñ').get().toUrl().get();
   * url.href; // => 'https://xn--bcher-kva.example/%C3%B1'
   * ```
   */
  toUrl(): Result<WebUrl, UriError> {
    return toUrl(this);
  }

  /** The host, then the port unless it is the default of `http`, `https`, `ws` or `wss`. */
  hostAndPort(): string {
    return printHostAndPort(this);
  }

  /**
   * Where the link `reference` leads from this URI (RFC 3986, section 5.2). Neither is changed.
   *
   * @example
   * ```ts
   * import { Uri } from '@inko-ts/uri';
   *
   * const page = Uri.parse('https://example.com/docs/guide/intro?v=2').get();
   * page.resolve(Uri.parse('../api#top').get()).toString(); // => 'https://example.com/docs/api#top'
   * ```
   */
  resolve(reference: Uri): Uri {
    const standsAlone = reference.scheme.isSome() || hasAuthority(reference);
    const target = (standsAlone ? reference : this).clone();
    if (reference.scheme.isNone()) target.scheme = this.scheme;
    if (hasAuthority(target)) target.path = rooted(target.path);
    target.fragment = reference.fragment;

    if (standsAlone) {
      target.path = new Path(removeDotSegments(target.path.value));
    } else if (!reference.path.isEmpty()) {
      const base = hasAuthority(this) && this.path.isEmpty() ? '/' : target.path.value;
      const directory = reference.path.isAbsolute() ? '' : base.slice(0, base.lastIndexOf('/') + 1);
      target.path = new Path(removeDotSegments(directory + reference.path.value));
      target.query = reference.query;
    } else if (reference.query.isDefined) {
      target.query = reference.query;
    }
    return target;
  }

  /**
   * Overwrites each component of this URI that `other` has.
   *
   * A relative path is put below the whole of this path, and the result is made absolute. Links
   * don't work that way, and this keeps the user info for a new host: use `resolve` to follow one.
   *
   * @example
   * ```ts
   * import { Uri } from '@inko-ts/uri';
   *
   * const uri = Uri.parse('https://example.com/api?key=1').get();
   * uri.merge(Uri.parse('users#top').get());
   * uri.toString(); // => 'https://example.com/api/users?key=1#top'
   * ```
   */
  merge(other: Uri): void {
    if (other.scheme.isSome()) this.scheme = other.scheme;
    if (other.userInfo.isSome()) this.userInfo = other.userInfo;
    if (other.host.isSome()) this.host = other.host;
    if (other.port.isSome()) this.port = other.port;
    this.emptyAuthority = (this.emptyAuthority || other.emptyAuthority) && !fillsAuthority(this);
    if (!other.path.isEmpty()) this.path = rooted(this.path).join(other.path);
    if (!other.query.isEmpty()) this.query = other.query;
    if (!other.fragment.isEmpty()) this.fragment = other.fragment;
  }

  /**
   * The URI in normal form, which parses back to components that mean the same.
   *
   * Escapes are in upper case, and those of letters and other unreserved characters, in any script,
   * are decoded. Those of delimiters, such as `%2F`, and of characters that can't be seen stay. A
   * default port, an empty query and an empty fragment are left out, and a path after a host is made
   * absolute.
   *
   * Panics if the port isn't an integer that is zero or more.
   *
   * @example
   * ```ts
   * import { Uri } from '@inko-ts/uri';
   *
   * Uri.parse('HTTP://a.com:80/%7e%c3%b1%2f?').get().toString(); // => 'http://a.com/~ñ%2F'
   * ```
   */
  override toString(): string {
    return print(this);
  }

  /** What `toString` gives, with all that isn't ASCII escaped, as an HTTP header needs. */
  toAsciiString(): string {
    return print(this).replace(/\P{ASCII}/gu, encodeURIComponent);
  }

  /** The URI as a string, for `JSON.stringify`. */
  toJSON(): string {
    return print(this);
  }

  /**
   * Whether `other` has the same normal form.
   *
   * Also, `http://a` equals `http://a/` (as for `https`, `ws` and `wss`), `file:/a` equals
   * `file:///a`, and any character beyond ASCII equals its escapes.
   */
  equals(other: Uri): boolean {
    return typeof other?.hostAndPort === 'function' && printKey(this) === printKey(other);
  }

  /** Where this URI sorts relative to `other`, by their normal forms. */
  cmp(other: Uri): Ordering {
    return cmpStrings(printKey(this), printKey(other));
  }

  /** Writes the normal form to `hasher`. */
  hash(hasher: Hasher): void {
    hash(printKey(this), hasher);
  }

  /** A copy whose components can be assigned without changing this URI. */
  clone(): Uri {
    return Object.assign(new Uri(), this);
  }

  /** Writes each component. */
  fmt(formatter: Formatter): void {
    formatter
      .object('Uri')
      .field('scheme', this.scheme)
      .field('user_info', this.userInfo)
      .field('host', this.host)
      .field('port', this.port)
      .field('path', this.path)
      .field('query', this.query)
      .field('fragment', this.fragment)
      .finish();
  }
}

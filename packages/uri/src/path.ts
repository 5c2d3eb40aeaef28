import { type Bytes, Option } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import { isValid, PATH, SEGMENT } from './chars.js';
import { Component } from './component.js';
import { escapeText, exactText, unescapeText } from './text.js';

const SLASH = 0x2f;

/** An escaped dot is a dot (RFC 3986, section 6.2.2.2), and servers and browsers take it for one. */
const DOT_SEGMENT = /^(?:\.|%2e){1,2}$/i;
const DOT_AFTER_SLASH = /\/(?:\.|%2[eE])/;

/**
 * The path of a URI. An absolute path has no `.` or `..` segments: they are resolved as it is made.
 *
 * @example
 * ```ts
 * import { Path } from '@inko-ts/uri';
 *
 * const path = Path.new('/music/rock/../AC%2FDC').get();
 * path.value; // => '/music/AC%2FDC'
 * path.components().toArray(); // => ['/', 'music', 'AC/DC']
 * ```
 */
export class Path extends Component {
  /** The empty path. */
  static empty(): Path {
    return NO_PATH;
  }

  /** The path `/`. */
  static root(): Path {
    return new Path('/');
  }

  /** The path with this escaped text, or `None` if it is invalid. */
  static new(path: Bytes): Option<Path> {
    const text = exactText(path);
    return isValid(text, PATH) ? Option.Some(pathOf(text)) : Option.None;
  }

  /**
   * The path of these plain components, each escaped as needed: the reverse of `components`.
   *
   * A first component of `/` makes the path absolute. `.` and `..` keep their meaning, since no
   * escape hides them: refuse them where a component comes from a user.
   *
   * @example
   * ```ts
   * import { Path } from '@inko-ts/uri';
   *
   * Path.fromSlice(['/', 'files', 'a/b?.txt']).value; // => '/files/a%2Fb%3F.txt'
   * ```
   */
  static fromSlice(components: Iterable<Bytes> & object): Path {
    const segments = Array.from(components, (component) => escapeText(component, SEGMENT));
    return pathOf(segments[0] === '%2F' ? `/${segments.slice(1).join('/')}` : segments.join('/'));
  }

  /** The name of the type. */
  get [Symbol.toStringTag](): 'Path' {
    return 'Path';
  }

  /** Whether the path starts with `/`. */
  isAbsolute(): boolean {
    return this.value.startsWith('/');
  }

  /** Whether the path doesn't start with `/`. */
  isRelative(): boolean {
    return !this.isAbsolute();
  }

  /** Whether the path is `/`. */
  isRoot(): boolean {
    return this.value === '/';
  }

  /** This path with `other` below it, or just `other` if that is absolute. */
  join(other: Path): Path {
    if (this.isEmpty() || other.isAbsolute()) return other;
    return other.isEmpty() ? this : pathOf(this.withTrailingSeparator().value + other.value);
  }

  /** This path, ending in `/`. */
  withTrailingSeparator(): Path {
    return this.value.endsWith('/') ? this : new Path(`${this.value}/`);
  }

  /**
   * The segments that aren't empty, each decoded, after a `/` if the path is absolute.
   *
   * A byte that isn't UTF-8 becomes a lone surrogate (`%FE` is U+DCFE), which `fromSlice` turns
   * back into that byte.
   */
  components(): Iter<string> {
    const segments = this.value.split('/').filter(Boolean).map(unescapeText);
    return Iter.from(this.isAbsolute() ? ['/'].concat(segments) : segments);
  }
}

const NO_PATH = /* @__PURE__ */ new Path('');

/** The path for valid escaped text. */
export function pathOf(text: string): Path {
  const mayHaveDots = text.length > 1 && text.charCodeAt(0) === SLASH && DOT_AFTER_SLASH.test(text);
  return new Path(mayHaveDots ? removeDotSegments(text) : text);
}

/** `path` made absolute, as it must be after an authority. The empty path stays empty. */
export function rooted(path: Path): Path {
  return path.isEmpty() || path.isAbsolute() ? path : pathOf(`/${path.value}`);
}

/** What the algorithm of RFC 3986, section 5.2.4 gives, computed on whole segments. */
export function removeDotSegments(path: string): string {
  const segments = path.split('/');
  const first = segments.findIndex((segment) => !DOT_SEGMENT.test(segment));
  if (first < 0) return '';
  const kept = [segments[first]];
  for (let i = first + 1; i < segments.length; i++) {
    if (!DOT_SEGMENT.test(segments[i])) {
      kept.push(`/${segments[i]}`);
      continue;
    }
    if (unescapeText(segments[i]) === '..') kept.pop();
    if (i === segments.length - 1) kept.push('/');
  }
  return kept.join('');
}

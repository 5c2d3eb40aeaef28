import { type Bytes, fmt, type Hasher, hash, Option, panic } from '@inko-ts/core';
import { EnumCase, textOf } from '@inko-ts/core/internal';
import { SCHEME, scanAscii } from './chars.js';

/**
 * The scheme of a URI, in lower case. Common schemes have a case of their own.
 *
 * Its methods are described in {@link SchemeCase}.
 */
export type Scheme =
  | SchemeCase<'Http'>
  | SchemeCase<'Https'>
  | SchemeCase<'Ws'>
  | SchemeCase<'Wss'>
  | SchemeCase<'File'>
  | SchemeCase<'Unix'>
  | SchemeCase<'Other', string>;

/** The schemes that have a case, in the order that gives their hashes. */
const TAGS = ['Http', 'Https', 'Ws', 'Wss', 'File', 'Unix'];

/** One case of {@link Scheme}. */
export class SchemeCase<
  Tag extends string,
  Value extends string | undefined = undefined,
> extends EnumCase<Tag, Value> {
  /** The name of the enum. */
  get name(): 'Scheme' {
    return 'Scheme';
  }

  /** Writes the scheme to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.value ?? TAGS.indexOf(this.tag), hasher);
  }

  /** The scheme itself, since it can't be changed. */
  clone(): this {
    return this;
  }

  /** The scheme as it stands in a URI, without the colon. */
  override toString(): string {
    return this.value ?? this.tag.toLowerCase();
  }

  /** The scheme as a string, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }
}

/** The cases of {@link Scheme}, and the ways to get one from text. */
export interface SchemeConstructor {
  /** `http`. */
  readonly Http: SchemeCase<'Http'>;
  /** `https`. */
  readonly Https: SchemeCase<'Https'>;
  /** `ws`, for WebSockets. */
  readonly Ws: SchemeCase<'Ws'>;
  /** `wss`, for WebSockets over TLS. */
  readonly Wss: SchemeCase<'Wss'>;
  /** `file`. */
  readonly File: SchemeCase<'File'>;
  /** `unix`, for Unix domain sockets. */
  readonly Unix: SchemeCase<'Unix'>;

  /** Any other scheme. It does what `from` does, so a scheme with a case of its own gets that. */
  Other(name: string): Scheme;

  /**
   * The scheme called `name`, in any letter case.
   *
   * Panics if that is no scheme: there is no way to escape one. `new` returns `None` instead.
   */
  from(name: Bytes): Scheme;

  /** The scheme called `name`, if that is a letter followed by letters, digits, `+`, `-` or `.`. */
  'new'(name: Bytes): Option<Scheme>;
}

/** The index at which the scheme that `text` may start with ends: 0 if it starts with none. */
export function scanScheme(text: string): number {
  const first = text.length === 0 ? 0 : text.charCodeAt(0) | 0x20;
  return first >= 0x61 && first <= 0x7a ? scanAscii(text, 1, SCHEME) : 0;
}

/** The case for the valid scheme `name`. */
export function schemeOf(name: string): Scheme {
  const lower = name.toLowerCase();
  switch (lower) {
    case 'https':
      return Scheme.Https;
    case 'http':
      return Scheme.Http;
    case 'wss':
      return Scheme.Wss;
    case 'ws':
      return Scheme.Ws;
    case 'file':
      return Scheme.File;
    case 'unix':
      return Scheme.Unix;
    default:
      return new SchemeCase('Other', lower);
  }
}

/** The port that a web scheme implies. Other schemes have none that this package knows. */
export function defaultPort(scheme: Option<Scheme>): number | undefined {
  const tag = scheme.toUndefined()?.tag;
  if (tag === 'Http' || tag === 'Ws') return 80;
  return tag === 'Https' || tag === 'Wss' ? 443 : undefined;
}

function from(name: Bytes): Scheme {
  return Scheme.new(name).orElse(() => panic(`${fmt(textOf(name))} is not a valid URI scheme`));
}

/**
 * The cases of a scheme, and the ways to get one from text.
 *
 * @example
 * ```ts
 * import { Scheme } from '@inko-ts/uri';
 *
 * Scheme.from('HTTPS').tag; // => 'Https'
 * Scheme.new('git+ssh'); // => Some(Other("git+ssh"))
 * Scheme.new('a b'); // => None
 * ```
 */
export const Scheme: SchemeConstructor = {
  Http: /* @__PURE__ */ new SchemeCase('Http'),
  Https: /* @__PURE__ */ new SchemeCase('Https'),
  Ws: /* @__PURE__ */ new SchemeCase('Ws'),
  Wss: /* @__PURE__ */ new SchemeCase('Wss'),
  File: /* @__PURE__ */ new SchemeCase('File'),
  Unix: /* @__PURE__ */ new SchemeCase('Unix'),
  Other: from,
  from,
  new(name) {
    const text = textOf(name);
    const isValid = text !== '' && scanScheme(text) === text.length;
    return isValid ? Option.Some(schemeOf(text)) : Option.None;
  },
};

import { addContext, ErrorCase, viewOf } from '@inko-ts/core/internal';

const SUBJECTS = {
  InvalidScheme: 'scheme',
  InvalidUserInfo: 'user info',
  InvalidHost: 'host',
  InvalidPort: 'port number',
  InvalidPath: 'path',
  InvalidQuery: 'query string',
  InvalidFragment: 'fragment string',
};

/**
 * Which component of a URI is invalid. It may gain cases.
 *
 * Its members are described in {@link UriErrorCase}.
 */
export type UriError =
  | UriErrorCase<'InvalidScheme'>
  | UriErrorCase<'InvalidUserInfo'>
  | UriErrorCase<'InvalidHost'>
  | UriErrorCase<'InvalidPort'>
  | UriErrorCase<'InvalidPath'>
  | UriErrorCase<'InvalidQuery'>
  | UriErrorCase<'InvalidFragment'>;

/** One case of {@link UriError}. */
export class UriErrorCase<Tag extends string> extends ErrorCase<Tag> {
  /** Where in the parsed input the fault is, in UTF-8 bytes. It takes no part in `equals`. */
  declare readonly offset?: number;
  /** @internal */
  declare readonly reason?: string;

  /** The name of the enum. */
  get name(): 'UriError' {
    return 'UriError';
  }

  /** Which component is invalid, and where or why. */
  override get message(): string {
    const reason = this.reason === undefined ? '' : `: ${this.reason}`;
    return `${this}${this.offset === undefined ? '' : ` at byte ${this.offset}`}${reason}`;
  }

  /** Which component is invalid. */
  toString(): string {
    return `the ${SUBJECTS[this.tag as UriError['tag']]} is invalid`;
  }
}

/**
 * The cases of the error, to compare with.
 *
 * @example
 * ```ts
 * import { Uri, UriError } from '@inko-ts/uri';
 *
 * const error = Uri.parse('https://example.com/a b').err().get();
 * error.equals(UriError.InvalidPath); // => true
 * error.message; // => 'the path is invalid at byte 21'
 * ```
 */
export const UriError = {
  /** What stands before the first colon is not a scheme. */
  InvalidScheme: /* @__PURE__ */ new UriErrorCase('InvalidScheme'),
  /** The user name or the password is invalid. */
  InvalidUserInfo: /* @__PURE__ */ new UriErrorCase('InvalidUserInfo'),
  /** The host is invalid. */
  InvalidHost: /* @__PURE__ */ new UriErrorCase('InvalidHost'),
  /** The port is not a number, or is too large. */
  InvalidPort: /* @__PURE__ */ new UriErrorCase('InvalidPort'),
  /** The path is invalid. */
  InvalidPath: /* @__PURE__ */ new UriErrorCase('InvalidPath'),
  /** The query is invalid. */
  InvalidQuery: /* @__PURE__ */ new UriErrorCase('InvalidQuery'),
  /** The fragment is invalid. */
  InvalidFragment: /* @__PURE__ */ new UriErrorCase('InvalidFragment'),
} as const;

/** The error for a fault at `index` in `text`. */
export function errorAt(tag: UriError['tag'], text: string, index: number): UriError {
  const offset = viewOf(text.slice(0, index)).length;
  return addContext(new UriErrorCase(tag), { offset }) as UriError;
}

/** The error for a component that is valid in a URI but not, for `reason`, somewhere else. */
export function errorBecause(tag: UriError['tag'], reason: string): UriError {
  return addContext(new UriErrorCase(tag), { reason }) as UriError;
}

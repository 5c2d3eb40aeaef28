import { type Bytes, Option } from '@inko-ts/core';
import { FRAGMENT, isValid } from './chars.js';
import { Component } from './component.js';
import { exactText } from './text.js';

/**
 * The part of a URI after the `#`.
 *
 * @example
 * ```ts
 * import { encode, Fragment } from '@inko-ts/uri';
 *
 * const fragment = Fragment.new(encode('50% off')).get();
 * fragment.value; // => '50%25%20off'
 * fragment.toString(); // => '50% off'
 * ```
 */
export class Fragment extends Component {
  /** The empty fragment, which is not printed. */
  static empty(): Fragment {
    return NO_FRAGMENT;
  }

  /** The fragment with this escaped text, without the `#`, or `None` if it is invalid. */
  static new(value: Bytes): Option<Fragment> {
    const text = exactText(value);
    return isValid(text, FRAGMENT) ? Option.Some(new Fragment(text)) : Option.None;
  }

  /** The name of the type. */
  get [Symbol.toStringTag](): 'Fragment' {
    return 'Fragment';
  }
}

const NO_FRAGMENT = /* @__PURE__ */ new Fragment('');

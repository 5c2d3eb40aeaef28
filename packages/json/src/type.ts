import { EnumCase } from '@inko-ts/core/internal';

/** A case of {@link Type}. */
export class TypeCase<Tag extends string> extends EnumCase<Tag> {
  /** The name of the enum. */
  get name(): 'Type' {
    return 'Type';
  }
}

/** The kind of value that comes next in the input of a {@link PullParser}. */
export type Type =
  | TypeCase<'Array'>
  | TypeCase<'Bool'>
  | TypeCase<'Null'>
  | TypeCase<'Number'>
  | TypeCase<'Object'>
  | TypeCase<'String'>;

/**
 * The cases of {@link Type}.
 *
 * @example
 * ```ts
 * import { PullParser, Type } from '@inko-ts/json';
 *
 * PullParser.new('-1').valueType().get().equals(Type.Number); // => true
 * ```
 */
export const Type = {
  /** An array. */
  Array: /* @__PURE__ */ new TypeCase('Array'),
  /** `true` or `false`. */
  Bool: /* @__PURE__ */ new TypeCase('Bool'),
  /** `null`. */
  Null: /* @__PURE__ */ new TypeCase('Null'),
  /** An integer or a float. */
  Number: /* @__PURE__ */ new TypeCase('Number'),
  /** An object. */
  Object: /* @__PURE__ */ new TypeCase('Object'),
  /** A string. */
  String: /* @__PURE__ */ new TypeCase('String'),
};

/**
 * The key under which an enum value, a Result or an Option names its type. A registered symbol is
 * the same in every copy of the library, which `instanceof` is not.
 */
export const ENUM: unique symbol = /* @__PURE__ */ Symbol.for('inko-ts.enum');

/** The name of the enum that `value` belongs to, if it belongs to one. */
export function enumName(value: unknown): string | undefined {
  return (value as { [ENUM]?: string } | undefined)?.[ENUM];
}

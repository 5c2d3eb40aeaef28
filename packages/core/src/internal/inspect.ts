/** The method that Node's `console.log` calls to show an object. Other runtimes ignore it. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Node's `util.inspect`, as it is handed to an `INSPECT` method. */
export type Inspect = (value: unknown, options?: object) => string;

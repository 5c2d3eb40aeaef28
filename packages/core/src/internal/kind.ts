/** The families of objects that `equals`, `cmp`, `hash`, `clone` and `fmt` tell apart. */
export type Kind = 'Array' | 'Uint8Array' | 'Map' | 'Set' | 'Date' | 'Error' | 'Plain' | 'Other';

/**
 * Classifies an object without `instanceof`, which fails for values from another realm: a worker,
 * a frame or Jest's sandbox.
 */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'Array';
  const name = Object.prototype.toString.call(value).slice(8, -1);
  if (/^(Uint8Array|Map|Set|Date|Error)$/.test(name)) return name as Kind;
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? 'Other' : 'Plain';
}

/** Whether `value` is an object: not null, a function or a primitive. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether `value` has a method called `name`. */
export function hasMethod<Name extends string>(
  value: object,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  return typeof (value as Record<Name, unknown>)[name] === 'function';
}

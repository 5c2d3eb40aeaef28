import { fmt } from '../fmt.js';
import { hasMethod, isObject, kindOf } from './kind.js';

/** The best one-line account of any error value: its `message`, its own `toString` or its `fmt`. */
export function describeError(error: unknown): string {
  if (!isObject(error)) return String(error);
  const { message } = error as { message?: unknown };
  if (typeof message === 'string') return message;
  const text = kindOf(error) !== 'Array' && hasMethod(error, 'toString') && `${error.toString()}`;
  return text && !text.startsWith('[object ') ? text : fmt(error);
}

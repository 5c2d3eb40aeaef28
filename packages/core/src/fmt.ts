import { hasMethod, isObject, kindOf } from './internal/kind.js';
import { escapeString, floatToString } from './internal/text.js';

/** A type that can show itself for debugging. */
export interface Format {
  /** Writes this value to `formatter`. Call the function `fmt` to get a string. */
  fmt(formatter: Formatter): void;
}

/** Writes `Name(a, b)`. {@link Formatter.tuple} makes one. */
export interface TupleFormatter {
  /** Adds a field. */
  field(value: unknown): TupleFormatter;
  /** Ends the tuple. */
  finish(): void;
}

/** Writes `[a, b]`. {@link Formatter.array} makes one. */
export interface ArrayFormatter {
  /** Adds a value. */
  value(value: unknown): ArrayFormatter;
  /** Ends the array. */
  finish(): void;
}

/** Writes `Name(x: a, y: b)`. {@link Formatter.object} makes one. */
export interface ObjectFormatter {
  /** Adds a named field. */
  field(name: string, value: unknown): ObjectFormatter;
  /** Ends the object. */
  finish(): void;
}

/**
 * Collects the text that `fmt` methods write.
 *
 * @example
 * ```ts
 * import { fmt, type Formatter } from '@inko-ts/core';
 *
 * const point = {
 *   fmt: (formatter: Formatter) => formatter.object('Point').field('x', 1).field('y', 2).finish(),
 * };
 * fmt([point]); // => '[Point(x: 1, y: 2)]'
 * ```
 */
export class Formatter {
  /** How many levels of nesting are shown before `...` takes a value's place. It starts at 10. */
  maximumDepth = 10;
  private depth = 0;
  private text = '';

  /** An empty formatter. */
  static new(): Formatter {
    return new Formatter();
  }

  /** Writes `text` as it is. */
  write(text: string): void {
    this.text += text;
  }

  /** Writes any value as the function `fmt` shows it, at the current depth. */
  writeValue(value: unknown): void {
    if (!isObject(value)) this.write(showPrimitive(value));
    else if (hasMethod(value, 'fmt')) value.fmt(this);
    else writeNative(this, value);
  }

  /** Calls `block` one level deeper, or writes `...` if that is deeper than `maximumDepth`. */
  descend(block: () => void): void {
    if (this.depth >= this.maximumDepth) {
      this.write('...');
      return;
    }
    this.depth++;
    block();
    this.depth--;
  }

  /** Starts a tuple or an enum case. The name may be empty. */
  tuple(name: string): TupleFormatter {
    const [add, finish] = startList(this, name, '()');
    const tuple: TupleFormatter = {
      field(value) {
        add(value);
        return tuple;
      },
      finish,
    };
    return tuple;
  }

  /** Starts an array. */
  array(): ArrayFormatter {
    const [add, finish] = startList(this, '', '[]');
    const array: ArrayFormatter = {
      value(value) {
        add(value);
        return array;
      },
      finish,
    };
    return array;
  }

  /** Starts an object with named fields. The name may be empty. */
  object(name: string): ObjectFormatter {
    const [add, finish] = startList(this, name, '()');
    const object: ObjectFormatter = {
      field(label, value) {
        add(value, label);
        return object;
      },
      finish,
    };
    return object;
  }

  /** The text written so far. */
  intoString(): string {
    return this.text;
  }
}

/**
 * Shows any value for debugging, in Inko's notation.
 *
 * An object with a `fmt` method shows itself. `undefined` is Inko's `nil`.
 *
 * @example
 * ```ts
 * import { fmt, Option } from '@inko-ts/core';
 *
 * fmt([Option.Some('a\n'), 1.5]); // => '[Some("a\\n"), 1.5]'
 * fmt(new Map([['id', { x: 1 }]])); // => '{"id": (x: 1)}'
 * ```
 */
export function fmt(value: unknown): string {
  const formatter = new Formatter();
  formatter.writeValue(value);
  return formatter.intoString();
}

type List = [add: (value: unknown, label?: string) => void, finish: () => void];

/** Starts a comma-separated list between two brackets. A named list that stays empty has none. */
function startList(formatter: Formatter, name: string, brackets: string): List {
  let empty = true;
  formatter.write(name);
  return [
    (value, label) => {
      formatter.write(empty ? brackets[0] : ', ');
      if (label !== undefined) formatter.write(`${label}: `);
      empty = false;
      formatter.descend(() => formatter.writeValue(value));
    },
    () => {
      if (!empty) formatter.write(brackets[1]);
      else if (!name) formatter.write(brackets);
    },
  ];
}

/** Writes `{a, b}` for the values of a set, or `{k: v}` for the entries of a map. */
export function writeBraced(formatter: Formatter, items: Iterable<unknown>, keyed: boolean): void {
  const [add, finish] = startList(formatter, '', '{}');
  for (const item of items) {
    if (!keyed) add(item);
    else {
      const [key, value] = item as [unknown, unknown];
      add(key);
      formatter.write(': ');
      formatter.descend(() => formatter.writeValue(value));
    }
  }
  finish();
}

function showPrimitive(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return `"${escapeString(value)}"`;
    case 'number':
      return Number.isSafeInteger(value) ? `${value}` : floatToString(value);
    case 'undefined':
      return 'nil';
    case 'function':
      return `fn ${value.name}`.trim();
    default:
      return String(value);
  }
}

function writeNative(formatter: Formatter, value: object): void {
  const kind = kindOf(value);
  if (kind === 'Array' || kind === 'Uint8Array') {
    const array = formatter.array();
    for (const item of value as unknown[]) array.value(item);
    array.finish();
  } else if (kind === 'Map' || kind === 'Set') {
    writeBraced(formatter, value as Set<unknown>, kind === 'Map');
  } else if (kind === 'Date') {
    formatter
      .tuple(kind)
      .field((value as Date).toJSON())
      .finish();
  } else if (kind === 'Error') {
    formatter
      .tuple((value as Error).name)
      .field((value as Error).message)
      .finish();
  } else {
    const object = formatter.object(kind === 'Plain' ? '' : (value.constructor?.name ?? ''));
    for (const [name, field] of Object.entries(value)) object.field(name, field);
    object.finish();
  }
}

import type { AnyOption } from './option-types.js';
import { panic } from './panic.js';
import type { AnyResult } from './result-types.js';

/** Several Results or Options: a tuple, an array or a record of them. */
export type Group<T> = readonly T[] | readonly [] | { readonly [key: string]: T };

/** The type of the members of a tuple, an array or a record. */
export type MemberOf<G> = G extends readonly unknown[] ? G[number] : G[keyof G];

type Member = AnyResult | AnyOption;

/** The members of `group` that hold no value, in order. */
export function failuresOf<M extends Member>(group: Group<M>): M[] {
  // Types rule out a Set or an Iter, which would otherwise pass for an empty record.
  if (Symbol.iterator in group && !Array.isArray(group)) panic('expected an array or a record');
  return Object.values(group).filter(({ tag }) => tag === 'Error' || tag === 'None');
}

/** A group of the same shape with each member replaced by its value. */
export function valuesOf(group: Group<Member>): unknown {
  if (Array.isArray(group)) return group.map((member) => member.value);
  // fromEntries defines properties, so a key such as __proto__ stays data.
  return Object.fromEntries(
    Object.entries(group).map(([key, member]) => [key, (member as { value: unknown }).value]),
  );
}

import { fmt } from './fmt.js';

/** The tag of `data`, if it has one. */
export function tagOf(data: unknown): unknown {
  return (data as { tag?: unknown } | undefined)?.tag;
}

/** The message for `data` that isn't the JSON form of a Result or an Option. */
export function wrongShape(data: unknown, tags: string): string {
  return `expected an object with the tag ${tags}, but its tag is ${fmt(tagOf(data))}`;
}

import { Deque, HashMap, HashSet, type MissingKey, type Slice } from '@inko-ts/collections';
import * as array from '@inko-ts/collections/array';
import type { Option, OutOfBounds, Result } from '@inko-ts/core';
import { expectType } from '../../../test/support/expect-type.js';

const map = HashMap.from([['a', 1]]);
expectType(map).is<HashMap<string, number>>();
expectType(map.get('a')).is<Result<number, MissingKey<string>>>();
expectType(map.toMap()).is<Map<string, number>>();
for (const [key, value] of map) expectType({ key, value }).is<{ key: string; value: number }>();

// The type arguments follow from an annotation.
export const names: HashSet<string> = HashSet.new();
expectType(Deque.from(names).popFront()).is<Option<string>>();

declare const fixed: readonly number[];
expectType(array.get(fixed, 0)).is<Result<number, OutOfBounds>>();
expectType(array.toSlice(fixed)).is<Slice<number>>();
// @ts-expect-error: a readonly array can be read, but not changed
array.sort(fixed);

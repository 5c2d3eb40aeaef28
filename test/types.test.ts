// Type-level tests are the *.types.ts files beside the other tests. They are compiled, never run.
import { join } from 'node:path';
import { root, typeErrors } from './support/compiler.js';
import { projectFiles } from './support/files.js';

const files = projectFiles(/\.types\.ts$/);
const wrong = join(root, 'wrong.mts');
const errorsIn = typeErrors(
  [...files.map((file) => join(root, file)), wrong],
  new Map([[wrong, "import { Result } from '@inko-ts/core';\nResult.Error(1).value;"]]),
);

for (const file of files) {
  test(`${file} compiles`, () => expect(errorsIn(join(root, file))).toEqual([]));
}

test('a type error is reported', () => {
  expect(errorsIn(wrong)).toEqual([expect.stringContaining("line 2: Property 'value'")]);
});

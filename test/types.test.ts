// Type-level tests are the *.types.ts files beside the other tests. They are compiled, never run.
import { join } from 'node:path';
import { root, typeErrors } from './support/compiler.js';
import { projectFiles } from './support/files.js';

const files = projectFiles(/\.types\.ts$/);
const errorsIn = typeErrors(files.map((file) => join(root, file)));

test.each(files)('%s compiles', (file) => {
  expect(errorsIn(join(root, file))).toEqual([]);
});

import { join, resolve } from 'node:path';

const directory = process.env.CONFORMANCE_DIR;

/** `test` when CONFORMANCE_DIR names the public test data; otherwise the test is reported as skipped. */
export const conformanceTest = directory ? test : test.skip;

/** A path inside the public test data. Call it in the body of a `conformanceTest`. */
export function conformancePath(...parts: string[]): string {
  if (!directory) throw new Error('CONFORMANCE_DIR is not set');
  return join(resolve(directory), ...parts);
}

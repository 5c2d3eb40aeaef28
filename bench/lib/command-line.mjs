// What run.mjs and profile.mjs share of their command lines.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

/** A mistake on the command line. */
export class UsageError extends Error {}

/** Runs `main`, and reports a UsageError without a stack. */
export async function runCommand(main) {
  try {
    await main();
  } catch (error) {
    if (!(error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS'))) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

/** Parses `options` and `--data DIR`. */
export function parseCommandLine(options) {
  const { values, positionals } = parseArgs({
    options: { ...options, data: { type: 'string' } },
    allowPositionals: true,
  });
  if (values.data !== undefined) {
    // npm runs a script from the package's root, and keeps the user's directory in INIT_CWD.
    values.data = resolve(process.env.INIT_CWD ?? '.', values.data);
    if (!statSync(values.data, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`--data needs a directory, and ${values.data} isn't one`);
    }
  }
  return { values, positionals };
}

// What `npm start` runs: the log report, or the JSON query if the arguments call for it.
import { Result } from '@inko-ts/core';
import { Help } from '@inko-ts/optparse';
import * as env from '@inko-ts/sys/env';
import { parseArgs, run } from './lib/program.js';
import { options } from './log-report/settings.js';

const help = Help.new('npm start --')
  .usage('[OPTIONS] [FILE]\n       npm start -- FILE KEY...')
  .description(
    `${options.description}

If a KEY follows FILE, or FILE is named *.json, it prints the JSON value at that
path instead. A KEY is a key of an object, or an index of an array, from 0. Put
-- before keys that start with a dash.`,
  )
  .section('Options of the report')
  .options(options);

/** npm runs a script in the project's root, and keeps where it was typed in INIT_CWD. */
function returnToCaller() {
  // Every descendant of any npm script inherits INIT_CWD, so check that the script is this one.
  const isScript = env.get('npm_lifecycle_script').or('').includes('examples/start.ts');
  const directory = env.get('INIT_CWD').toUndefined();
  return isScript && directory ? env.setWorkingDirectory(directory) : Result.Ok();
}

const chosen = Result.gen(function* () {
  const matches = yield* parseArgs(options, env.args(), help.toString()).try();
  yield* returnToCaller().try();
  const [file = '', ...keys] = matches.remaining;
  return keys.length > 0 || /\.json$/i.test(file) ? 'query' : 'report';
});

// Each program runs when it is imported, and reads the same arguments.
if (chosen.isError()) run(() => chosen);
else if (chosen.value === 'query') import('./json-query.js');
else import('./log-report.js');

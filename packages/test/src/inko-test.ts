#!/usr/bin/env node
// One script plays three parts: the command, a worker for each file, and a forked test's child.
import { realpathSync } from 'node:fs';
import { exit, Stderr, Stdout } from '@inko-ts/sys';
import * as env from '@inko-ts/sys/env';
import { runCommand } from './command/main.js';
import { WORKER_VARIABLE } from './command/protocol.js';
import { runForked, runWorker } from './command/worker.js';
import { CHILD_VARIABLE, SUITE_VARIABLE } from './internal/child.js';
import { defaultReporter } from './plain.js';

const child = env.get(CHILD_VARIABLE);
if (child.isOk()) void runForked(env.get(SUITE_VARIABLE).get(), child.value);
else if (env.get(WORKER_VARIABLE).isOk()) void runWorker();
else {
  void runCommand(env.args(), {
    script: realpathSync(process.argv[1]),
    directory: env.workingDirectory().get(),
    stdout: Stdout.new(),
    stderr: Stderr.new(),
    plain: defaultReporter(),
  }).then(exit);
}

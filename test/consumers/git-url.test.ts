import { pathToFileURL } from 'node:url';
import { root } from '../support/compiler.js';
import { Project } from './project.js';
import { expectQueryProgramToWork } from './query-program.js';

// This installs the last commit, not the working tree.
test('the all-in-one package installs from a git URL', () => {
  const project = new Project();
  try {
    const commit = project.output('git', '-C', root, 'rev-parse', 'HEAD').trim();
    project.install('@types/node@20', `git+${pathToFileURL(root)}#${commit}`);
    expectQueryProgramToWork(project, 'inko-ts');
  } finally {
    project.remove();
  }
});

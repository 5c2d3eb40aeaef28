// Type-checks and runs every TypeScript example in a doc comment or a Markdown file, each in an
// empty folder, and compares its `// => …` results. ONLY=packages/csv narrows the files.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { root, typeErrors } from './support/compiler.js';
import { examplesIn, instrument } from './support/doc-examples.js';
import { projectFiles } from './support/files.js';
import { runProgram } from './support/run.js';
import { StatedResults } from './support/stated-results.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

async function runHere(source: string): Promise<string[]> {
  const { code, results } = instrument(source);
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const stated = new StatedResults(results);
  const quiet = { ...console, log() {}, error() {} };
  const run = AsyncFunction('require', 'exports', 'stated', 'console', outputText);
  await run(require, {}, stated, quiet);
  return stated.finish();
}

function runInOwnProcess(source: string): string[] {
  const { code, results } = instrument(source);
  const program = `import { StatedResults } from ${JSON.stringify(require.resolve('./support/stated-results.js'))};
    const stated = new StatedResults(${results});
    process.on('exit', () => {
      for (const problem of stated.finish()) {
        console.error(problem);
        process.exitCode = 1;
      }
    });
    ${code}`;
  writeFileSync('example.mts', program);
  const { status, stdout, stderr } = runProgram(join(process.cwd(), 'example.mts'));
  return status === 0 ? [] : [`exited with ${status}: ${stdout}${stderr}`];
}

const examples = projectFiles(/\.md$|^packages\/[^/]+\/src\/.*\.ts$/)
  .flatMap((file) => examplesIn(file, readFileSync(join(root, file), 'utf8')))
  .map((example, index) => ({ ...example, path: join(root, `example-${index}.mts`) }));
const errorsIn = typeErrors(
  examples.map(({ path }) => path),
  new Map(examples.map(({ path, code }) => [path, code])),
);

const home = process.cwd();
let scratch: string;

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'inko-example-'));
  process.chdir(scratch);
});

afterEach(() => {
  process.chdir(home);
  rmSync(scratch, { recursive: true, force: true });
});

test.each(examples.map((example) => [example.place, example] as const))(
  '%s',
  async (_, { path, code, ownProcess }) => {
    expect(errorsIn(path)).toEqual([]);
    expect(ownProcess ? runInOwnProcess(code) : await runHere(code)).toEqual([]);
  },
);

describe('the checker itself', () => {
  test.each([
    ['a wrong result', '1 + 1; // => 3'],
    ['text that differs in a space', "'[ a]'; // => '[a]'"],
    ['a missing panic', '1 + 1; // => panics: boom'],
    ['a result that is never reached', 'if (false) {\n1; // => 1\n}'],
  ])('reports %s', async (_, code) => {
    expect(await runHere(code)).toHaveLength(1);
  });

  test('reports a wrong result in another process', () => {
    expect(runInOwnProcess("import { min } from '@inko-ts/core';\nmin(1, 2); // => 2")).toEqual([
      expect.stringContaining('stated 2, but got 1'),
    ]);
  });

  test('refuses a result that belongs to no statement', () => {
    expect(() => instrument('// => 1')).toThrow('must follow');
  });
});

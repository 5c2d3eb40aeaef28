import { allInOne, Project, tarball, tarballsFor } from './project.js';

const passing = (scope) => `import { panic, Result } from '${scope}/core';
import * as env from '${scope}/sys/env';
import { Stdout } from '${scope}/sys/stdio';
import type { Tests } from '${scope}/test';

export function tests(t: Tests): void {
  t.test('passes', async (t) => t.equal(await Promise.resolve(Result.Ok([1])), Result.Ok([1])));
  t.ok('is ok', () => Result.Ok());
  t.panic('panics as it should', () => Result.Error('no').get());
  t.fork(
    'forks',
    () => {
      Stdout.new().print(\`\${env.args()} \${env.get('PET').get()}\`);
      panic('in the child');
    },
    async (t, child) => {
      const { status, stdout } = await child.argument('a').variable('PET', 'cat').spawn();
      t.equal([status.toInt(), stdout], [101, 'a cat\\n']);
    },
  );
}
`;

// The interface vanishes in compilation, so the lines below it are right only through a source map.
const failing = (scope) => `import { Option } from '${scope}/core';
import type { Tests } from '${scope}/test';

interface Pet {
  name: string;
}

export function tests(t: Tests): void {
  t.test('fails', (t) => {
    t.equal<Pet>({ name: 'cat' }, { name: 'dog' });
  });
  t.test('panics by mistake', () => {
    Option.None.orPanicWith('no pet');
  });
}
`;

describe.each([
  ['@inko-ts', 'module'],
  ['@inko-ts', 'commonjs'],
  ['inko-ts', 'module'],
  ['inko-ts', 'commonjs'],
])('npx inko-test from %s, in a project of type %s', (scope, type) => {
  const project = new Project({ type });
  const inkoTest = (...args) => project.run('npx', '--no', '--', 'inko-test', ...args);

  beforeAll(() => {
    project.install(...(scope === 'inko-ts' ? [tarball(scope)] : tarballsFor('@inko-ts/test')));
    project.write({
      'test/test_passing.ts': passing(scope),
      'test/pets/test_failing.ts': failing(scope),
    });
  });
  afterAll(() => project.remove());

  test('says what to install', () => {
    const stderr = expect.stringContaining('npm install --save-dev tsx');
    expect(inkoTest()).toEqual({ status: 1, stdout: '', stderr });
  });

  describe('with tsx', () => {
    beforeAll(() => project.install(`tsx@${allInOne.devDependencies.tsx}`, '@types/node@20'));

    test('the suite compiles', () => {
      const files = ['test/test_passing.ts', 'test/pets/test_failing.ts'];
      expect(() => project.compile('--noEmit', '--types', 'node', ...files)).not.toThrow();
    });

    test('reports each failure at its line, and exits with 1', () => {
      const { status, stdout, stderr } = inkoTest();
      expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
      expect([...stdout.split('\n')[0]].sort().join('')).toBe('....FF');
      expect(stdout).toContain(
        'test_failing.ts:10\n\n     expected: (name: "dog")\n          got: (name: "cat")\n',
      );
      expect(stdout).toContain(
        'test_failing.ts:13\n\n     expected: the test not to throw\n          got: Panic: no pet\n\n',
      );
      expect(stdout).toMatch(/\nFinished running 6 tests in .*, 2 failures, seed: -?\d+\n$/);
    });

    test('exits with 0 if the chosen tests pass', () => {
      const { status, stdout } = inkoTest('--seed', '7', 'test_passing.ts');
      expect(stdout).toMatch(/^\.{4}\nFinished running 4 tests in .*, 0 failures, seed: 7\n$/);
      expect(status).toBe(0);
    });

    test('a seed gives the same TAP report at any concurrency', () => {
      const [serial, parallel] = ['1', '4'].map((concurrency) =>
        inkoTest('--reporter=tap', '--seed=-3', '-c', concurrency).stdout.replace(/# time.*/, ''),
      );
      expect(serial).toMatch(/^TAP version 13\n.*\n1\.\.6\n/s);
      expect(parallel).toBe(serial);
    });
  });
});

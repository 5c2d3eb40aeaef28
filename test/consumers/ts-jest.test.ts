import { allInOne, entryPoints, Project, packages, tarball } from './project.js';

test('a project on TypeScript 5.9 with a default ts-jest set-up', () => {
  const manifests = [allInOne, ...packages];
  const imports = manifests
    .flatMap(entryPoints)
    .map((entry, i) => `export * as m${i} from '${entry}';`);
  const project = new Project();
  try {
    const tools = ['typescript@5.9', 'jest@30', 'ts-jest@29', '@types/jest@30', '@types/node@20'];
    project.install(...tools, ...manifests.map(({ name }) => tarball(name)));
    project.write({
      'jest.config.js': "module.exports = { preset: 'ts-jest' };",
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, target: 'es2022', module: 'commonjs', noEmit: true },
      }),
      'all.ts': imports.join('\n'),
      'use.test.ts': `
        import './all';
        import { Option, Result } from '@inko-ts/core';
        import * as int from '@inko-ts/core/int';
        import { ReadOnlyFile } from '@inko-ts/fs/file';
        import { IoError } from '@inko-ts/io';
        import { Json } from 'inko-ts/json';

        function idOf(text: string) {
          const parsed = Json.parse(text);
          if (parsed.isError()) return parsed;
          return parsed.value.query().key('id').asInt().okOr('no id');
        }

        test('results', () => {
          const id: number = idOf('{"id":7}').or(0);
          // @ts-expect-error the value is unreachable before narrowing
          idOf('1').value;
          expect(id).toBe(7);
          expect(int.parse('12')).toEqual(Option.Some(12));
          expect(ReadOnlyFile.new('missing')).toEqual(Result.Error(IoError.NotFound));
        });`,
    });
    expect(project.output('npx', 'tsc', '--version')).toMatch(/^Version 5\.9\./);
    expect(project.run('npx', 'tsc')).toMatchObject({ status: 0, stdout: '' });
    expect(project.run('npx', 'jest')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 passed'),
    });
  } finally {
    project.remove();
  }
});

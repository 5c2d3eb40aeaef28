import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { allInOne, entryPoints, Project, packages, tarball, tarballsFor } from './project.js';
import { expectQueryProgramToWork } from './query-program.js';

const manifests = [allInOne, ...packages];
const entries = manifests.flatMap(entryPoints);

describe('every tarball in one project', () => {
  const project = new Project();
  beforeAll(() => project.install('@types/node@20', ...manifests.map(({ name }) => tarball(name))));
  afterAll(() => project.remove());

  test('each entry point has the same exports in ESM and CommonJS, and loads without effects', () => {
    project.write({
      'load.mjs': `
        import { createRequire } from 'node:module';
        const require = createRequire(import.meta.url);
        const state = () => [globalThis, Object.prototype, Array.prototype, String.prototype]
          .flatMap((object) => Reflect.ownKeys(object).map(String))
          .concat(process.eventNames().map(String));
        const before = state();
        const names = {};
        for (const entry of ${JSON.stringify(entries)}) {
          names[entry] = [await import(entry), require(entry)].map((m) => Object.keys(m).sort());
        }
        const added = state().filter((key) => !before.includes(key));
        console.log(JSON.stringify({ names, added }));`,
    });
    const { names, added } = JSON.parse(project.output('node', 'load.mjs'));
    expect(added).toEqual([]);
    for (const entry of entries) {
      const [esm, commonJs] = names[entry];
      expect({ entry, names: commonJs }).toEqual({ entry, names: esm });
    }
    expect(names['inko-ts/json']).toEqual(names['@inko-ts/json']);
    expect(names['inko-ts'][0]).toContain('Result');
  });

  test('the declarations of each entry point compile', () => {
    const imports = entries.map((entry, i) => `export * as m${i} from '${entry}';`).join('\n');
    project.write({ 'all.mts': imports, 'all.cts': imports });
    expect(() =>
      project.compile('--noEmit', '--types', 'node', 'all.mts', 'all.cts'),
    ).not.toThrow();
  });

  test('the portable packages need no types of Node', () => {
    const imports = packages
      .filter(({ inko }) => inko.layer <= 4)
      .flatMap(entryPoints)
      .map((entry, i) => `export * as m${i} from '${entry}';`);
    project.write({ 'portable.mts': imports.join('\n') });
    expect(
      project.output(
        'node',
        require.resolve('typescript/lib/tsc.js'),
        ...['--noEmit', '--module', 'nodenext', '--listFiles', 'portable.mts'],
      ),
    ).not.toContain('@types/node');
  });

  test.each(['@inko-ts', 'inko-ts'])('a program on %s queries a file', (scope) => {
    expectQueryProgramToWork(project, scope);
  });

  test('two copies of the library share their types and values', () => {
    project.write({
      'mixed.mts': `
        import { type Bytes, equals, Option, Panic, Result } from '@inko-ts/core';
        import { ByteArray } from '@inko-ts/bytes';
        import { HashSet } from '@inko-ts/collections';
        import { copy, type Read, type Write } from '@inko-ts/io';
        import { Iter } from '@inko-ts/iter';
        import { Json } from '@inko-ts/json';
        import * as bytes from 'inko-ts/bytes';
        import * as core from 'inko-ts/core';
        import * as io from 'inko-ts/io';
        import * as iter from 'inko-ts/iter';

        const result: Result<number, string> = core.Result.Ok(1);
        const option: core.Option<number> = Option.Some(1);
        const numbers: Iter<number> = iter.range(0, 2).iter();
        const data: Bytes = bytes.ByteArray.fromArray([91, 55, 93]);
        const reader: Read<never> = io.MemoryBuffer.new(data);
        const sink = ByteArray.new();
        const writer: Write<never> & io.Write<never> = sink;
        copy(io.MemoryBuffer.new('copied'), writer).get();

        console.log(JSON.stringify([
          equals(result, Result.Ok(1)),
          HashSet.from([option, core.Option.Some(1)]).size,
          Iter.once(9).chain(numbers).toArray(),
          Json.parse(reader).get().toString(),
          sink.toString(),
          Result.attempt(() => core.panic('x')).err().get() instanceof Panic,
          Result.gen(function* () { return yield* core.Result.Error('e').try(); }).toString(),
        ]));`,
    });
    project.compile('mixed.mts');
    expect(JSON.parse(project.output('node', 'mixed.mjs'))).toEqual([
      true,
      1,
      [9, 0, 1],
      '[7]',
      'copied',
      true,
      'Error("e")',
    ]);
  });

  test('a stack trace leads to the TypeScript source', () => {
    const program = "require('@inko-ts/core').panic('x')";
    expect(project.run('node', '--enable-source-maps', '-e', program).stderr).toMatch(
      /src\/panic\.ts:\d+/,
    );
  });

  test.each(manifests.map(({ name }) => name))('%s ships its README and the licence', (name) => {
    const files = readdirSync(join(project.folder, 'node_modules', name));
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md', 'dist']));
  });
});

test('one package installs with its dependencies alone', () => {
  const project = new Project();
  try {
    project.install(...tarballsFor('@inko-ts/csv'));
    const program = "console.log(String(require('@inko-ts/csv').rows('a,b').next()))";
    expect(project.output('node', '-e', program)).toBe('Some(Ok(["a", "b"]))\n');
    expect(readdirSync(join(project.folder, 'node_modules/@inko-ts'))).not.toContain('json');
  } finally {
    project.remove();
  }
});

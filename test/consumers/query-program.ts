import type { Project } from './project.js';

/** Compiles and runs a typed program that queries a JSON file, as ESM and as CommonJS. */
export function expectQueryProgramToWork(project: Project, scope: string): void {
  const program = `
    import type { Option } from '${scope}/core';
    import { ReadOnlyFile } from '${scope}/fs/file';
    import { Json } from '${scope}/json';

    function main() {
      using file = ReadOnlyFile.new('shows.json').get();
      const query = Json.parse(file).get().query().key('shows').index(0).key('id');
      const id: Option<number> = query.asInt();
      // @ts-expect-error the types are real
      const name: Option<string> = query.asInt();
      console.log(String(id));
    }
    main();`;
  project.write({
    'shows.json': '{"shows":[{"id":42}]}',
    'query.mts': program,
    'query.cts': program,
  });
  project.compile('--types', 'node', 'query.mts', 'query.cts');
  expect(project.output('node', 'query.mjs')).toBe('Some(42)\n');
  expect(project.output('node', 'query.cjs')).toBe('Some(42)\n');
}

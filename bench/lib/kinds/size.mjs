// What an import adds to a bundle. A job has the `names` to import `from` a module, and may have a
// `limit` in gzipped bytes.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { formatBytes, table, verdict } from '../table.mjs';

export async function measure({ names, from }) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '${from}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['node:*'],
    // Without this, the root's tsconfig.json would resolve the packages to their sources.
    tsconfigRaw: '{}',
    write: false,
    logLevel: 'silent',
  });
  const [{ contents }] = outputFiles;
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
}

export function report(results) {
  const rows = results.map(({ job: { names, from, limit }, minified, gzipped }) => ({
    Import: `\`${names}\``,
    From: `\`${from}\``,
    Minified: formatBytes(minified),
    Gzipped: formatBytes(gzipped),
    Target: limit && `under ${formatBytes(limit)}`,
    Met: limit && verdict(gzipped < limit),
  }));
  return `### Size

Each import is bundled by esbuild with all that it needs, apart from Node's own modules.

${table(rows)}`;
}

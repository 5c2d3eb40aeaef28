import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { entryPoints, Project, packages, tarballsFor } from './project.js';

const portable = packages.filter(({ inko }) => inko.layer <= 4);

/** For each package, an expression that uses it and what `fmt` must show for its value. */
const USES = {
  core: ['core.Result.Ok(core_int.wrappingAdd(core_int.MAX, 1))', 'Ok(-9223372036854775808)'],
  iter: ['iter.range(0, 9).iter().map((n) => n * n).skip(7).toArray()', '[49, 64]'],
  bytes: ['bytes.ByteArray.fromArray([226, 130, 172]).toString()', '"€"'],
  io: ["await io.toAsyncRead(new Blob(['€']).stream()).readAll(bytes.ByteArray.new())", 'Ok(3)'],
  string: ["string.chars('🇳🇱!').count()", '2'],
  hash: ["hash.sipHash13('a') === hash.sipHash13('a')", 'true'],
  rand: ['rand.Random.new().int() === rand.Random.new().int()', 'false'],
  time: [
    "time.DateTime.fromRfc3339('2024-07-01T00:00:00Z').get().toZone('Asia/Tokyo').get().toRfc3339()",
    '"2024-07-01T09:00:00+09:00"',
  ],
  ip: ["ip.IpAddress.parse('a:0:0:b:0:0:0:c').get().toString()", '"a:0:0:b::c"'],
  collections: ['collections.HashSet.from([[1], [1]]).size', '1'],
  json: [
    "(await json.Json.parseAsync(new Response('[9007199254740995]').body)).get().toString()",
    '"[9007199254740995]"',
  ],
  csv: ["csv.rows(Uint8Array.of(128), { encoding: 'windows-1252' }).toArray()", '[Ok(["€"])]'],
  uri: ["uri.Uri.parse('http://a/b/../c').get().toUrl().get().pathname", '"/c"'],
  optparse: [
    "optparse.Options.new('x').flag('v', '', '').parse(['-v']).get().contains('v')",
    'true',
  ],
  sync: ['await sync.Future.new()[0].getUntil(time.Duration.fromMillis(1))', 'None'],
};

function program(): string {
  const imports = portable
    .flatMap(entryPoints)
    .map((entry) => [entry.replace('@inko-ts/', '').replaceAll('/', '_'), entry]);
  const uses = Object.entries(USES).map(([name, [use]]) => `${name}: core.fmt(${use})`);
  return `
    ${imports.map(([name, entry]) => `import * as ${name} from '${entry}';`).join('\n')}
    globalThis.everything = [${imports.map(([name]) => name)}];
    (async () => ({ ${uses} }))()
      .catch((error) => error.stack)
      .then((shown) => { document.title = encodeURIComponent(JSON.stringify(shown)); });`;
}

test('the portable packages run in Chromium', () => {
  const project = new Project();
  try {
    expect(Object.keys(USES).sort()).toEqual(portable.map(({ name }) => name.slice(9)).sort());
    project.install(...tarballsFor(...portable.map(({ name }) => name)));
    project.write({
      'main.js': program(),
      'index.html': '<!doctype html><meta charset="utf-8"><script src="bundle.js"></script>',
    });
    buildSync({
      absWorkingDir: project.folder,
      entryPoints: ['main.js'],
      outfile: 'bundle.js',
      bundle: true,
      minify: true,
      platform: 'browser',
    });
    const page = project.output(
      process.env.CHROMIUM ?? 'chromium',
      // Chromium's sandbox refuses to start as root, which is who runs it in a container.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
      ...['--disable-background-networking', '--disable-component-update'],
      `--user-data-dir=${join(project.folder, 'profile')}`,
      ...['--virtual-time-budget=30000', '--dump-dom'],
      pathToFileURL(join(project.folder, 'index.html')).href,
    );
    const [, title] = /<title>(.*)<\/title>/.exec(page) ?? ['', '"the script did not finish"'];
    const expected = Object.entries(USES).map(([name, [, shown]]) => [name, shown]);
    expect(JSON.parse(decodeURIComponent(title))).toEqual(Object.fromEntries(expected));
  } finally {
    project.remove();
  }
});

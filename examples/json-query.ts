// Prints the value at a path in a JSON file. Without arguments, it gives a tour of package.json.
import { Option, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { Iter } from '@inko-ts/iter';
import type { Json } from '@inko-ts/json';
import { Options } from '@inko-ts/optparse';
import { type Document, prettyLines, readDocument } from './json-query/document.js';
import { open } from './lib/input.js';
import { type Failure, parseArgs, printLines, run } from './lib/program.js';
import { count, quote, quoteSome } from './lib/text.js';

const options = Options.new('json-query').flag('h', 'help', 'Print this text');
options.usage = '[FILE [KEY...]]';
options.description = `Prints the value at a path in a JSON file, or in standard input if FILE is -.
A KEY is a key of an object, or an index of an array, from 0. Put -- before keys
that start with a dash. Without arguments, it gives a tour of package.json.`;

function load(path: string): Result<Document, Failure> {
  return Result.gen(function* () {
    using input = yield* open(path).try();
    return yield* readDocument(input.reader)
      .mapError((error) => `${input.name}: ${error.message.replace(/: maxDepth .*/, '')}`)
      .try();
  });
}

/** The value under one key, or the reason that there is none. */
function step(json: Json, key: string): Result<Json, string> {
  switch (json.tag) {
    case 'Object':
      return Option.from(json.value.get(key)).okOrElse(
        () => `has no key ${quote(key)}; it has ${quoteSome([...json.value.keys()]) || 'none'}`,
      );
    case 'Array':
      return Option.from(/^\d+$/.test(key) ? json.value[Number(key)] : undefined).okOr(
        `has no index ${quote(key)}; it is an array of ${count(json.value.length, 'value')}`,
      );
    default:
      return Result.Error(`has no key ${quote(key)}; its type is ${json.tag}`);
  }
}

function lookUp(root: Json, keys: string[]): Result<Json, string> {
  return Iter.from(keys.entries()).tryReduce(root, (json, [depth, key]) =>
    step(json, key).mapError((reason) => {
      const place = depth === 0 ? 'the document' : keys.slice(0, depth).map(quote).join(' > ');
      return `${place} ${reason}`;
    }),
  );
}

function tour({ root: manifest }: Document): string[] {
  // A query gives an Option, so a missing key needs no check at each step.
  const query = manifest.query();
  const name = query.key('name').asString().or('a package without a name');
  const node = query.key('engines').key('node').asString().or('of any version');

  const scripts = query.key('scripts').asObject().or(new Map<string, Json>());
  const builders = Iter.from(scripts)
    .select(([, command]) => command.query().asString().or('').includes('build'))
    .map(([script]) => script)
    .join(', ');

  // A failure is a value like any other.
  const deno = lookUp(manifest, ['engines', 'deno']).match({
    Ok: (version) => `It needs Deno ${version}.`,
    Error: (reason) => `Asking for its Deno version gives an Error: ${reason}.`,
  });

  return [
    `package.json describes ${name}, which needs Node ${node}.`,
    `It has ${count(scripts.size, 'script')}, and these run a build: ${builders}.`,
    deno,
  ];
}

run(() =>
  Result.gen(function* () {
    const [file, ...keys] = (yield* parseArgs(options).try()).remaining;
    if (file === undefined) {
      const manifest = Path.new(process.argv[1]).directory().join('../package.json');
      return yield* load(manifest.toString()).map(tour).andThen(printLines).try();
    }
    const document = yield* load(file).try();
    const value = yield* lookUp(document.root, keys).try();
    yield* printLines(prettyLines(value, document)).try();
  }),
);

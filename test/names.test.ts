// Keeps docs/names.md true: the compiler looks up each TypeScript name in it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compile, root } from './support/compiler.js';
import { ourNames, type Row, rowsIn } from './support/names-page.js';

const sources = new Map<string, string>();
for (const name of readdirSync(join(root, 'packages'))) {
  const folder = join(root, 'packages', name);
  const { subpaths } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).inko;
  sources.set(`@inko-ts/${name}`, join(folder, 'src', 'index.ts'));
  for (const subpath of subpaths.filter((path: string) => path !== 'internal')) {
    sources.set(`@inko-ts/${name}/${subpath}`, join(folder, 'src', `${subpath}.ts`));
  }
}

const program = compile([...sources.values()]);
const checker = program.getTypeChecker();

function exported(path: string, name: string): ts.Symbol | undefined {
  const file = program.getSourceFile(sources.get(path) ?? '');
  const module = file && checker.getSymbolAtLocation(file);
  const symbol = module && checker.getExportsOfModule(module).find((found) => found.name === name);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** A member that users can reach: the build strips private and internal ones from the types. */
function member(type: ts.Type, name: string): ts.Symbol | undefined {
  const symbol = checker.getPropertyOfType(checker.getApparentType(type), name);
  const hidden = symbol?.declarations?.some(
    (node) =>
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal'),
  );
  return hidden ? undefined : symbol;
}

const isType = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Type) !== 0;
const isValue = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Value) !== 0;
const isData = (symbol: ts.Symbol) => isValue(symbol) && !isCallable(symbol);

function isCallable(symbol: ts.Symbol): boolean {
  const type = checker.getTypeOfSymbol(symbol);
  return (type.isUnion() ? type.types : [type]).every((one) => one.getCallSignatures().length > 0);
}

/** For each kind of row: what a name must be, and for members, which side of the owner has them. */
const KINDS: Record<string, [(symbol: ts.Symbol) => boolean, ((owner: ts.Symbol) => ts.Type)?]> = {
  types: [isType],
  constants: [isData],
  functions: [isCallable],
  cases: [isValue, checker.getTypeOfSymbol],
  statics: [isCallable, checker.getTypeOfSymbol],
  properties: [isData, checker.getDeclaredTypeOfSymbol],
  methods: [isCallable, checker.getDeclaredTypeOfSymbol],
};

function problemsOf({ path, owners, kind, text }: Row): string[] {
  if (!sources.has(path)) return [`${path} is not a public entry point`];
  if (kind === 'omitted') return /`: \S+ \S/.test(text) ? [] : ['the omission has no reason'];
  if (!(kind in KINDS)) return [`${kind} is not a kind of name`];

  const [fits, sideOf] = KINDS[kind];
  const check = (label: string, symbol?: ts.Symbol) =>
    symbol && fits(symbol) ? [] : [`${label} is not among the ${kind} of ${path}`];
  if (!sideOf) return ourNames(text).flatMap((name) => check(name, exported(path, name)));
  if (owners.length === 0) return [`the ${kind} belong to no type`];
  return owners.flatMap((owner) => {
    const symbol = exported(path, owner);
    if (!symbol) return [`${path} does not export ${owner}`];
    return ourNames(text).flatMap((name) =>
      check(`${owner}.${name}`, member(sideOf(symbol), name)),
    );
  });
}

function problemsIn(page: string): string[] {
  const rows = rowsIn(page);
  const listed = new Set(rows.map((row) => row.path));
  return [
    ...rows.flatMap((row) => problemsOf(row).map((problem) => `line ${row.line}: ${problem}`)),
    ...[...sources.keys()].filter((path) => !listed.has(path)).map((path) => `${path} is missing`),
  ];
}

const page = readFileSync(join(root, 'docs', 'names.md'), 'utf8');

test('docs/names.md names what each entry point offers', () => {
  expect(problemsIn(page)).toEqual([]);
});

describe('the checker itself', () => {
  const known = new Set(problemsIn(page));

  test.each([
    ['`isLeapYear`', '`isLeap`', 'PlainDate.isLeap is not among the methods of @inko-ts/time'],
    ['`urlSafe`', '`encode`', 'Encoder.encode is not among the statics'],
    ['`maximumDepth`', '`depth`', 'Formatter.depth is not among the properties'],
    ['`maximumDepth`', '`descend`', 'Formatter.descend is not among the properties'],
    ['`Semicolon`', '`Colon`', 'Separator.Colon is not among the cases'],
    ['`thenSome`', '`padEnd`', 'padEnd is not among the functions of @inko-ts/core/bool'],
    ['+`Panic`', '+`panic`', 'panic is not among the types'],
    ['`HashSet` or `Set`', '`HashSet` or `Bag`', '@inko-ts/collections does not export Bag'],
    [': Node has no raw sockets', '', 'the omission has no reason'],
    ['| cases |', '| variants |', 'variants is not a kind of name'],
    ['From `@inko-ts/rand`', 'From `@inko-ts/io/internal`', 'is not a public entry point'],
    ['From `@inko-ts/bytes/hex`', 'From `@inko-ts/bytes/base64`', '@inko-ts/bytes/hex is missing'],
  ])('notices when %j becomes %j', (before, after, problem) => {
    const added = problemsIn(page.replace(before, after)).filter((found) => !known.has(found));
    expect(added).toContainEqual(expect.stringContaining(problem));
  });
});

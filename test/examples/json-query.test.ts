import { example, failure, lines, success } from './example.js';

const { run, write } = example('json-query');

write('shop.json', '{"items": [{"id": 9007199254740993}], "-x": {"0": ["\\u001b\\u009b"]}}');

test('it prints the value at a path, with all its digits', () => {
  expect(run(['shop.json', 'items', '0', 'id'])).toEqual(success('9007199254740993\n'));
});

test('every number is printed as the file has it, and of a repeated key the last', () => {
  const numbers = ['9007199254740993.0', '123456789012345678901234567890', '1E3', '-0', '1e-400'];
  const json = `{"a": [0.5], "n": [${numbers}], "a": {"é": 1.10, "b": [], "c": {}}}`;
  expect(run(['-'], Buffer.from(`\uFEFF${json}`, 'utf16le'))).toEqual(
    success(
      lines(
        ...['{', '  "a": {', '    "é": 1.10,', '    "b": [],', '    "c": {}', '  },', '  "n": ['],
        `    ${numbers.join(',\n    ')}`,
        ...['  ]', '}'],
      ),
    ),
  );
  expect(run(['-', 'a', 'é'], json)).toEqual(success('1.10\n'));
});

test('keys may follow --, and what a terminal would act on stays escaped', () => {
  expect(run(['shop.json', '--', '-x', '0'])).toEqual(
    success(lines('[', String.raw`  "\u001B\u009b"`, ']')),
  );
});

test.each([
  [['gone\n.json'], String.raw`the resource isn't found: "gone\n.json"`],
  [['shop.json', 'item'], 'the document has no key "item"; it has "items", "-x"'],
  [['shop.json', 'items', ''], '"items" has no index ""; it is an array of 1 value'],
  [['shop.json', 'items', '0', 'id', 'x'], '"items" > "0" > "id" has no key "x"; its type is Int'],
])('%j fails with one line', (args, message) => {
  expect(run(args)).toEqual(failure(message));
});

test('a syntax error names its place and its cause', () => {
  expect(run(['-'], '[1,\n]')).toEqual(
    failure(
      "standard input: the character ']' is unexpected, at byte offset 4 (line 2, column 1): JSON does not allow trailing commas",
    ),
  );
});

test("without arguments it tours the project's package.json", () => {
  expect(run([])).toEqual(
    success(expect.stringMatching(/describes inko-ts, .*\n.*build: build.*\n.*no key "deno".*\n$/)),
  );
});

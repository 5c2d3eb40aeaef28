import { example, lines, misuse, success } from './example.js';

const { run, shell, write } = example('convert');

describe('to-jsonl', () => {
  test('it keeps text and the order of columns, and to-csv --plain undoes it', () => {
    const csv = 'name,2024,__proto__\r\n"Zoë ""Z""\nB",007,=1\r\n';
    const jsonl = lines(String.raw`{"name":"Zoë \"Z\"\nB","2024":"007","__proto__":"=1"}`);
    expect(run(['to-jsonl'], csv)).toEqual(success(jsonl));
    expect(run(['to-csv', '--plain'], jsonl)).toEqual(success(csv));
  });

  test('it stops at a bad row, after those before it', () => {
    expect(run(['to-jsonl'], 'a,b\n1,2\n3",4\n5,6\n')).toEqual({
      status: 1,
      stdout: '{"a":"1","b":"2"}\n',
      stderr: expect.stringMatching(/^error: .*line 3.* set --lenient-quotes .* or --trim .*\n$/),
    });
  });

  test("a message names flags, but doesn't rewrite the file's own words", () => {
    expect(run(['to-jsonl'], 'skipLines,skipLines\n').stderr).toMatch(
      /repeats the name "skipLines": .* set --rename-duplicates to keep both\n$/,
    );
  });

  test('what may be leftovers is kept with a note, and flags drop it', () => {
    const csv = 'a, b,\n1, 2,\n,,\n';
    expect(run(['to-jsonl'], csv)).toEqual({
      status: 0,
      stdout: lines('{"a":"1"," b":" 2","":""}', '{"a":""," b":"","":""}'),
      stderr: lines(
        'note: kept the spaces in " b"; --trim drops them',
        'note: kept a column without a name, under the key ""',
        'note: kept 1 empty row; --skip-empty-rows drops such rows',
      ),
    });
    expect(
      run(['to-jsonl', '--trim', '--skip-empty-rows', '--uneven-rows'], 'a, b\n,\n1, 2,3'),
    ).toEqual(success('{"a":"1","b":"2","_3":"3"}\n'));
  });
});

describe('to-csv', () => {
  const VARIED = lines('{"a": "=1+1", "b": null}', '', '{"c": -5, "a": true}');

  test('numbers and nested values keep their text', () => {
    const jsonl = '\uFEFF{"é": 123456789012345678901234567890, "b": 1.10, "c": {"d": [1e2]}}\r';
    expect(run(['to-csv', '--plain', '--separator=tab'], jsonl)).toEqual(
      success('é\tb\tc\r\n123456789012345678901234567890\t1.10\t"{""d"": [1e2]}"\r\n'),
    );
  });

  test('a file, here in UTF-16, gets a column for every key, safe for a spreadsheet', () => {
    write('varied.jsonl', Buffer.from(`\uFEFF${VARIED}`, 'utf16le'));
    expect(run(['to-csv', 'varied.jsonl'])).toEqual({
      status: 0,
      stdout: `\uFEFFa,b,c\r\n"'=1+1",,\r\ntrue,,-5\r\n`,
      stderr: 'note: wrote 3 null or missing values as empty text\n',
    });
  });

  test('in a pipe, a new key is an error until --column names it', () => {
    expect(run(['to-csv'], VARIED)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^error: .*line 3: the key "c" is not a column; .*--column.*\n$/,
      ),
    });
    expect(run(['to-csv', '--plain', '-cc'], VARIED).stdout).toBe(
      'c,a,b\r\n,=1+1,\r\n-5,true,\r\n',
    );
  });

  test.each([
    ['{"a": 1, "a": 2}', /the key "a" is repeated, .*line 1, column 15/],
    ['{"a": 1}\n[2]', /line 2, column 1\): expected an object/],
    ['{"a": 1}\n{"a": 2', /more input is required, .*line 2, column 8/],
    ['{}', /line 1: the object has no keys/],
  ])('%j is refused', (jsonl, message) => {
    const { status, stderr } = run(['to-csv'], jsonl);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

test('endless input streams through both commands, and a closed pipe ends them quietly', () => {
  const step = (command: string) => `{ "$@" ${command}; echo "status $?" >&2; }`;
  const pipeline = `yes a,b 2>/dev/null | ${step('to-jsonl')} | ${step('to-csv --plain')} | head -2`;
  expect(shell(pipeline)).toEqual({
    status: 0,
    stdout: 'a,b\r\na,b\r\n',
    stderr: 'status 0\nstatus 0\n',
  });
});

test('the program and its commands each have their help', () => {
  expect(run(['--help'])).toEqual(
    success(expect.stringMatching(/Commands:\n\n.*to-jsonl.*\n.*to-csv/)),
  );
  expect(run(['to-csv', '-h'])).toEqual(success(expect.stringMatching(/^Usage: convert to-csv /)));
});

test('an unknown command and a second file are wrong usage', () => {
  expect(run(['to-xml'])).toEqual(misuse('the command must be to-jsonl or to-csv, not "to-xml"'));
  expect(run(['to-csv', 'a', 'b'])).toEqual(misuse('the argument "b" is one too many'));
});

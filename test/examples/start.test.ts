import { spawnSync } from 'node:child_process';
import { root } from '../support/compiler.js';
import { example, lines, misuse, success } from './example.js';

const { directory, run, write } = example('start');

write('data.txt', '{"ids": [7]}');
write('data.JSON', 'true');
write('access.csv', lines('time,ip,path', '2024-01-02T03:04:05Z,192.0.2.1,/'));

test('npm start queries a file when a key follows, relative to where it was typed', () => {
  const args = ['start', '--silent', '--prefix', root, '--', 'data.txt', 'ids', '0'];
  const { status, stdout } = spawnSync('npm', args, { cwd: directory, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '7\n' });
});

test('a file named *.json is queried, and the INIT_CWD of another script is ignored', () => {
  const inherited = { INIT_CWD: root, npm_lifecycle_event: 'start', npm_lifecycle_script: 'jest' };
  expect(run(['data.JSON'], '', inherited)).toEqual(success('true\n'));
});

test("any other file is reported on, and an option's value is not a key", () => {
  const { stdout } = run(['access.csv', '--zone', 'UTC', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ source: 'access.csv', requests: 1 });
});

test('--help tells both uses', () => {
  expect(run(['--help'])).toEqual(
    success(expect.stringMatching(/\[FILE\]\n.* FILE KEY\.\.\.\n[\s\S]*--ipv4-prefix/)),
  );
});

test('an unknown option is wrong usage', () => {
  expect(run(['--jsno'])).toEqual(
    misuse("the option 'jsno' is unrecognized; did you mean '--json'?"),
  );
});
